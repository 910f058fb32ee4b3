# Each option of the data commands, inside a transaction. typed-options.yml has the commands whose replies differ in RESP3.
# The calls of a table run in order, each in a transaction of its own. A call that only reads shows what the one before did.
import: groups.yml

tables:
  - &columns [line, reply]
  - &soon { between: [90, 100] }
  - &far { between: [1000000, 4102444800] }

stages:
  - name: $command
    each:
      - command: GETEX
        given: [SET key a: +OK]
        calls: [*columns,
          [GETEX key EX 100, a], [TTL key, *soon], [GETEX key EXAT 4102444800, a], [TTL key, *far],
          [GETEX key PX 100000, a], [TTL key, *soon], [GETEX key PXAT 4102444800000, a], [TTL key, *far],
          [GETEX key PERSIST, a], [TTL key, -1]]
      - command: COPY
        given: [MSET key a other b: +OK]
        calls: [*columns,
          [COPY key other, 0], [COPY other key DB 1, 1], [COPY key key DB 1 REPLACE, 1],
          [COPY other key REPLACE, 1], [GET key, b], [SELECT 1, +OK], [GET key, a]]
      - command: RESTORE
        given: [SET key a: +OK, { DUMP key: { any: bulk }, save: dump }, SET key b: +OK]
        calls: [*columns,
          [RESTORE key 100000 $dump REPLACE, +OK], [GET key, a], [TTL key, *soon],
          [RESTORE far 4102444800000 $dump ABSTTL, +OK], [TTL far, *far],
          [RESTORE key 100000 $dump REPLACE ABSTTL, +OK], [EXISTS key, 0],
          [RESTORE idle 0 $dump IDLETIME 1000, +OK], [OBJECT IDLETIME idle, { between: [1000, 1100] }]]
      - command: SCAN
        given: [MSET a1 1 b1 1: +OK, SADD a2 1: 1]
        calls: [*columns,
          [SCAN 0 MATCH b* COUNT 10000, ["0", [b1]]], [SCAN 0 TYPE set COUNT 10000, ["0", [a2]]],
          [SCAN 0 MATCH a* TYPE string COUNT 10000, ["0", [a1]]]]
      - { command: HSCAN, given: [HSET key a 1 b 2: 2], calls: [*columns, [HSCAN key 0 MATCH b COUNT 1000, ["0", [b, "2"]]]] }
      - { command: SSCAN, given: [SADD key a b: 2], calls: [*columns, [SSCAN key 0 MATCH b COUNT 1000, ["0", [b]]]] }
      - { command: ZSCAN, given: [ZADD key 1 a 2 b: 2], calls: [*columns, [ZSCAN key 0 MATCH b COUNT 1000, ["0", [b, "2"]]]] }
      - command: SORT
        given: [RPUSH key 2 10 1: 3]
        calls: [*columns, [SORT key DESC LIMIT 0 2 STORE to, 2], [LRANGE to 0 -1, ["10", "2"]]]
      - command: BITCOUNT
        given: [SET key "\xf0\x07\xff": +OK]
        calls: [*columns, [BITCOUNT key 1 2, 11], [BITCOUNT key 1 1 BYTE, 3], [BITCOUNT key 1 2 BIT, 2]]
      - command: BITPOS
        given: [SET key "\xf0\x07\xff": +OK]
        calls: [*columns,
          [BITPOS key 1 1, 13], [BITPOS key 0 2, 24], [BITPOS key 0 2 2, -1], [BITPOS key 1 2 2 BYTE, 16], [BITPOS key 1 2 9 BIT, 2]]
      - command: BITOP
        given: [MSET a 3 b 5: +OK]
        calls: [*columns,
          [BITOP AND and a b, 1], [BITOP OR or a b, 1], [BITOP XOR xor a b, 1], [BITOP NOT not a, 1],
          [MGET and or xor not, ["1", "7", { hex: "06" }, { hex: cc }]]]
      - command: LINSERT
        given: [RPUSH key b: 1]
        calls: [*columns, [LINSERT key BEFORE b a, 2], [LINSERT key AFTER b c, 3], [LRANGE key 0 -1, [a, b, c]]]
      - command: LREM
        given: [RPUSH key a b a c a d a: 7]
        calls: [*columns, [LREM key -2 a, 2], [LREM key 1 a, 1], [LRANGE key 0 -1, [b, a, c, d]]]
      - command: LMOVE
        given: [RPUSH key a b c d e: 5, RPUSH to x: 1]
        calls: [*columns,
          [LMOVE key to LEFT LEFT, a], [LMOVE key to LEFT RIGHT, b], [LMOVE key to RIGHT LEFT, e], [LMOVE key to RIGHT RIGHT, d],
          [LRANGE to 0 -1, [e, a, x, b, d]]]
      - command: SRANDMEMBER
        given: [SADD key a: 1]
        calls: [*columns, [SRANDMEMBER key 2, [a]], [SRANDMEMBER key -2, [a, a]]]
      - { command: SINTERCARD, given: [SADD key a b c: 3], calls: [*columns, [SINTERCARD 2 key key LIMIT 2, 2]] }
      - { command: ZINTERCARD, given: [ZADD key 1 a 2 b 3 c: 3], calls: [*columns, [ZINTERCARD 2 key key LIMIT 2, 2]] }
      - command: ZRANGESTORE
        given: [ZADD key 1 a 2 b 3 c: 3, ZADD ties 0 a 0 b 0 c: 3]
        calls: [*columns,
          [ZRANGESTORE to key 0 0 REV, 1], [ZRANGE to 0 -1, [c]],
          [ZRANGESTORE to key (1 3 BYSCORE LIMIT 0 1, 1], [ZRANGE to 0 -1, [b]],
          [ZRANGESTORE to ties (c - BYLEX REV LIMIT 1 5, 1], [ZRANGE to 0 -1, [a]]]
      - command: ZRANGEBYLEX
        given: [ZADD key 0 a 0 b 0 c 0 d: 4]
        calls: [*columns, [ZRANGEBYLEX key (a + LIMIT 1 1, [c]]]
      - command: ZREVRANGEBYLEX
        given: [ZADD key 0 a 0 b 0 c 0 d: 4]
        calls: [*columns, [ZREVRANGEBYLEX key (d - LIMIT 1 1, [b]]]
      - command: GEOADD
        given: [GEOADD key 1 1 a: 1]
        calls: [*columns,
          [GEOADD key NX 2 2 a 2 2 b, 1], [GEOADD key CH 1 1 a, 0], [GEOADD key XX 3 3 a 3 3 c, 0],
          [GEOADD key CH 3 3 a 3 3 b, 1], [GEOADD key XX CH 4 4 a 4 4 c, 1], [ZCARD key, 2]]
      - command: GEODIST
        given: [GEOADD key 10 1 a 11 1 b: 2]
        calls: [*columns,
          [GEODIST key a b km, { near: [111.21, 0.01] }], [GEODIST key a b mi, { near: [69.1, 0.01] }],
          [GEODIST key a b ft, { near: [364860, 10] }]]
      - command: GEOSEARCHSTORE
        given: [GEOADD key 10 1 a 10.3 1 b 10.7 1 c 20 1 d: 4]
        calls: [*columns,
          [GEOSEARCHSTORE to key FROMLONLAT 10.2 1 BYRADIUS 100 km STOREDIST, 3], [ZRANGE to 11 12 BYSCORE, [b]],
          [GEOSEARCHSTORE to key FROMMEMBER b BYBOX 200 1 km DESC COUNT 1, 1], [ZRANGE to 0 -1, [c]],
          [GEOSEARCHSTORE to key FROMMEMBER b BYBOX 200 1 km COUNT 2 ANY, 2]]
      - command: XTRIM
        given: [&entries { XADD key $id f a: $id, each: { id: [1-0, 2-0, 3-0, 4-0] } }]
        calls: [*columns, [XTRIM key MAXLEN = 3, 1], [XTRIM key MINID 4, 2], [XTRIM key MAXLEN ~ 1 LIMIT 5, 0], [XLEN key, 1]]
      - command: XRANGE
        given: [*entries]
        calls: [*columns, [XRANGE key (1-0 + COUNT 1, [&second [2-0, [f, a]]]], [XRANGE key 2 (3-0, [*second]]]
      - command: XREVRANGE
        given: [*entries]
        calls: [*columns, [XREVRANGE key (3-0 - COUNT 1, [*second]], [XREVRANGE key 2 (1-0, [*second]]]
      - command: XSETID
        given: [*entries]
        calls: [*columns,
          [XSETID key 9-0 ENTRIESADDED 7 MAXDELETEDID 8-0, +OK],
          [XINFO STREAM key, { fields: { last-generated-id: 9-0, entries-added: 7, max-deleted-entry-id: 8-0 } }]]
      - command: XGROUP CREATE
        given: [*entries]
        calls: [*columns,
          [XGROUP CREATE new g $ MKSTREAM, +OK], [EXISTS new, 1], [XGROUP CREATE key g $ ENTRIESREAD 3, +OK],
          [XINFO GROUPS key, [{ fields: { last-delivered-id: 4-0, entries-read: 3 } }]]]
      - command: XGROUP SETID
        given: [*entries, &group { XGROUP CREATE key g 0: +OK }]
        calls: [*columns,
          [XGROUP SETID key g 2-0 ENTRIESREAD 2, +OK], [XINFO GROUPS key, [{ fields: { last-delivered-id: 2-0, entries-read: 2 } }]]]
      - command: XPENDING
        given: &pending
          - *entries
          - *group
          - pipeline:
              - XREADGROUP GROUP g alice COUNT 3 STREAMS key >: { length: 1 }
              - XREADGROUP GROUP g bob STREAMS key >: { length: 1 }
        calls: [*columns,
          [XPENDING key g (1-0 + 1, [{ begins: [2-0, alice] }]], [XPENDING key g - + 9 bob, [{ begins: [4-0, bob] }]],
          [XPENDING key g IDLE 100000 - + 9, []]]
      - command: XCLAIM
        given: *pending
        calls: [*columns,
          [XCLAIM key g carol 100000 1-0, []], [XCLAIM key g carol 0 1-0 JUSTID, [1-0]],
          [XCLAIM key g carol 0 2-0 IDLE 500000 RETRYCOUNT 7, [*second]], [XCLAIM key g carol 0 3-0 TIME 1000 JUSTID, [3-0]],
          [XACK key g 4-0, 1], [XCLAIM key g dave 0 4-0 FORCE JUSTID LASTID 9-0, [4-0]],
          [XPENDING key g - + 9 carol, [
            [1-0, carol, { between: [0, 100000] }, 1], [2-0, carol, { between: [500000, 600000] }, 7],
            [3-0, carol, { between: [1000000000000, 9000000000000] }, 1]]],
          [XINFO GROUPS key, [{ fields: { pending: 4, last-delivered-id: 9-0 } }]]]
      - command: XAUTOCLAIM
        given: *pending
        calls: [*columns,
          [XAUTOCLAIM key g carol 100000 0, { begins: [0-0, []] }],
          [XAUTOCLAIM key g carol 0 2-0 COUNT 1, { begins: [{ oneOf: [2-1, 3-0] }, [*second]] }],
          [XAUTOCLAIM key g carol 0 4-0 JUSTID, { begins: [0-0, [4-0]] }],
          [XPENDING key g - + 9 carol, [[2-0, carol, { any: integer }, 2], [4-0, carol, { any: integer }, 1]]]]
    cases:
      - name: &name each option holds inside a transaction
        steps:
          - steps: $given
          - { use: send in a transaction, with: &call { line: $line, reply: $reply }, each: $calls }

  - name: $command
    each:
      - [command, early, middle, late]
      - [EXPIRE, 100, 200, 300]
      - [PEXPIRE, 100000, 200000, 300000]
      - [EXPIREAT, 4102444100, 4102444200, 4102444300]
      - [PEXPIREAT, 4102444100000, 4102444200000, 4102444300000]
    cases:
      - name: *name
        steps:
          - SET key a: +OK
          - use: send in a transaction
            with: *call
            each: [*columns,
              [$command key $middle XX, 0], [$command key $middle GT, 0], [$command key $middle NX, 1], [$command key $late NX, 0],
              [$command key $late LT, 0], [$command key $early GT, 0], [$command key $late GT, 1], [$command key $early XX LT, 1]]

  - name: $command
    each: { command: [SORT, SORT_RO] }
    cases:
      - name: each way to order and to pick holds inside a transaction
        steps:
          - pipeline: [RPUSH key 2 10 1: 3, MSET w1 2 w2 3 w10 1: +OK]
          - use: send in a transaction
            with: *call
            each:
              - *columns
              - [$command key DESC, ["10", "2", "1"]]
              - [$command key ALPHA, ["1", "10", "2"]]
              - [$command key LIMIT 1 1, ["2"]]
              - [$command key BY w*, ["10", "1", "2"]]
              - [$command key BY nosort, ["2", "10", "1"]]
              - ["$command key GET w* GET #", ["2", "1", "3", "2", "1", "10"]]

  - name: $command
    each: [[command, members], [ZUNIONSTORE, 2], [ZINTERSTORE, 1]]
    cases:
      - name: *name
        steps:
          - pipeline: [ZADD key 2 a: 1, ZADD other 5 a 1 b: 2]
          - pipeline: [MULTI: +OK, $command to 2 key other $options: +QUEUED, ZSCORE to a: +QUEUED, EXEC: [$members, "$score"]]
            each: [[options, score], [WEIGHTS 2 3, 19], [AGGREGATE MIN, 2], [AGGREGATE MAX, 5], [WEIGHTS 3 1 AGGREGATE MAX, 6]]

  - name: $command
    each: [[command, centre], [GEORADIUS, 10.3 1], [GEORADIUSBYMEMBER, b]]
    cases:
      - name: STORE and STOREDIST hold inside a transaction
        steps:
          - GEOADD key 10 1 a 10.3 1 b 10.7 1 c: 3
          - pipeline: [MULTI: +OK, $command key $centre 100 km $store to: +QUEUED, ZRANGE to 0 -1: +QUEUED, EXEC: [3, $order]]
            each: [[store, order], [STORE, [a, b, c]], [STOREDIST, [b, a, c]]]
