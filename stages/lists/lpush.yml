description_md: |
  `LPUSH key value [value ...]` adds values at the head, and answers with the new length. Like `RPUSH`, it creates the
  list if need be.

  The values go in one after another, so they end up reversed: `LPUSH key a b c` gives the list `c`, `b`, `a`.

import: groups.yml

cases:
  - name: LPUSH adds at the head
    vars: { key: word, other: word, values: { words: 3 } }
    steps:
      - LPUSH $key $values.0: 1
        hint: Like RPUSH, LPUSH creates the list and answers with its length.
      - LPUSH $key $values.1 $values.2: 3
        hint: Answer with the length of the whole list.
      - LRANGE $key 0 -1: $(reverse(values))
        hint: Each value in turn becomes the new head, so the last argument ends up first.
      - beyondHosted: true
        hint: The values of a new list are reversed as well.
        steps:
          - LPUSH $other $values: 3
          - LRANGE $other 0 -1: $(reverse(values))

  - name: LPUSH and RPUSH work on the same list
    level: strict
    vars: { head: "two\r\nlines", tail: "" }
    steps:
      - use: fill
      - pipeline:
          - { send: lpush $key $head, expect: { integer: $(n + 1) } }
          - RPUSH $key $tail: { integer: $(n + 2) }
          - LRANGE $key 0 -1: $(concat(list(head), items, list(tail)))
      - LPUSH $key: -ERR wrong number of arguments
      - use: refuses a string
        with: { command: LPUSH, arguments: value }
