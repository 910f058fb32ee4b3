groups:
  # Makes the sorted set $key, whose five members are $ranked. Sorting by name, by arrival or by
  # the text of the scores gives another order, and so does breaking the tie by arrival.
  fill:
    - let:
        key: word
        words: { words: 5 }
        names: $(sort(words))
        ranked: [$names.4, $names.1, $names.2, $names.3, $names.0]
        low: { float: [5, 9] }
        tied: { float: [10, 49] }
        high: { float: [50, 98] }
    - ZADD $key $score $member: 1
      each:
        - [score, member]
        - [$tied, $ranked.2]
        - [$high, $ranked.4]
        - [$tied, $ranked.3]
        - [$low, $ranked.0]
        - [$tied, $ranked.1]

  refuses a string:
    with: { arguments: [] }
    steps:
      - let: { plain: word, text: word }
      - SET $plain $text: +OK
      - send: $command $plain $arguments
        expect: -WRONGTYPE
        hint: A command for one kind of value refuses a key of another kind.
      - GET $plain: $text
