description_md: |
  `RPUSH key value [value ...]` adds any number of values, in the order given. It answers once, with the length of the
  whole list.

cases:
  - name: RPUSH takes several values
    vars: { key: word, n: { integer: [2, 4] }, first: { words: $n }, more: { words: 3 } }
    steps:
      - RPUSH $key $first: { integer: $n }
        hint: Every argument after the key is a value.
      - RPUSH $key $more: { integer: $(n + 3) }
        hint: Answer with the length of the whole list, not with the number of values added.

  - name: RPUSH takes thousands of values
    level: strict
    vars: { key: word }
    steps:
      - RPUSH $key $(split(repeat('x ', 4999), ' ')): 5000
        hint: A command can have any number of arguments, and need more than one read to arrive.
