# Servers keep a small set in a compact form. Many members, or one long one, take other code.

groups:
  # 150 members, each named after its score. Three digits each make the order of names that of scores.
  many members:
    - let: { numbers: { integers: [150, 100, 249] } }
    - ZADD z $(zip(numbers, numbers)): 150

  many ties:
    - let: { numbers: { integers: [150, 100, 249] } }
    - ZADD z 0 $(split(join(numbers, ' 0 '), ' ')): 150

stages:
  - name: $command
    each:
      - [command, arguments, reply]
      - [ZADD, z GT CH 900 100 1 101 5 new, 2]
      - [ZINCRBY, z 0.5 200, "200.5"]
      - [ZCARD, z, 150]
      - [ZSCORE, z 249, "249"]
      - [ZMSCORE, z 100 99, ["100", null]]
      - [ZRANK, z 230, 130]
      - [ZREVRANK, z 230, 19]
      - [ZCOUNT, z (110 240, 130]
      - [ZRANGE, z 127 129, ["227", "228", "229"]]
      - [ZRANGE, z (200 -inf BYSCORE REV LIMIT 50 2, ["149", "148"]]
      - [ZREVRANGE, z -2 500, ["101", "100"]]
      - [ZRANGEBYSCORE, z (100 inf LIMIT 147 5, ["248", "249"]]
      - [ZREVRANGEBYSCORE, z (102 -inf, ["101", "100"]]
      - [ZRANGESTORE, out z 5 -6, 140]
      - [ZREM, z 100 249 250, 2]
      - [ZREMRANGEBYRANK, z 1 -2, 148]
      - [ZREMRANGEBYSCORE, z (100 (249, 148]
      - [ZPOPMIN, z 2, ["100", "100", "101", "101"]]
      - [ZPOPMAX, z 2, ["249", "249", "248", "248"]]
      - [ZMPOP, 1 z MAX, [z, [["249", "249"]]]]
      - [ZRANDMEMBER, z 20, { allOf: [{ length: 20 }, { subsetOf: $numbers }] }]
      - [ZRANDMEMBER, z 140, { allOf: [{ length: 140 }, { subsetOf: $numbers }] }]
      - [ZUNION, 2 z missing, $(sort(numbers))]
      - [ZINTER, 2 z z, $(sort(numbers))]
      - [ZDIFF, 2 z missing, $(sort(numbers))]
      - [ZINTERCARD, 2 z z LIMIT 130, 130]
    cases:
      - name: $command $arguments works on 150 members
        steps:
          - use: many members
          - $command $arguments: $reply

  - name: $command
    each:
      - [command, arguments, reply]
      - [ZLEXCOUNT, z (110 (240, 129]
      - [ZRANGEBYLEX, z (2 + LIMIT 48 5, ["248", "249"]]
      - [ZREVRANGEBYLEX, z (2 - LIMIT 1 2, ["198", "197"]]
      - [ZREMRANGEBYLEX, z - (2, 100]
      - [ZRANK, z 230, 130]
    cases:
      - name: $command $arguments works on 150 equal scores
        steps:
          - use: many ties
          - $command $arguments: $reply

  - name: ZSCAN
    cases:
      - name: a full scan finds all of 150 members
        steps:
          - use: many members
          - scan: ZSCAN z 0 COUNT 40
            finds: { allOf: [{ length: 300 }, { contains: $numbers }] }

  - name: ZADD
    cases:
      - name: a long member leaves the others and their order as they were
        vars: { long: { letters: 100 } }
        steps:
          - ZADD z -inf a 2.5 c 2.5 b: 3
          - ZADD z 1 $long: 1
          - ZADD z 3 b: 0
          - ZRANGE z 0 -1 WITHSCORES: [a, -inf, $long, "1", c, "2.5", b, "3"]
