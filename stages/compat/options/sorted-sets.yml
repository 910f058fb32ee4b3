stages:
  - name: ZADD
    cases:
      - name: INCR goes with any two other options
        steps:
          - each:
              - [line, reply, scores]
              - [XX GT INCR 2 a, "10", ["10", null]]
              - [XX GT INCR -2 a, null, &same ["8", null]]
              - [XX LT INCR -2 a, "6", ["6", null]]
              - [XX LT INCR 2 a, null, *same]
              - [XX GT INCR 2 b, null, *same]
              - [XX LT INCR -2 b, null, *same]
              - [XX CH INCR 0 a, "8", *same]
              - [NX CH INCR 2 a, null, *same]
              - [NX CH INCR 0 b, "0", ["8", "0"]]
              - [INCR CH GT -2 a, null, *same]
              - [INCR CH LT -2 a, "6", ["6", null]]
            pipeline: [ZADD z 8 a: 1, ZADD z $line: $reply, ZMSCORE z a b: $scores, DEL z: 1]
      - name: GT and LT add a new member with any score, and compare with infinities
        steps:
          - ZADD z GT CH -inf a -1 b: 2
          - ZADD z LT CH inf c 1 d: 2
          - ZADD z GT CH -inf a inf c inf d: 1
          - ZADD z XX CH 5 b 6 b 6 b 1 e 2 e: 2
          - ZRANGE z 0 -1 WITHSCORES: [a, -inf, b, "6", c, inf, d, inf]

  - name: $command
    each: { command: [ZUNION, ZINTER] }
    cases:
      - name: each AGGREGATE goes with odd weights, plain sets and repeated keys, whether or not the result is stored
        steps:
          - pipeline: [ZADD x 2 a: 1, ZADD y -3 a: 1, SADD s a: 1]
          - each:
              - [line, score]
              - [2 x y WEIGHTS 2 3 AGGREGATE MIN, "-9"]
              - [2 x y WEIGHTS 2 -3 AGGREGATE MAX, "9"]
              - [2 x s WEIGHTS 0 1 AGGREGATE MIN, "0"]
              - [2 y x WEIGHTS 1 0 AGGREGATE MAX, "0"]
              - [2 x y WEIGHTS 0.25 -1, "3.5"]
              - [2 x s AGGREGATE MIN, "1"]
              - [2 y s WEIGHTS 1 7 AGGREGATE MAX, "7"]
              - [2 s s, "2"]
              - [2 y y AGGREGATE MAX, "-3"]
              - [2 x x WEIGHTS 3 2 AGGREGATE MIN, "4"]
              - [1 x WEIGHTS 3 AGGREGATE MAX, "6"]
              - [3 x y s AGGREGATE MIN, "-3"]
            pipeline: [$command $line WITHSCORES: [a, $score], $(command)STORE stored $line: 1, ZSCORE stored a: $score]

  - name: ZUNION
    cases:
      - name: a set that lacks a member has no say in its MIN or MAX
        steps:
          - ZADD x 2 a -2 b: 2
          - ZADD y 1 c: 1
          - ZUNION 3 missing x y AGGREGATE $aggregate WITHSCORES: [b, "-2", c, "1", a, "2"]
            each: { aggregate: [MIN, MAX] }

  - name: ZRANGESTORE
    cases:
      - name: REV goes with open bounds, negative ranks and each kind of LIMIT, as in ZRANGE
        steps:
          - ZADD scores 1 a 2 b 2 c 3 d: 4
          - ZADD ties 0 a 0 b 0 c 0 d: 4
          - each:
              - [range, found]
              - [scores -3 -2 REV, [c, b]]
              - [scores 2 100 REV, [b, a]]
              - [scores (3 (1 BYSCORE REV, [c, b]]
              - [scores inf -inf REV BYSCORE LIMIT 2 -1, [b, a]]
              - [scores 2 2 LIMIT 0 1 BYSCORE REV, [c]]
              - ["ties [c (a BYLEX REV", [c, b]]
              - [ties + - REV BYLEX LIMIT 1 -1, [c, b, a]]
              - [ties + - BYLEX REV LIMIT 0 0, []]
            pipeline:
              - ZRANGE $range: $found
              - ZRANGESTORE stored $range: { integer: $(length(found)) }
              - ZRANGE stored 0 -1 REV: $found

  - name: $command
    each: [[command, timeout], [ZMPOP, ""], [BZMPOP, 1]]
    cases:
      - name: names break ties at either end, with a COUNT too
        steps:
          - ZADD z 1 c 1 a 1 e 1 d 1 b: 5
          - $command $timeout 1 z MAX COUNT 2: [z, [[e, "1"], [d, "1"]]]
          - $command $timeout 1 z MIN COUNT 2: [z, [[a, "1"], [b, "1"]]]

  - name: $command
    each: [[command, line], [ZUNIONSTORE, 1 z], [ZINTERSTORE, 1 z], [ZDIFFSTORE, 1 z], [ZRANGESTORE, z 0 -1]]
    cases:
      - name: a destination that is also the only source loses its lifetime
        steps:
          - pipeline: [ZADD z 1 a: 1, EXPIRE z 500: 1, $command z $line: 1, TTL z: -1]
