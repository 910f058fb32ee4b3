description_md: |
  A list is a second kind of value: a sequence of strings under one key, with a head on the left and a tail on the
  right.

  `RPUSH key value` adds a value at the tail, and creates the list if the key is new. It answers with the list's length
  as an integer reply: `:`, the digits and `\r\n`. In this stage the key is always new, so the reply is `:1\r\n`.

import: groups.yml

cases:
  - name: RPUSH creates a list
    vars: { key: word, value: word }
    steps:
      - RPUSH $key $value: 1
        hint: Answer with the list's length as an integer reply, :1\r\n.

  - name: lists and strings share one set of keys
    level: strict
    vars: { key: word, value: word }
    steps:
      - use: refuses a string
        with: { command: RPUSH, arguments: $value }
      - RPUSH $key: -ERR wrong number of arguments
      - RPUSH $key $value: 1
      - GET $key: -WRONGTYPE
      - SET $key $value: +OK
      - GET $key: $value
        hint: SET replaces a value of any kind.

  - name: a list can take the place of an expired string
    level: strict
    vars: { key: word, value: word }
    steps:
      - SET $key $value PX 20: +OK
      - wait: 40ms
      - RPUSH $key $value: 1
        hint: An expired key is a missing key, for every command.
      - GET $key: -WRONGTYPE
        hint: The list does not inherit the old key's lifetime.
