description_md: |
  `LLEN key` answers with the length of a list as an integer. A missing key counts as an empty list: `:0\r\n`.

import: groups.yml

cases:
  - name: LLEN counts the values
    vars: { missing: word }
    steps:
      - use: fill
      - LLEN $key: { integer: $n }
        hint: Answer with the list's length as an integer reply.
      - LLEN $missing: 0
        hint: A missing key counts as an empty list.

  - name: LLEN takes one list, and creates none
    level: strict
    vars: { missing: word }
    steps:
      - send: llen $missing
        expect: 0
      - GET $missing: null
        hint: Reading a missing key must not leave an empty list behind.
      - send: $line
        each: { line: [LLEN, LLEN a b] }
        expect: -ERR wrong number of arguments
      - use: refuses a string
        with: { command: LLEN }
