# Each option of the commands whose replies have other types in RESP3: in that protocol, plainly and inside a transaction.
# The calls of a table run in order. A call that only reads shows what the one before did.
import: groups.yml

tables:
  - &columns [line, reply]
  - &ways { way: [directly, in a transaction] }
  - &soon { between: [90, 100] }
  - &far { between: [1000000, 4102444800] }
  - &scores [ZADD key 1 a 2.5 b 3 c 4 d: 4]
  - [&a [a, { double: 1 }], &b [b, { double: 2.5 }], &c [c, { double: 3 }], &d [d, { double: 4 }]]
  - [&first [1-0, [f, a]], &second [2-0, [f, a]]]
  - &entries { XADD key $id f a: $id, each: { id: [1-0, 2-0] } }
  - &only-first { map: { key: [*first] } }
  - &only-second { map: { key: [*second] } }

stages:
  - name: $command
    each:
      - command: SET
        given: [SET key a: +OK]
        calls: [*columns,
          [SET key b NX, null], [SET new b XX, null], [SET new b GET, null], [SET key b GET EX 100, a], [TTL key, *soon],
          [SET key c EXAT 4102444800, +OK], [SET key d KEEPTTL, +OK], [TTL key, *far],
          [SET key e PX 100000, +OK], [TTL key, *soon], [SET key f PXAT 4102444800000, +OK], [TTL key, *far]]
      - command: LCS
        given: [MSET key abcxd other abcyd: +OK]
        calls: [*columns,
          [LCS key other LEN, 4],
          [LCS key other IDX, { map: { matches: [[[4, 4], [4, 4]], [[0, 2], [0, 2]]], len: 4 } }],
          [LCS key other IDX MINMATCHLEN 2 WITHMATCHLEN, { map: { matches: [[[0, 2], [0, 2], 3]], len: 4 } }]]
      - command: BITFIELD
        given: [SET key "\xc8": +OK]
        calls: [*columns,
          [BITFIELD key OVERFLOW FAIL INCRBY u8 0 100 GET i8 0, [null, -56]], [BITFIELD key OVERFLOW SAT INCRBY u8 0 100, [255]],
          ["BITFIELD key OVERFLOW WRAP INCRBY u8 0 2 SET u8 #1 7 GET u8 8", [1, 0, 7]]]
      - command: LPOS
        given: [RPUSH key a b a b a: 5]
        calls: [*columns,
          [LPOS key a RANK -2, 2], [LPOS key a RANK 4, null], [LPOS key a COUNT 2, [0, 2]], [LPOS key b MAXLEN 1, null],
          [LPOS key a RANK 2 COUNT 0 MAXLEN 4, [2]], [LPOS key c COUNT 1, []]]
      - command: LPOP
        given: [RPUSH key a b c: 3]
        calls: [*columns, [LPOP key 2, [a, b]], [LPOP key 1, [c]], [LPOP key 1, null]]
      - command: RPOP
        given: [RPUSH key a b c: 3]
        calls: [*columns, [RPOP key 2, [c, b]], [RPOP key 1, [a]], [RPOP key 1, null]]
      - command: LMPOP
        given: [RPUSH key a b c d: 4]
        calls: [*columns,
          [LMPOP 2 none key RIGHT COUNT 2, [key, [d, c]]], [LMPOP 1 key LEFT COUNT 3, [key, [a, b]]], [LMPOP 1 key LEFT COUNT 2, null]]
      - command: HRANDFIELD
        given: [HSET key a 1: 1]
        calls: [*columns,
          [HRANDFIELD key -2, [a, a]], [HRANDFIELD key 2 WITHVALUES, { pairs: [[a, "1"]] }],
          [HRANDFIELD key -2 WITHVALUES, { pairs: [[a, "1"], [a, "1"]] }]]
      - command: SPOP
        given: [SADD key a b c: 3]
        calls: [*columns, [SPOP key 2, { set: { length: 2 } }], [SPOP key 2, { set: { length: 1 } }], [SPOP key 2, { set: [] }]]
      - command: ZADD
        given: [ZADD key 2 a: 1]
        calls: [*columns,
          [ZADD key NX 9 a 1 b, 1], [ZADD key XX 3 b 1 c, 0], [ZADD key GT 1 a, 0], [ZADD key LT 9 b, 0], [ZADD key CH 2 a 4 b, 1],
          [ZADD key INCR 0.5 a, { double: 2.5 }], [ZADD key XX GT INCR 1 b, { double: 5 }], [ZADD key NX INCR 1 a, null],
          [ZADD key LT INCR 1 a, null], [ZADD key XX INCR 1 c, null]]
      - command: ZRANGE
        given: [ZADD key 1 a 2.5 b 3 c 4 d: 4, ZADD ties 0 a 0 b 0 c: 3]
        calls: [*columns,
          [ZRANGE key 0 1 WITHSCORES, { pairs: [*a, *b] }], [ZRANGE key 0 1 REV WITHSCORES, { pairs: [*d, *c] }],
          [ZRANGE key (1 3 BYSCORE WITHSCORES, { pairs: [*b, *c] }], [ZRANGE key 4 1 BYSCORE REV LIMIT 1 1 WITHSCORES, { pairs: [*c] }],
          [ZRANGE ties (a + BYLEX LIMIT 1 1, [c]]]
      - { command: ZREVRANGE, given: *scores, calls: [*columns, [ZREVRANGE key 1 2 WITHSCORES, { pairs: [*c, *b] }]] }
      - { command: ZRANGEBYSCORE, given: *scores, calls: [*columns, [ZRANGEBYSCORE key (1 9 WITHSCORES LIMIT 1 1, { pairs: [*c] }]] }
      - { command: ZREVRANGEBYSCORE, given: *scores, calls: [*columns, [ZREVRANGEBYSCORE key (4 0 LIMIT 1 1 WITHSCORES, { pairs: [*b] }]] }
      - command: ZRANK
        given: *scores
        calls: [*columns, [ZRANK key b WITHSCORE, [1, { double: 2.5 }]], [ZRANK key e WITHSCORE, null]]
      - command: ZREVRANK
        given: *scores
        calls: [*columns, [ZREVRANK key b WITHSCORE, [2, { double: 2.5 }]], [ZREVRANK key e WITHSCORE, null]]
      - { command: ZPOPMIN, given: *scores, calls: [*columns, [ZPOPMIN key, *a], [ZPOPMIN key 2, { pairs: [*b, *c] }], [ZPOPMIN key 1, { pairs: [*d] }]] }
      - { command: ZPOPMAX, given: *scores, calls: [*columns, [ZPOPMAX key, *d], [ZPOPMAX key 2, { pairs: [*c, *b] }], [ZPOPMAX key 1, { pairs: [*a] }]] }
      - command: ZMPOP
        given: *scores
        calls: [*columns,
          [ZMPOP 2 none key MAX COUNT 2, [key, [*d, *c]]], [ZMPOP 1 key MIN COUNT 3, [key, [*a, *b]]], [ZMPOP 1 key MIN COUNT 2, null]]
      - command: ZRANDMEMBER
        given: [ZADD key 2.5 b: 1]
        calls: [*columns,
          [ZRANDMEMBER key -2, [b, b]], [ZRANDMEMBER key 2 WITHSCORES, { pairs: [*b] }], [ZRANDMEMBER key -2 WITHSCORES, { pairs: [*b, *b] }]]
      - command: ZDIFF
        given: [ZADD key 1 a 2.5 b: 2, ZADD other 1 a: 1]
        calls: [*columns, [ZDIFF 2 key other WITHSCORES, { pairs: [*b] }]]
      - command: XADD
        given: [*entries]
        calls: [*columns,
          [XADD new NOMKSTREAM 1-0 f a, null], [XADD key NOMKSTREAM MAXLEN 2 3-0 f a, 3-0], [XLEN key, 2],
          [XADD key MINID = 4 4-0 f a, 4-0], [XLEN key, 1]]
      - command: XREAD
        given: [*entries]
        calls: [*columns,
          [XREAD COUNT 1 STREAMS none key 0 0, *only-first], [XREAD STREAMS key 1-0, *only-second], [XREAD COUNT 1 STREAMS key $, null]]
      - command: XREADGROUP
        given: [*entries, XGROUP CREATE key g 0: +OK]
        calls: [*columns,
          [XREADGROUP GROUP g alice COUNT 1 STREAMS key >, *only-first], [XREADGROUP GROUP g alice NOACK STREAMS key >, *only-second],
          [XREADGROUP GROUP g alice STREAMS key 0, *only-first], [XREADGROUP GROUP g alice NOACK STREAMS key >, null]]
      - command: XINFO STREAM
        given: [*entries, XGROUP CREATE key g 0: +OK, XGROUP CREATECONSUMER key g alice: 1]
        calls: [*columns,
          [XINFO STREAM key FULL, { fields: { entries: [*first, *second], groups: [{ fields: { consumers: [{ fields: { name: alice } }] } }] } }],
          [XINFO STREAM key FULL COUNT 1, { fields: { entries: [*first] } }]]
    cases:
      - name: &name each option holds when it is sent $way
        each: *ways
        protocols: [3]
        steps:
          - steps: $given
          - { use: send $way, with: &call { line: $line, reply: $reply }, each: $calls }

  - name: $command
    each: { command: [ZUNION, ZINTER] }
    cases:
      - name: *name
        each: *ways
        protocols: [3]
        steps:
          - pipeline: [ZADD key 2 a: 1, ZADD other 5 a: 1]
          - use: send $way
            with: { line: $command 2 key other $options WITHSCORES, reply: { pairs: [[a, { double: $score }]] } }
            each: [[options, score], [WEIGHTS 2 0.5, 6.5], [AGGREGATE MIN, 2], [WEIGHTS 3 1 AGGREGATE MAX, 6]]

  # The centre is b. By distance the order is b, a, c, and by score a, b, c.
  - name: $command
    each:
      - [command, area]
      - [GEOSEARCH, FROMMEMBER b BYBOX 200 10 km]
      - [GEORADIUS, 10.3 1 100 km]
      - [GEORADIUS_RO, 10.3 1 100 km]
      - [GEORADIUSBYMEMBER, b 100 km]
      - [GEORADIUSBYMEMBER_RO, b 100 km]
    cases:
      - name: *name
        each: *ways
        protocols: [3]
        steps:
          - GEOADD key 10 1 a 10.3 1 b 10.7 1 c 20 1 d: 4
          - use: send $way
            with: { line: $command key $area $options, reply: $reply }
            each:
              - [options, reply]
              - [ASC, [b, a, c]]
              - [COUNT 1 WITHCOORD, [[b, [{ near: [10.3, 0.0001] }, { near: [1, 0.0001] }]]]]
              - - DESC COUNT 1 WITHDIST WITHHASH WITHCOORD
                - [[c, { matches: '^44\.48' }, { integer: "$(geohash(10.7, 1))" }, [{ near: [10.7, 0.0001] }, { near: [1, 0.0001] }]]]
