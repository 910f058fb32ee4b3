# Ranges of scores, names and stream IDs over three items. Each bound lies on the first or the last item, or on its
# nearest neighbour. `from` and `to` are the indexes of the first and the last item that the bound lets in.
import: groups.yml

tables:
  - &lowScores [[min, from], [0.9999999999999999, 0], [1, 0], [(1, 1], [1.0000000000000002, 1], [3, 2], [(3, 3]]
  - &highScores [[max, to], [(1, -4], [1, 0], [2.9999999999999996, 1], [(3, 1], [3, 2], [(3.0000000000000004, 2]]
  - &lowNames [[min, from], [(, 0], ["[a", 0], [(a, 1], ['"[a\x00"', 1], ["[c", 2], [(c, 3]]
  - &highNames [[max, to], [(a, -4], ["[a", 0], ['"[b\xff"', 1], [(c, 1], ["[c", 2], ['"(c\x00"', 2]]
  - &lowIds [[min, from], [(0-18446744073709551615, 0], [1-0, 0], [(1-0, 1], [1-1, 1], [3, 2], [(3-0, 3]]
  - &highIds [[max, to], [(1-0, -4], [1-0, 0], [2-18446744073709551615, 1], [(3-0, 1], [3-0, 2], [(3-1, 2]]
  # These commands go on after an ID.
  - &after [[id, from], [0-18446744073709551615, 0], [1-0, 1], [1-1, 1], [2-18446744073709551615, 2]]
  - &items { items: [a, b, c] }
  - &entries { items: [[1-0, [f, v]], [2-0, [f, v]], [3-0, [f, v]]], ids: [1-0, 2-0, 3-0] }
  - &inside $(range(items, from, to))
  - &reversed $(reverse(range(items, from, to)))
  - &count { integer: "$(length(range(items, from, to)))" }

stages:
  - name: $command
    each:
      - [command, bounds, value, low, high, line, reply]
      - [ZCOUNT, scores, a sorted set, *lowScores, *highScores, key $min $max, *count]
      - [ZRANGEBYSCORE, scores, a sorted set, *lowScores, *highScores, key $min $max, *inside]
      - [ZREVRANGEBYSCORE, scores, a sorted set, *lowScores, *highScores, key $max $min, *reversed]
      - [ZRANGE, scores, a sorted set, *lowScores, *highScores, key $min $max BYSCORE, *inside]
      - [ZRANGESTORE, scores, a sorted set, *lowScores, *highScores, out key $max $min BYSCORE REV, *count]
      - [ZLEXCOUNT, names, a sorted set of ties, *lowNames, *highNames, key $min $max, *count]
      - [ZRANGEBYLEX, names, a sorted set of ties, *lowNames, *highNames, key $min $max, *inside]
      - [ZREVRANGEBYLEX, names, a sorted set of ties, *lowNames, *highNames, key $max $min, *reversed]
      - [ZRANGE, names, a sorted set of ties, *lowNames, *highNames, key $max $min BYLEX REV, *reversed]
      - [ZRANGESTORE, names, a sorted set of ties, *lowNames, *highNames, out key $min $max BYLEX, *count]
    cases:
      - name: every range of $bounds near the first and the last member is exact
        vars: *items
        steps: &everyRange
          - use: $value
          - each: $low
            steps:
              - $command $line: $reply
                each: $high

  - name: $command
    each:
      - [command, bounds, members, low, high]
      - [ZREMRANGEBYSCORE, scores, 1 a 2 b 3 c, *lowScores, *highScores]
      - [ZREMRANGEBYLEX, names, 0 a 0 b 0 c, *lowNames, *highNames]
    cases:
      - name: every range of $bounds near the first and the last member is exact
        vars: *items
        steps:
          - each: $low
            steps:
              - each: $high
                steps:
                  - ZADD key $members: { between: [0, 3] }
                  - $command key $min $max: *count
                  - ZRANGE key 0 -1: $(without(items, range(items, from, to)))

  - name: $command
    each:
      - [command, value, low, high, line, reply]
      - [XRANGE, a stream, *lowIds, *highIds, key $min $max, *inside]
      - [XREVRANGE, a stream, *lowIds, *highIds, key $max $min, *reversed]
      - [XPENDING, a busy group, *lowIds, *highIds, key g $min $max 3, { length: *count }]
    cases:
      - name: every range of IDs near the first and the last entry is exact
        vars: *entries
        steps: *everyRange

  - name: XAUTOCLAIM
    since: 7.0
    cases:
      - name: a start near the first or the last entry is exact
        vars: *entries
        steps:
          - use: a busy group
          - XAUTOCLAIM key g bob 0 $min JUSTID: [0-0, "$(range(ids, from, -1))", []]
            each: *lowIds

  - name: $command
    each: [[command, options], [XREAD, ""], [XREADGROUP, GROUP g alice]]
    cases:
      - name: reading goes on just after an ID near the first or the last entry
        vars: *entries
        steps:
          - use: a busy group
          - $command $options STREAMS key $id: &rest [[key, "$(range(items, from, -1))"]]
            each: *after

  - name: $command
    each: [[command, group], [XGROUP CREATE, $id], [XGROUP SETID, g]]
    cases:
      - name: the group goes on just after an ID near the first or the last entry
        vars: *entries
        steps:
          - use: a group
          - each: *after
            steps:
              - $command key $group $id: +OK
              - XREADGROUP GROUP $group alice STREAMS key >: *rest

  - name: XTRIM
    cases:
      - name: MINID near the first or the last entry is exact
        vars: *entries
        steps:
          - each: [[id, from], [1-0, 0], [1-1, 1], [2-18446744073709551615, 2], [3-0, 2], [3-1, 3]]
            steps:
              - use: a stream
              - XTRIM key MINID $id: $from
              - XRANGE key - +: $(range(items, from, -1))
              - DEL key: 1

  - name: $command
    each:
      - [command, line, reply]
      - [XRANGE, key $id $id, [&last [$top, [f, v]]]]
      - [XREVRANGE, key $id - COUNT 1, [*last]]
      - [XREAD, STREAMS key $id, { nil: array }]
      - [XDEL, key $id, 1]
      - [XTRIM, key MINID $id, 3]
      - [XSETID, key $id, +OK]
      - [XACK, key g $id, 0]
      - [XPENDING, key g $id $id 1, []]
      - [XCLAIM, key g bob 0 1-0 JUSTID LASTID $id, [1-0]]
      - [XAUTOCLAIM, key g bob 0 $id, { begins: [0-0, []] }]
      - [XGROUP CREATE, key other $id, +OK]
      - [XGROUP SETID, key g $id, +OK]
    cases:
      - name: each half of an ID reaches the end of 64 bits, and no further
        vars: { top: "18446744073709551615-18446744073709551615" }
        steps:
          - use: a busy group
          - XADD key $top f v: $top
          - $command $line: $answer
            each:
              - [id, answer]
              - [18446744073709551616-0, &invalid -ERR Invalid stream ID specified as stream command argument]
              - [0-18446744073709551616, *invalid]
              - [$top, $reply]

  - name: ZADD
    cases:
      - name: the largest and the smallest doubles keep their order
        steps:
          - ZADD key inf a 1.7976931348623157e308 b 2.2250738585072014e-308 c 0 d -1.7976931348623157e308 e -inf f: 6
          - ZRANGE key 0 -1: [f, e, d, c, b, a]
          - ZRANGE key (0 (inf BYSCORE: [c, b]
          - ZADD key INCR 1.7976931348623157e308 b: inf
      - name: GT and LT tell a score from the next double
        steps:
          - ZADD key 1 a: 1
          - ZADD key $condition CH $score a: $changed
            each:
              - [condition, score, changed]
              - [GT, 1, 0]
              - [LT, 1, 0]
              - [GT, 1.0000000000000002, 1]
              - [LT, 1, 1]
