description_md: |
  `RPUSH key value [value ...]` adds any number of values, in the order given. It answers once, with the length of the
  whole list.

cases:
  - name: RPUSH takes several values
    vars: { key: word, first: { words: 2 }, more: { words: 3 }, n: { integer: [10, 14] }, many: { words: $n } }
    steps:
      - RPUSH $key $first: 2
        hint: Every argument after the key is a value.
      - RPUSH $key $more: 5
        hint: Answer with the length of the whole list, not with the number of values added.
      - RPUSH $key $many: { integer: $(n + 5) }
        beyondHosted: true
        hint: The number of a command's items can have more than one digit.

  - name: RPUSH takes thousands of values
    level: strict
    vars: { key: word }
    steps:
      - RPUSH $key $(split(repeat('x ', 4999), ' ')): 5000
        hint: A command can have any number of arguments, and need more than one read to arrive.
