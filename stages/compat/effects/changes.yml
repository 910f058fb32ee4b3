# Writes that change `k`. It has a lifetime beforehand, and `ttl` is what is left of that.
import: groups.yml

stages:
  - name: $command
    each:
      - [command, arguments, given, reply, ttl, events, changes, hits, misses]
      - [SET, k v, strings, +OK, -1, [[set, k]], 1, 0, 0]
      - [SET, k v EX 100, strings, +OK, &kept { between: [90, 100] }, [[set, k], [expire, k]], 1, 0, 0]
      - [SET, k v KEEPTTL GET, strings, "10", *kept, [[set, k]], 1, 1, 0]
      - [SETEX, k 100 v, strings, +OK, *kept, [[set, k], [expire, k]], 1, 0, 0]
      - [PSETEX, k 100000 v, strings, +OK, *kept, [[set, k], [expire, k]], 1, 0, 0]
      - [MSET, other v k v, strings, +OK, -1, [[set, other], [set, k]], 2, 0, 0]
      - [GETSET, k v, strings, "10", -1, [[set, k]], 1, 1, 0]
      - [GETEX, k EX 100, strings, "10", *kept, [[expire, k]], 1, 1, 0]
      - [GETEX, k PERSIST, strings, "10", -1, [[persist, k]], 1, 1, 0]
      - [APPEND, k v, strings, 3, *kept, [[append, k]], 1, 0, 0]
      - [APPEND, k "", strings, 2, *kept, [[append, k]], 1, 0, 0]
      - [SETRANGE, k 0 v, strings, 2, *kept, [[setrange, k]], 1, 0, 0]
      - [INCR, k, strings, 11, *kept, [[incrby, k]], 1, 0, 0]
      - [DECR, k, strings, 9, *kept, [[incrby, k]], 1, 0, 0]
      - [INCRBY, k 0, strings, 10, *kept, [[incrby, k]], 1, 0, 0]
      - [DECRBY, k 2, strings, 8, *kept, [[incrby, k]], 1, 0, 0]
      - [INCRBYFLOAT, k 0.5, strings, "10.5", *kept, [[incrbyfloat, k]], 1, 0, 0]
      - [SETBIT, k 0 1, strings, 0, *kept, [[setbit, k]], 1, 0, 0]
      - [SETBIT, k 99 0, strings, 0, *kept, [[setbit, k]], 1, 0, 0]
      - [BITFIELD, k SET u8 0 1 INCRBY u8 8 1, strings, [49, 49], *kept, [[setbit, k]], 2, 0, 0]
      - [BITOP, NOT k other, strings, 2, -1, [[set, k]], 1, 1, 0]
      - [EXPIRE, k 100, strings, 1, *kept, [[expire, k]], 1, 0, 0]
      - [PEXPIRE, k 100000, strings, 1, *kept, [[expire, k]], 1, 0, 0]
      - [PERSIST, k, strings, 1, -1, [[persist, k]], 1, 0, 0]
      - [RENAME, other k, strings, +OK, -1, [[rename_from, other], [rename_to, k]], 1, 0, 0]
      - [COPY, other k REPLACE, strings, 1, -1, [[copy_to, k]], 1, 1, 0]
      - [RESTORE, k 0 $payload REPLACE, dumped strings, +OK, -1, [[restore, k]], 1, 0, 0]
      - [LPUSH, k a b, lists, 4, *kept, [[lpush, k]], 2, 0, 0]
      - [RPUSH, k a b, lists, 4, *kept, [[rpush, k]], 2, 0, 0]
      - [LPUSHX, k a, lists, 3, *kept, [[lpush, k]], 1, 0, 0]
      - [RPUSHX, k a b, lists, 4, *kept, [[rpush, k]], 2, 0, 0]
      - [LINSERT, k BEFORE 2 a, lists, 3, *kept, [[linsert, k]], 1, 0, 0]
      - [LSET, k 0 a, lists, +OK, *kept, [[lset, k]], 1, 0, 0]
      - [LREM, k 0 1, lists, 1, *kept, [[lrem, k]], 1, 0, 0]
      - [LTRIM, k 1 -1, lists, +OK, *kept, [[ltrim, k]], 1, 0, 0]
      - [LPOP, k, lists, "1", *kept, [[lpop, k]], 1, 0, 0]
      - [RPOP, k 1, lists, ["2"], *kept, [[rpop, k]], 1, 0, 0]
      - [BLPOP, new k 1, lists, [k, "1"], *kept, [[lpop, k]], 1, 0, 0]
      - [BRPOP, k 1, lists, [k, "2"], *kept, [[rpop, k]], 1, 0, 0]
      - [LMOVE, other k LEFT RIGHT, lists, "3", *kept, [[rpush, k], [lpop, other], [del, other]], 1, 0, 0]
      - [BLMOVE, other k LEFT LEFT 1, lists, "3", *kept, [[lpush, k], [lpop, other], [del, other]], 1, 0, 0]
      - [RPOPLPUSH, other k, lists, "3", *kept, [[lpush, k], [rpop, other], [del, other]], 1, 0, 0]
      - [BRPOPLPUSH, other k 1, lists, "3", *kept, [[lpush, k], [rpop, other], [del, other]], 1, 0, 0]
      - [SORT, k STORE k, lists, 2, -1, [[sortstore, k]], 2, 1, 0]
      - [LMOVE, k k LEFT RIGHT, one element, a, *kept, [[rpush, k], [lpop, k]], 1, 0, 0]
      - [HSET, k a 5 c 3, hashes, 1, *kept, [[hset, k]], 2, 0, 0]
      - [HMSET, k c 3, hashes, +OK, *kept, [[hset, k]], 1, 0, 0]
      - [HSETNX, k c 3, hashes, 1, *kept, [[hset, k]], 1, 0, 0]
      - [HDEL, k a c, hashes, 1, *kept, [[hdel, k]], 1, 0, 0]
      - [HINCRBY, k a 1, hashes, 2, *kept, [[hincrby, k]], 1, 0, 0]
      - [HINCRBYFLOAT, k a 0.5, hashes, "1.5", *kept, [[hincrbyfloat, k]], 1, 0, 0]
      - [SADD, k a c d, sets, 2, *kept, [[sadd, k]], 2, 0, 0]
      - [SREM, k a c, sets, 1, *kept, [[srem, k]], 1, 0, 0]
      - [SPOP, k, sets, { any: bulk }, *kept, [[spop, k]], 1, 0, 0]
      - [SPOP, k 1, sets, [{ any: bulk }], *kept, [[spop, k]], 1, 0, 0]
      - [SMOVE, k other b, sets, 1, *kept, [[srem, k]], 1, 0, 0]
      - [SMOVE, other k c, sets, 1, *kept, [[srem, other], [sadd, k]], 2, 0, 0]
      - [SUNIONSTORE, k k other, sets, 3, -1, [[sunionstore, k]], 1, 2, 0]
      - [SINTERSTORE, k k other, sets, 1, -1, [[sinterstore, k]], 1, 2, 0]
      - [SDIFFSTORE, k other k, sets, 1, -1, [[sdiffstore, k]], 1, 2, 0]
      - [ZADD, k 5 a 3 c, sorted sets, 1, *kept, [[zadd, k]], 2, 0, 0]
      - [ZADD, k INCR 1 a, sorted sets, "2", *kept, [[zincr, k]], 1, 0, 0]
      - [ZINCRBY, k 1 a, sorted sets, "2", *kept, [[zincr, k]], 1, 0, 0]
      - [ZREM, k a c, sorted sets, 1, *kept, [[zrem, k]], 1, 0, 0]
      - [ZREMRANGEBYRANK, k 0 0, sorted sets, 1, *kept, [[zremrangebyrank, k]], 1, 0, 0]
      - [ZREMRANGEBYSCORE, k 1 1, sorted sets, 1, *kept, [[zremrangebyscore, k]], 1, 0, 0]
      - [ZREMRANGEBYLEX, k - (b, sorted sets, 1, *kept, [[zremrangebylex, k]], 1, 0, 0]
      - [ZPOPMIN, k, sorted sets, [a, "1"], *kept, [[zpopmin, k]], 1, 0, 0]
      - [ZPOPMAX, k 1, sorted sets, [b, "2"], *kept, [[zpopmax, k]], 1, 0, 0]
      - [BZPOPMIN, k 1, sorted sets, [k, a, "1"], *kept, [[zpopmin, k]], 1, 0, 0]
      - [BZPOPMAX, new k 1, sorted sets, [k, b, "2"], *kept, [[zpopmax, k]], 1, 0, 0]
      - [ZUNIONSTORE, k 2 k other, sorted sets, 3, -1, [[zunionstore, k]], 1, 2, 0]
      - [ZINTERSTORE, k 2 k other, sorted sets, 1, -1, [[zinterstore, k]], 1, 2, 0]
      - [ZDIFFSTORE, k 2 other k, sorted sets, 1, -1, [[zdiffstore, k]], 1, 2, 0]
      - [ZRANGESTORE, k other 0 -1, sorted sets, 2, -1, [[zrangestore, k]], 1, 1, 0]
      - [GEOADD, k 3 3 a 4 4 c, places, 1, *kept, [[zadd, k]], 2, 0, 0]
      - [GEOSEARCHSTORE, k other FROMMEMBER b BYRADIUS 1 km, places, 1, -1, [[geosearchstore, k]], 1, 1, 0]
      - [GEORADIUS, other 2 2 1 km STORE k, places, 1, -1, [[georadiusstore, k]], 1, 1, 0]
      - [GEORADIUSBYMEMBER, other b 1 km STOREDIST k, places, 1, -1, [[georadiusstore, k]], 1, 1, 0]
      - [PFADD, k b c, counters, 1, *kept, [[pfadd, k]], 2, 0, 0]
      - [PFMERGE, k other, counters, +OK, *kept, [[pfadd, k]], 1, 2, 0]
      - [XADD, k 3-0 f v, pending entries, 3-0, *kept, [[xadd, k]], 1, 0, 0]
      - [XADD, k MAXLEN 1 3-0 f v, pending entries, 3-0, *kept, [[xadd, k], [xtrim, k]], 1, 0, 0]
      - [XDEL, k 1-0 2-0 9-0, pending entries, 2, *kept, [[xdel, k]], 2, 0, 0]
      - [XTRIM, k MAXLEN 0, pending entries, 2, *kept, [[xtrim, k]], 2, 0, 0]
      - [XTRIM, k MINID 2, pending entries, 1, *kept, [[xtrim, k]], 1, 0, 0]
      - [LMPOP, 1 k RIGHT, lists, [k, ["2"]], *kept, [[rpop, k]], 1, 0, 0]
      - [BLMPOP, 1 1 k LEFT, lists, [k, ["1"]], *kept, [[lpop, k]], 1, 0, 0]
      - [ZMPOP, 1 k MIN, sorted sets, [k, [[a, "1"]]], *kept, [[zpopmin, k]], 1, 0, 0]
      - [BZMPOP, 1 1 k MAX, sorted sets, [k, [[b, "2"]]], *kept, [[zpopmax, k]], 1, 0, 0]
      - [MSETEX, 2 other v k v, strings, 1, -1, [[set, other], [set, k]], 2, 0, 0]
      - [INCREX, k, strings, [11, 1], *kept, [[incrby, k]], 1, 0, 0]
      - [HEXPIRE, k 100 FIELDS 2 a b, hashes, [1, 1], *kept, [[hexpire, k]], 2, 0, 0]
      - [HEXPIREAT, k 4102444800 FIELDS 1 a, hashes, [1], *kept, [[hexpire, k]], 1, 0, 0]
      - [HPEXPIREAT, k 4102444800000 FIELDS 1 a, hashes, [1], *kept, [[hexpire, k]], 1, 0, 0]
      - [HGETDEL, k FIELDS 1 a, hashes, ["1"], *kept, [[hdel, k]], 1, 0, 0]
      - [HSETEX, k EX 100 FIELDS 1 c 3, hashes, 1, *kept, [[hset, k], [hexpire, k]], 1, 0, 0]
      - [XDELEX, k IDS 2 1-0 2-0, pending entries, [1, 1], *kept, [[xdel, k]], 2, 0, 0]
      - [XACKDEL, k g IDS 1 1-0, pending entries, [1], *kept, [[xdel, k]], 1, 1, 0]
      - [ARSET, k 1 x y, arrays, 1, *kept, [[arset, k]], 2, 0, 0]
      - [ARMSET, k 0 x 5 y, arrays, 1, *kept, [[armset, k]], 2, 0, 0]
      - [ARINSERT, k x, arrays, 0, *kept, [[arinsert, k]], 1, 0, 0]
      - [ARRING, k 2 x, arrays, 0, *kept, [[arring, k]], 1, 0, 0]
      - [ARDEL, k 0, arrays, 1, *kept, [[ardel, k]], 1, 0, 0]
      - [ARDELRANGE, k 0 0, arrays, 1, *kept, [[ardelrange, k]], 1, 0, 0]
      - [ARSEEK, k 5, arrays, 1, *kept, [[arseek, k]], 1, 0, 0]
      # These leave nothing of the key.
      - [DEL, k other new, strings, 2, -2, [[del, k], [del, other]], 2, 0, 0]
      - [UNLINK, k k, strings, 1, -2, [[del, k]], 1, 0, 0]
      - [GETDEL, k, strings, "10", -2, [[del, k]], 1, 1, 0]
      - [RENAME, k other, strings, +OK, -2, [[rename_from, k], [rename_to, other]], 1, 0, 0]
      - [RENAMENX, k new, strings, 1, -2, [[rename_from, k], [rename_to, new]], 1, 0, 0]
      - [MOVE, k 1, strings, 1, -2, [[move_from, k]], 1, 0, 0]
      - [BITOP, AND k new, strings, 0, -2, [[del, k]], 1, 0, 1]
      - [LPOP, k 2, lists, ["1", "2"], -2, [[lpop, k], [del, k]], 2, 0, 0]
      - [RPOP, k 9, lists, ["2", "1"], -2, [[rpop, k], [del, k]], 2, 0, 0]
      - [LTRIM, k 1 0, lists, +OK, -2, [[ltrim, k], [del, k]], 2, 0, 0]
      - [SORT, new STORE k, lists, 0, -2, [[del, k]], 1, 0, 1]
      - [SORT, other LIMIT 5 1 STORE k, lists, 0, -2, [[del, k]], 1, 1, 0]
      - [LPOP, k, one element, a, -2, [[lpop, k], [del, k]], 1, 0, 0]
      - [RPOP, k, one element, a, -2, [[rpop, k], [del, k]], 1, 0, 0]
      - [BLPOP, k 1, one element, [k, a], -2, [[lpop, k], [del, k]], 1, 0, 0]
      - [BRPOP, k 1, one element, [k, a], -2, [[rpop, k], [del, k]], 1, 0, 0]
      - [LREM, k -1 a, one element, 1, -2, [[lrem, k], [del, k]], 1, 0, 0]
      - [LMOVE, k new LEFT LEFT, one element, a, -2, [[lpush, new], [lpop, k], [del, k]], 1, 0, 0]
      - [BLMOVE, k new LEFT RIGHT 1, one element, a, -2, [[rpush, new], [lpop, k], [del, k]], 1, 0, 0]
      - [RPOPLPUSH, k new, one element, a, -2, [[lpush, new], [rpop, k], [del, k]], 1, 0, 0]
      - [BRPOPLPUSH, k new 1, one element, a, -2, [[lpush, new], [rpop, k], [del, k]], 1, 0, 0]
      - [HDEL, k a b c, hashes, 2, -2, [[hdel, k], [del, k]], 2, 0, 0]
      - [SREM, k a b c, sets, 2, -2, [[srem, k], [del, k]], 2, 0, 0]
      - [SPOP, k 2, sets, { unordered: [a, b] }, -2, [[spop, k], [del, k]], 2, 1, 0]
      - [SINTERSTORE, k other new, sets, 0, -2, [[del, k]], 1, 1, 1]
      - [SUNIONSTORE, k new, sets, 0, -2, [[del, k]], 1, 0, 1]
      - [SDIFFSTORE, k other other, sets, 0, -2, [[del, k]], 1, 2, 0]
      - [SPOP, k, one member, a, -2, [[spop, k], [del, k]], 1, 0, 0]
      - [SMOVE, k new a, one member, 1, -2, [[srem, k], [del, k], [sadd, new]], 2, 0, 0]
      - [SINTERSTORE, k k other, one member, 0, -2, [[del, k]], 1, 2, 0]
      - [ZREM, k a b c, sorted sets, 2, -2, [[zrem, k], [del, k]], 2, 0, 0]
      - [ZREMRANGEBYRANK, k 0 -1, sorted sets, 2, -2, [[zremrangebyrank, k], [del, k]], 2, 0, 0]
      - [ZREMRANGEBYSCORE, k 1 2, sorted sets, 2, -2, [[zremrangebyscore, k], [del, k]], 2, 0, 0]
      - [ZREMRANGEBYLEX, k - +, sorted sets, 2, -2, [[zremrangebylex, k], [del, k]], 2, 0, 0]
      - [ZPOPMIN, k 2, sorted sets, [a, "1", b, "2"], -2, [[zpopmin, k], [del, k]], 2, 0, 0]
      - [ZPOPMAX, k 9, sorted sets, [b, "2", a, "1"], -2, [[zpopmax, k], [del, k]], 2, 0, 0]
      - [ZUNIONSTORE, k 1 new, sorted sets, 0, -2, [[del, k]], 1, 0, 1]
      - [ZINTERSTORE, k 2 other new, sorted sets, 0, -2, [[del, k]], 1, 1, 1]
      - [ZDIFFSTORE, k 2 other other, sorted sets, 0, -2, [[del, k]], 1, 2, 0]
      - [ZRANGESTORE, k other 5 9, sorted sets, 0, -2, [[del, k]], 1, 1, 0]
      - [ZRANGESTORE, k new 0 -1, sorted sets, 0, -2, [[del, k]], 1, 0, 1]
      - [BZPOPMIN, k 1, one score, [k, a, "1"], -2, [[zpopmin, k], [del, k]], 1, 0, 0]
      - [BZPOPMAX, k 1, one score, [k, a, "1"], -2, [[zpopmax, k], [del, k]], 1, 0, 0]
      - [GEOSEARCHSTORE, k other FROMLONLAT 9 9 BYRADIUS 1 km, places, 0, -2, [[del, k]], 1, 1, 0]
      - [GEOSEARCHSTORE, k new FROMLONLAT 9 9 BYBOX 1 1 km, places, 0, -2, [[del, k]], 1, 0, 1]
      - [GEORADIUS, other 9 9 1 km STORE k, places, 0, -2, [[del, k]], 1, 1, 0]
      - [GEORADIUS, new 9 9 1 km STOREDIST k, places, 0, -2, [[del, k]], 1, 0, 1]
      - [GEORADIUSBYMEMBER, new b 1 km STORE k, places, 0, -2, [[del, k]], 1, 0, 1]
      - [LMPOP, 1 k LEFT COUNT 2, lists, [k, ["1", "2"]], -2, [[lpop, k], [del, k]], 2, 0, 0]
      - [BLMPOP, 1 1 k RIGHT COUNT 9, lists, [k, ["2", "1"]], -2, [[rpop, k], [del, k]], 2, 0, 0]
      - [ZMPOP, 1 k MIN COUNT 2, sorted sets, [k, [[a, "1"], [b, "2"]]], -2, [[zpopmin, k], [del, k]], 2, 0, 0]
      - [BZMPOP, 1 1 k MAX COUNT 9, sorted sets, [k, [[b, "2"], [a, "1"]]], -2, [[zpopmax, k], [del, k]], 2, 0, 0]
      - [DELEX, k IFEQ 10, strings, 1, -2, [[del, k]], 1, 1, 0]
      - [HGETDEL, k FIELDS 2 a b, hashes, ["1", "2"], -2, [[hdel, k], [del, k]], 2, 0, 0]
      - [ARDEL, k 0 1, arrays, 2, -2, [[ardel, k], [del, k]], 2, 0, 0]
      - [ARDELRANGE, k 0 9, arrays, 2, -2, [[ardelrange, k], [del, k]], 2, 0, 0]
    cases: &cases
      - &learn
        name: watchers, trackers and listeners learn of $command $arguments on $given
        steps:
          - &fill { steps: [use: $given, EXPIRE k 100: 1] }
          - { use: listen and track, with: { keys: k } }
          - use: watched write
            with: { keys: k, write: $command $arguments, reply: $reply, transaction: { nil: array } }
          - use: invalidated
          - { use: announced, with: { events: $events } }
          - TTL k: $ttl
      - &counts
        name: INFO counts $command $arguments on $given
        internals: true
        steps:
          - *fill
          - CONFIG RESETSTAT: +OK
          - use: counted
            with: { command: $command, arguments: $arguments, reply: $reply, changes: $changes, hits: $hits, misses: $misses }

  # Valkey takes a time in the past for an expiry, not a deletion, and counts some commands on fields differently.
  - name: $command
    only: redis
    each:
      - [command, arguments, given, reply, ttl, events, changes, hits, misses]
      - [GETEX, k PXAT 1, strings, "10", -2, [[del, k]], 1, 1, 0]
      - [EXPIRE, k 0, strings, 1, -2, [[del, k]], 1, 0, 0]
      - [PEXPIRE, k -1, strings, 1, -2, [[del, k]], 1, 0, 0]
      - [EXPIREAT, k 1, strings, 1, -2, [[del, k]], 1, 0, 0]
      - [PEXPIREAT, k 1, strings, 1, -2, [[del, k]], 1, 0, 0]
      - [HPEXPIRE, k 0 FIELDS 1 a, hashes, [2], *kept, [[hdel, k]], 1, 0, 0]
      - [HGETEX, k EX 100 FIELDS 1 a, hashes, ["1"], *kept, [[hexpire, k]], 1, 0, 0]
      - [HPERSIST, k FIELDS 2 a b, expiring fields, [1, 1], *kept, [[hpersist, k]], 1, 0, 0]
      - [HEXPIRE, k 0 FIELDS 2 a b, hashes, [2, 2], -2, [[hdel, k], [del, k]], 2, 0, 0]
      - [HPEXPIRE, k 0 FIELDS 2 a b, hashes, [2, 2], -2, [[hdel, k], [del, k]], 2, 0, 0]
      - [HEXPIREAT, k 1 FIELDS 2 a b, hashes, [2, 2], -2, [[hdel, k], [del, k]], 2, 0, 0]
      - [HPEXPIREAT, k 1 FIELDS 2 a b, hashes, [2, 2], -2, [[hdel, k], [del, k]], 2, 0, 0]
      - [HGETEX, k PXAT 1 FIELDS 2 a b, hashes, ["1", "2"], -2, [[hdel, k], [del, k]], 2, 0, 0]
      - [HSETEX, k PXAT 1 FIELDS 2 a 1 b 2, hashes, 1, -2, [[hset, k], [hdel, k], [del, k]], 2, 0, 0]
    cases: *cases

  # Only Redis 8 counts this as an expiry.
  - name: $command
    each:
      - [command, arguments, given, reply, ttl, events]
      - [RESTORE, k 1 $payload REPLACE ABSTTL, dumped strings, +OK, -2, [[del, k]]]
    cases: [*learn]

  # Writes to a stream's groups and settings. That watchers and trackers do not learn of them is not documented.
  - name: $command
    each:
      - [command, arguments, given, reply, events, changes, hits, misses]
      - [XGROUP CREATE, k h 0, pending entries, +OK, [[xgroup-create, k]], 1, 0, 0]
      - [XGROUP SETID, k g 0, pending entries, +OK, [[xgroup-setid, k]], 1, 0, 0]
      - [XGROUP DESTROY, k g, pending entries, 1, [[xgroup-destroy, k]], 1, 0, 0]
      - [XGROUP CREATECONSUMER, k g bob, pending entries, 1, [[xgroup-createconsumer, k]], 1, 0, 0]
      - [XGROUP DELCONSUMER, k g alice, pending entries, 1, [[xgroup-delconsumer, k]], 1, 0, 0]
      - [XREADGROUP, GROUP g alice STREAMS k >, pending entries, [[k, [[2-0, [f, v]]]]], [], 1, 2, 0]
      - [XREADGROUP, GROUP g bob NOACK STREAMS k >, pending entries, [[k, [[2-0, [f, v]]]]], [[xgroup-createconsumer, k]], 2, 2, 0]
      - [XACK, k g 1-0 2-0, pending entries, 1, [], 1, 1, 0]
      - [XCLAIM, k g bob 0 1-0 JUSTID, pending entries, [1-0], [[xgroup-createconsumer, k]], 2, 1, 0]
      - [XAUTOCLAIM, k g bob 0 - JUSTID, pending entries, [0-0, [1-0], []], [[xgroup-createconsumer, k]], 2, 1, 0]
      - [XSETID, k 5-0, pending entries, +OK, [[xsetid, k]], 1, 0, 0]
      - [XNACK, k g FAIL IDS 1 1-0, pending entries, 1, [], 1, 0, 0]
      - [XCFGSET, k IDMP-MAXSIZE 5, pending entries, +OK, [], 1, 0, 0]
      - [XIDMPRECORD, k producer message 1-0, pending entries, +OK, [], 1, 0, 0]
    cases:
      - name: only listeners learn of $command $arguments
        internals: true
        steps:
          - *fill
          - { use: listen and track, with: { keys: k } }
          - use: watched write
            with: { keys: k, write: $command $arguments, reply: $reply, transaction: [] }
          - use: not invalidated
          - { use: announced, with: { events: $events } }
      - *counts
