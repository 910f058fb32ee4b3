import: groups.yml

stages:
  - name: ZRANGE
    cases:
      - name: ranks $range are clamped to the set
        each: &ranks
          - [range, inside, outside, count]
          - [0 -1, [a, b, c, d, e], [], 5]
          - [0 0, [a], [b, c, d, e], 1]
          - [1 3, [b, c, d], [a, e], 3]
          - [-2 -1, [d, e], [a, b, c], 2]
          - [-4 2, [b, c], [a, d, e], 2]
          - [3 100, [d, e], [a, b, c], 2]
          - [-100 1, [a, b], [c, d, e], 2]
          - [0 -5, [a], [b, c, d, e], 1]
          - [0 -6, [], [a, b, c, d, e], 0]
          - [5 10, [], [a, b, c, d, e], 0]
          - [3 1, [], [a, b, c, d, e], 0]
          - [-1 -2, [], [a, b, c, d, e], 0]
          - [4294967296 4294967297, [], [a, b, c, d, e], 0]
          - [-9223372036854775808 9223372036854775807, [a, b, c, d, e], [], 5]
        steps:
          - use: five members
          - ZRANGE z $range: $inside
      - name: REV counts ranks from the highest score
        steps:
          - ZADD z 1 a 2 b 2 c 3 d: 4
          - ZRANGE z 0 1 REV: [d, c]
          - ZRANGE z -2 -1 rev withscores: [b, "2", a, "1"]
          - ZRANGE z 1 0 REV: []
      - name: ZRANGE z $arguments is refused
        each:
          - [arguments, message]
          - [0 -1 LIMIT 0 1, &limit "syntax error, LIMIT is only supported in combination with either BYSCORE or BYLEX"]
          - [0 -1 REV LIMIT 0 1, *limit]
          - ["- + BYLEX WITHSCORES", "syntax error, WITHSCORES not supported in combination with BYLEX"]
          - [0 1 BYSCORE BYLEX, syntax error]
          - [0 1 BYSCORE BYSCORE, syntax error]
          - [0 1 REV REV, syntax error]
          - [0 1 WITHSCORE, syntax error]
        steps:
          - use: five members
          - ZRANGE z $arguments: -ERR $message

  - name: ZREVRANGE
    cases:
      - name: ranks $range count from the highest score
        each: *ranks
        steps:
          - ZADD z 5 a 4 b 3 c 2 d 1 e: 5
          - ZREVRANGE z $range: $inside
      - name: ties come in reverse order
        steps:
          - use: five ties
          - ZREVRANGE z 0 -1: [e, d, c, b, a]
      - name: it does not take ZRANGE's $option
        each: { option: [REV, BYSCORE, BYLEX] }
        steps:
          - ZREVRANGE z 0 1 $option: -ERR syntax error

  - name: ZREMRANGEBYRANK
    cases:
      - name: ranks $range are removed and no others
        each: *ranks
        steps:
          - use: five members
          - ZREMRANGEBYRANK z $range: $count
          - ZRANGE z 0 -1: $outside

  - name: $command
    each: [[command, nothing], [ZRANGE, []], [ZREVRANGE, []], [ZREMRANGEBYRANK, 0]]
    cases:
      - name: a missing key has nothing at any rank
        steps:
          - $command missing 0 -1: $nothing
          - EXISTS missing: 0
      - name: the ranks $range are refused, even on a missing key
        each: { range: [a 1, 0 1.5, (0 1, 0 9223372036854775808] }
        steps:
          - $command missing $range: -ERR value is not an integer or out of range

  - name: $command
    each:
      - [command, arguments]
      - [ZRANGE, 0 -1]
      - [ZRANGE, 1 2 BYSCORE]
      - [ZRANGEBYSCORE, 1 2]
    cases:
      - name: $arguments WITHSCORES answers pairs
        protocols: [2, 3]
        steps:
          - ZADD z 1.5 a 2 b: 2
          - $command z $arguments WITHSCORES: { pairs: [[a, { double: 1.5 }], [b, { double: 2 }]] }
          - $command missing $arguments WITHSCORES: []

  - name: $command
    each:
      - [command, arguments]
      - [ZRANGE, 0 -1 REV]
      - [ZRANGE, 2 1 BYSCORE REV LIMIT 0 2]
      - [ZREVRANGE, 0 -1]
      - [ZREVRANGEBYSCORE, 2 1]
    cases:
      - name: $arguments WITHSCORES answers pairs in reverse
        protocols: [2, 3]
        steps:
          - ZADD z 1.5 a 2 b: 2
          - $command z $arguments WITHSCORES: { pairs: [[b, { double: 2 }], [a, { double: 1.5 }]] }
