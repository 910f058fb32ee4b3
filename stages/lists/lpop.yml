description_md: |
  `LPOP key` removes the value at the head of a list and returns it as a bulk string. If the list is missing or has no
  values left, it answers with the null bulk string, `$-1\r\n`.

import: groups.yml

cases:
  - name: LPOP removes and returns the first value
    vars: { missing: word, short: word, only: word }
    steps:
      - use: fill
      - LPOP $key: $items.0
        hint: Answer with the first value as a bulk string, not inside an array.
      - LRANGE $key 0 -1: $(range(items, 1, -1))
        hint: The value has to leave the list.
      - steps:
          - LPOP $missing: null
          - RPUSH $short $only: 1
          - LPOP $short: $only
          - LPOP $short: null
        beyondHosted: true
        hint: With no value to take, answer with the null bulk string.

  - name: an emptied list is gone
    level: strict
    vars: { key: word, value: "" }
    steps:
      - RPUSH $key $value: 1
      - send: lpop $key
        expect: $value
        hint: An empty string is a value like any other.
      - GET $key: null
        hint: Remove the key along with its last value.

  - name: LPOP needs a list
    level: strict
    steps:
      - LPOP: -ERR wrong number of arguments
      - use: refuses a string
        with: { command: LPOP }
