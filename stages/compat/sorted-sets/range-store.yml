import: groups.yml

stages:
  - name: ZRANGESTORE
    cases:
      - name: the range $range is stored with its scores
        each:
          - [range, count, stored]
          - [1 2, 2, [b, "2", c, "3"]]
          - [-1 100, 1, [e, "5"]]
          - [0 1 REV, 2, [d, "4", e, "5"]]
          - [(1 3 BYSCORE, 2, [b, "2", c, "3"]]
          - [-inf inf BYSCORE LIMIT 3 -1, 2, [d, "4", e, "5"]]
          - [4 -inf BYSCORE REV LIMIT 1 2, 2, [b, "2", c, "3"]]
        steps:
          - use: five members
          - ZRANGESTORE out z $range: $count
          - ZRANGE out 0 -1 WITHSCORES: $stored
          - ZCARD z: 5
      - name: the names $range are stored
        each:
          - [range, stored]
          - ["[b (d BYLEX", [b, c]]
          - ["- + BYLEX LIMIT 2 2", [c, d]]
          - [(e - bylex rev limit 1 2, [b, c]]
        steps:
          - use: five ties
          - ZRANGESTORE out z $range: 2
          - ZRANGE out 0 -1: $stored
      - name: the source can be the destination
        steps:
          - use: five members
          - ZRANGESTORE z z 1 2: 2
          - ZRANGE z 0 -1: [b, c]
      - name: the empty range $range deletes the destination
        each: { range: [z 9 10, z 3 1 BYSCORE, z + - BYLEX, z 1 5 BYSCORE LIMIT 0 0, z 1 5 BYSCORE LIMIT 9 1] }
        steps:
          - use: five members
          - ZADD out 1 old: 1
          - ZRANGESTORE out $range: 0
          - EXISTS out: 0
      - name: the range $range is refused and the destination kept
        each:
          - [range, message]
          - [0 -1 WITHSCORES, syntax error]
          - [0 1 BYSCORE BYLEX, syntax error]
          - [0 -1 LIMIT 0 1, "syntax error, LIMIT is only supported in combination with either BYSCORE or BYLEX"]
          - [a b, value is not an integer or out of range]
          - [a b BYSCORE, min or max is not a float]
          - [a b BYLEX, min or max not valid string range item]
        steps:
          - ZADD out 1 old: 1
          - ZRANGESTORE out z $range: -ERR $message
          - ZRANGE out 0 -1: [old]

  # What all the commands with a destination share. Each `line` copies `z` to `out`.
  - name: $command
    each:
      - [command, line]
      - [ZRANGESTORE, out z 0 -1]
      - [ZUNIONSTORE, out 1 z]
      - [ZINTERSTORE, out 1 z]
      - [ZDIFFSTORE, out 1 z]
    cases:
      - name: the destination loses its members and its TTL
        steps:
          - ZADD z 1.5 a: 1
          - ZADD out 7 a 8 old: 2
          - EXPIRE out 100: 1
          - $command $line: 1
          - ZRANGE out 0 -1 WITHSCORES: [a, "1.5"]
          - TTL out: -1
      - name: a destination of another type is replaced
        steps:
          - ZADD z 1 a: 1
          - SET out v: +OK
          - $command $line: 1
          - ZRANGE out 0 -1: [a]
      - name: the result shares neither members nor TTL with its source
        steps:
          - ZADD z 1 a: 1
          - EXPIRE z 100: 1
          - $command $line: 1
          - ZADD z 2 b: 1
          - ZRANGE out 0 -1: [a]
          - TTL out: -1
      - name: a missing source deletes the destination
        steps:
          - SET out v: +OK
          - $command $line: 0
          - EXISTS out: 0
      - name: a source of the wrong type leaves the destination alone
        steps:
          - SET z v: +OK
          - ZADD out 1 old: 1
          - $command $line: -WRONGTYPE Operation against a key holding the wrong kind of value
          - ZRANGE out 0 -1: [old]
