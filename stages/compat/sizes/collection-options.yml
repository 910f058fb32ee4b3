# The options and side effects of commands on sets, hashes, HyperLogLogs and whole keys, with 1,200 items.
import: groups.yml

tables:
  - &size { n: 1200, bytes: 6 }
  - &kept { between: [900, 1000] }

stages:
  - name: SADD
    cases:
      - name: a set of 1,200 keeps its lifetime when it is changed, and loses it when it is replaced
        steps:
          - { use: set, with: *size }
          - SRANDMEMBER key 1300: { unordered: $all }
          - { scan: SSCAN key 0 MATCH m1120? COUNT 2000, finds: [m11200] }
          - { SINTERCARD 2 key key LIMIT $limit: 1200, each: { limit: [0, 1300] }, since: 7.0 }
          - use: put aside
          - SADD few m10001 m11200 new: 3
          - use: changes
            with:
              rows:
                - [line, reply, read, found]
                - [SADD key new m11200 new, 1, SCARD key, 1201]
                - [SREM key m11200 new m11200, 1, SCARD key, 1199]
                - [SPOP key 1100, { length: 1100 }, SCARD key, 100]
                - [SMOVE key key m11200, 1, SCARD key, 1200]
                - [SMOVE key few m11200, 1, SCARD key, 1199]
          - use: replacements
            with:
              rows:
                - [line, reply, read, found]
                - [SUNIONSTORE key few missing key, 1201, SCARD key, 1201]
                - [SINTERSTORE key key few, 2, SMEMBERS key, { unordered: [m10001, m11200] }]
                - [SINTERSTORE key original original, 1200, SCARD key, 1200]
                - [SDIFFSTORE key key missing few, 1198, SISMEMBER key m11200, 0]
                - [SDIFFSTORE key few key, 1, SMEMBERS key, [new]]
          - use: removals
            with:
              rows:
                - [line, reply]
                - [SDIFFSTORE key original original, 0]
                - [SINTERSTORE key original missing, 0]
                - [SREM key $all, 1200]
                - [SPOP key 1300, { length: 1200 }]

  - name: HSET
    cases:
      - name: a hash of 1,200 keeps its lifetime until it is empty
        steps:
          - { use: hash, with: *size }
          - HRANDFIELD key 1300 WITHVALUES: { inTwos: { unordered: $pairs } }
          - { scan: HSCAN key 0 MATCH m1120? COUNT 2000, finds: [m11200, "11200"] }
          - use: put aside
          - use: changes
            with:
              rows:
                - [line, reply, read, found]
                - [HSET key new 1 m11200 2 new 3, 1, HMGET key new none m11200, ["3", null, "2"]]
                - [HSETNX key m11200 1, 0, HGET key m11200, "11200"]
                - [HINCRBY key new -5, -5, HLEN key, 1201]
                - [HINCRBYFLOAT key m11200 0.5, "11200.5", HLEN key, 1200]
                - [HDEL key m11200 new m11200, 1, HEXISTS key m11200, 0]
          - { use: removals, with: { rows: [[line, reply], [HDEL key $all, 1200]] } }

  - name: $command
    each: [[command, add, option], [HRANDFIELD, HSET key a 1 b 2, WITHVALUES], [ZRANDMEMBER, ZADD key 1 a 2 b, WITHSCORES]]
    cases:
      - name: $option goes with each of 1,100 repeated draws
        steps:
          - $add: 2
          - $command key -1100 $option: { inTwos: { allOf: [{ length: 1100 }, { every: { oneOf: [[a, "1"], [b, "2"]] } }] } }

  - name: PFMERGE
    cases:
      - name: a log keeps its elements and its lifetime as it grows past 3,000 bytes
        steps:
          - PFADD key $(sequence(1, 200)): 1
          - EXPIRE key 1000: 1
          - PFADD large $(sequence(201, 2200)): 1
          - EXPIRE large 1000: 1
          - PFADD large a b c d e f: 1
          - PFMERGE key missing large: +OK
          - PFCOUNT key: { between: [2140, 2270] }
          - PFCOUNT key large key: { between: [2140, 2270] }
          - PFCOUNT large: { between: [1945, 2065] }
          - { TTL $log: *kept, each: { log: [key, large] } }

  - name: COPY
    cases:
      - name: options and lifetimes hold in copying, moving and restoring a large $type
        each:
          - [type, n, bytes, size, grow, grown]
          - [string, 70, 1000, STRLEN, APPEND copy a, 70001]
          - [list, 1100, 6, LLEN, RPUSH copy a, 1101]
          - [set, 1100, 6, SCARD, SADD copy a, 1]
          - [hash, 600, 6, HLEN, HSET copy a 1, 1]
          - [sorted set, 600, 6, ZCARD, ZADD copy 1 a, 1]
        steps:
          - { use: $type, with: { n: $n, bytes: $bytes } }
          - { $size key: { any: integer }, save: items }
          - { DUMP key: { any: bulk }, save: payload }
          - pipeline:
              - EXPIRE key 1000: 1
              - MSET copy old taken old: +OK
              - COPY key copy: 0
              - RENAMENX key taken: 0
              - COPY key copy REPLACE: 1
              - TTL copy: *kept
              - $grow: $grown
              - $size key: &whole { integer: $items }
              - RENAME copy taken: +OK
              - TTL taken: *kept
              - COPY key key DB 1: 1
              - MOVE key 1: 0
              - MOVE taken 1: 1
              - SELECT 1: +OK
              - TTL key: *kept
              - TTL taken: *kept
              - RESTORE taken 0 $payload REPLACE: +OK
              - TTL taken: -1
              - RESTORE taken $(now + 1000000) $payload REPLACE ABSTTL: +OK
              - TTL taken: { between: [900, 1100] }
              - RESTORE fresh 1000000 $payload: +OK
              - TTL fresh: *kept
              - $size fresh: *whole

  - name: SCAN
    cases:
      - name: MATCH and TYPE hold with a COUNT of 2,000
        steps:
          - MSET $(expand(list('key@', 'v'), sequence(1, 1100))): +OK
          - RPUSH key11000 a: 1
          - RPUSH other a: 1
          - scan: SCAN 0 COUNT 2000 $options
            finds: { unordered: $found }
            each:
              - [options, found]
              - [MATCH key1100*, [key1100, key11000]]
              - [TYPE list, [key11000, other]]
              - [MATCH key* TYPE list, [key11000]]
