groups:
  # Makes the list $key of the $n words in $items.
  fill:
    - let: { key: word, n: { integer: [5, 7] }, items: { words: $n } }
    - RPUSH $key $items: { integer: $n }

  refuses a string:
    with: { arguments: [] }
    steps:
      - let: { plain: word, text: word }
      - SET $plain $text: +OK
      - send: $command $plain $arguments
        expect: -WRONGTYPE
        hint: A command for one kind of value refuses a key of another kind.
      - GET $plain: $text

  start waiting:
    with: { timeout: 0 }
    steps:
      - send: BLPOP $key $timeout
        mark: asked
      # No reply shows that a client is blocked, so the server gets time to read the command.
      - wait: 50ms
