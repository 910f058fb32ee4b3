description_md: |
  A sorted set is a kind of value that holds different strings, its members, each with a number, its score. The members
  are kept in the order of their scores, as on a leaderboard.

  `ZADD key score member` adds a member, and creates the set if the key is new. A score can have a fraction, so store it
  as a 64-bit floating-point number. The reply is the number of members added, as an integer: `:`, the digits and
  `\r\n`. In this stage the key is always new, so that is `:1\r\n`.

import: groups.yml

cases:
  - name: ZADD creates a sorted set
    vars: { key: word, member: word, score: { float: [1, 100] } }
    steps:
      - ZADD $key $score $member: 1
        hint: The score comes before the member and can have a fraction. Answer with the integer reply :1\r\n.

  - name: ZADD needs a number and a member
    level: strict
    vars: { key: word, member: word }
    steps:
      - ZADD $key 1: -ERR wrong number of arguments
      - ZADD $key $score $member: -ERR
        each: { score: [high, 1.5x, nan, '""'] }
        hint: All of the score must be a number, and "nan" is none.
      - GET $key: null
        hint: A refused command must not create the key.

  - name: sorted sets and strings share one set of keys
    level: strict
    vars: { key: word, member: word }
    steps:
      - use: refuses a string
        with: { command: ZADD, arguments: 1 $member }
      - send: zadd $key 1 $member
        expect: 1
      - GET $key: -WRONGTYPE
      - SET $key $member: +OK
      - GET $key: $member
        hint: SET replaces a value of any kind.
