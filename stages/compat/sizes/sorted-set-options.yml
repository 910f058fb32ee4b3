# The options, ties and side effects of sorted-set commands, on 1,200 members, with counts and offsets past 1,024.
import: groups.yml

groups:
  # m10001 to m11200, each scored by its number.
  scores:
    - { use: sorted set, with: &size { n: 1200, bytes: 6 } }

  # The same members with one score, added in no order.
  ties:
    - { use: members, with: *size }
    - let: { mixed: { shuffle: $all } }
    - ZADD key $(expand(list(0, '@'), mixed)): 1200

stages:
  # Each range leaves out the first member and the last.
  - name: ZRANGE
    each:
      - [given, ranges]
      - - scores
        - - [range, order]
          - [ZRANGE key (10001 (11200 BYSCORE, $up]
          - [ZRANGE key (11200 (10001 BYSCORE REV, $down]
          - [ZRANGEBYSCORE key (10001 (11200, $up]
          - [ZREVRANGEBYSCORE key (11200 (10001, $down]
      - - ties
        - - [range, order]
          - [ZRANGE key (m10001 (m11200 BYLEX, $up]
          - [ZRANGE key (m11200 (m10001 BYLEX REV, $down]
          - [ZRANGEBYLEX key (m10001 (m11200, $up]
          - [ZREVRANGEBYLEX key (m11200 (m10001, $down]
    cases:
      - name: LIMIT takes a large offset or count in every kind of open range of $given
        steps:
          - use: $given
          - let: { up: "$(range(all, 1, -2))", down: $(reverse(up)) }
          - each: $ranges
            pipeline:
              - $range LIMIT 1100 2: $(range(order, 1100, 1101))
              - $range LIMIT 1196 -1: $(range(order, 1196, -1))
              - $range LIMIT 1196 1100: $(range(order, 1196, -1))
              - $range LIMIT 1198 1: []
              - $range LIMIT 50 1100: $(range(order, 50, 1149))

  - name: ZADD
    cases:
      - name: options hold together in reading and storing 1,200 members
        steps:
          - use: scores
          - use: reads
            with:
              rows:
                - [line, reply]
                - [ZRANGE key 1100 1101 REV WITHSCORES, &two [m10100, "10100", m10099, "10099"]]
                - [ZREVRANGE key -100 -99 WITHSCORES, *two]
                - [ZRANGE key inf -inf BYSCORE REV LIMIT 1100 2 WITHSCORES, *two]
                - [ZREVRANGEBYSCORE key inf -inf WITHSCORES LIMIT 1100 2, *two]
                - [ZRANGEBYSCORE key -inf inf WITHSCORES LIMIT 1100 1, [m11101, "11101"]]
                - [ZRANGE key 0 1099 REV WITHSCORES, { inTwos: "$(reverse(range(pairs, 100, -1)))" }]
                - [ZRANGEBYSCORE key (10900 (11200 WITHSCORES, { inTwos: "$(range(pairs, 900, -2))" }]
                - [ZCOUNT key (10001 (11200, 1198]
                - [ZCOUNT key 10001 11200, 1200]
                - [ZRANDMEMBER key 1300 WITHSCORES, { inTwos: { unordered: $pairs } }]
          - { ZRANK key m11101 WITHSCORE: [1100, "11101"], since: 7.2 }
          - { ZREVRANK key m10100 WITHSCORE: [1100, "10100"], since: 7.2 }
          - ZUNIONSTORE negated 1 key WEIGHTS -1: 1200
          - { ZINTERCARD 2 key negated LIMIT $limit: $count, each: [[limit, count], [1100, 1100], [1300, 1200], [0, 1200]], since: 7.0 }
          - $command 2 key negated WEIGHTS 5 2 AGGREGATE MIN: $(reverse(all))
            each: { command: [ZUNION, ZINTER] }
          - use: put aside
          - use: replacements
            with:
              rows:
                - [line, reply, read, found]
                - [ZRANGESTORE key original 0 1099 REV, 1100, &first ZRANGE key 0 0 WITHSCORES, &m10101 [m10101, "10101"]]
                - [ZRANGESTORE key original -1100 -1, 1100, *first, *m10101]
                - [ZRANGESTORE key original (10001 (11200 BYSCORE LIMIT 99 -1, 1099, *first, *m10101]
                - [ZRANGESTORE key original (11200 -inf BYSCORE REV LIMIT 49 1050, 1050, *first, *m10101]
                - [ZRANGESTORE key key -inf inf BYSCORE LIMIT 1100 2, 2, *first, [m11101, "11101"]]
                - [ZDIFFSTORE key 2 key missing, 1200, *first, [m10001, "10001"]]
          - each: { command: [ZUNIONSTORE, ZINTERSTORE] }
            use: replacements
            with:
              rows:
                - [line, reply, read, found]
                - [$command key 2 key negated WEIGHTS 5 2, 1200, &ends ZMSCORE key m10001 m11200, ["30003", "33600"]]
                - [$command key 2 original negated WEIGHTS 5 2 AGGREGATE MIN, 1200, *ends, ["-20002", "-22400"]]
                - [$command key 2 negated original WEIGHTS 2 5 AGGREGATE MAX, 1200, *ends, ["50005", "56000"]]
                - [$command key 2 original original, 1200, *ends, ["20002", "22400"]]
          - use: removals
            with:
              rows:
                - [line, reply]
                - [ZDIFFSTORE key 2 original negated, 0]
                - [ZINTERSTORE key 2 original missing, 0]
                - [ZRANGESTORE key original -inf inf BYSCORE LIMIT 1200 1, 0]

      - name: options hold together in changing 1,200 members, which keep their lifetime
        steps:
          - use: scores
          - use: put aside
          # 320 pairs, which by turns raise a score, lower one, leave one as it is and add a member.
          - let: { batch: "$(expand(list(99999, 'm101@', 1, 'm102@', '103@', 'm103@', 5, 'new@'), sequence(10, 89)))" }
          - use: changes
            with:
              rows:
                - [line, reply, read, found]
                - [ZADD key NX $batch, 80, &last ZMSCORE key m10189 m10289 new89, ["10189", "10289", "5"]]
                - [ZADD key XX $batch, 0, *last, ["99999", "1", null]]
                - [ZADD key GT $batch, 80, *last, ["99999", "10289", "5"]]
                - [ZADD key CH $batch, 240, *last, ["99999", "1", "5"]]
                - [ZADD key LT CH $batch, 160, *last, ["10189", "1", "5"]]
                - [ZADD key XX GT CH $batch, 80, *last, ["99999", "10289", null]]
                - [ZADD key 2 twice $batch 3 twice, 81, ZSCORE key twice, "3"]
                - [ZADD key NX CH 2 twice $batch 3 twice, 81, ZSCORE key twice, "2"]
                - [ZADD key XX INCR -11200 m11200, "0", ZRANK key m11200, 0]
                - [ZADD key GT INCR -1 m11200, null, ZSCORE key m11200, "11200"]
                - [ZINCRBY key 1199 m10001, "11200", ZRANK key m10001, 1198]
                - [ZREM key m10001 m11200 m10001, 2, ZCARD key, 1198]
                - [ZREMRANGEBYSCORE key (10001 (11200, 1198, &left ZRANGE key 0 -1, [m10001, m11200]]
                - [ZREMRANGEBYRANK key -1199 -2, 1198, *left, [m10001, m11200]]
                - [ZPOPMIN key 300, { length: 600 }, ZRANK key m10301, 0]
          - use: removals
            with:
              rows:
                - [line, reply]
                - [ZREMRANGEBYRANK key 0 9999, 1200]
                - [ZREMRANGEBYSCORE key -inf inf, 1200]
                - [ZREM key $all, 1200]
                - [ZPOPMAX key 1300, { length: 2400 }]

      - name: names break the ties among 1,200 members
        steps:
          - use: ties
          - use: reads
            with:
              rows:
                - [line, reply]
                - [ZRANK key m11101, 1100]
                - [ZREVRANK key m10100, 1100]
                - [ZRANGE key 1100 1101 REV, &down [m10100, m10099]]
                - [ZREVRANGE key 1100 1101, *down]
                - [ZREVRANGEBYSCORE key 0 0 LIMIT 1100 2, *down]
                - [ZRANGEBYSCORE key 0 0 LIMIT 1100 2, [m11101, m11102]]
                - [ZCOUNT key (0 0, 0]
                - [ZLEXCOUNT key (m10001 (m11200, 1198]
                - ["ZLEXCOUNT key [m10001 [m11200", 1200]
                - [ZUNION 2 key missing, $all]
          - use: put aside
          - use: changes
            with:
              rows:
                - [line, reply, read, found]
                - [ZPOPMIN key, [m10001, "0"], ZCARD key, 1199]
                - [BZPOPMAX key 1, [key, m11200, "0"], ZCARD key, 1199]
                - [ZPOPMAX key 1199, { inTwos: "$(expand(list('@', 0), reverse(range(all, 1, -1))))" }, *left, [m10001]]
                - ["ZREMRANGEBYLEX key (m10001 [m11199", 1198, *left, [m10001, m11200]]
          - use: replacements
            with:
              rows:
                - [line, reply, read, found]
                - [ZRANGESTORE key original (m10001 (m11200 BYLEX LIMIT 99 -1, 1099, *first, [m10101, "0"]]
                - [ZRANGESTORE key original (m11200 - BYLEX REV LIMIT 49 1050, 1050, *first, [m10101, "0"]]
          - { use: removals, with: { rows: [[line, reply], [ZREMRANGEBYLEX key - +, 1200]] } }
