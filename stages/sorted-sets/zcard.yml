description_md: |
  `ZCARD key` answers with the number of members as an integer. A missing key counts as an empty set: `:0\r\n`.

import: groups.yml

cases:
  - name: ZCARD counts the members
    vars: { missing: word, newcomer: word }
    steps:
      - use: fill
      - ZCARD $key: 5
        hint: Count members, not scores. Several members can have the same score.
      - ZADD $key $low $newcomer: 1
      - ZCARD $key: 6
        hint: A new member counts, even if another has the same score.
      - ZADD $key $high $newcomer: 0
      - ZCARD $key: 6
        hint: A new score replaces the member's old one. It adds no member.
      - ZCARD $missing: 0
        hint: A missing key counts as an empty set.

  - name: ZCARD takes one sorted set, and creates none
    level: strict
    vars: { missing: word }
    steps:
      - send: zcard $missing
        expect: 0
      - GET $missing: null
        hint: Reading a missing key must not leave an empty set behind.
      - send: $line
        each: { line: [ZCARD, ZCARD a b] }
        expect: -ERR wrong number of arguments
      - use: refuses a string
        with: { command: ZCARD }
