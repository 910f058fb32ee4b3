# Writes that meet `k` just after its lifetime has ended, when it is probably still stored. They act as on a missing key.
import: groups.yml

stages:
  - name: $command
    each:
      - [command, arguments, given, reply, ttl, transaction, events, changes, hits, misses, errors]
      - [SET, k v KEEPTTL GET, strings, null, -1, &aborted { nil: array }, [[set, k]], 1, 0, 1, 0]
      - [SET, k v XX, strings, null, -2, [], [], 0, 0, 0, 0]
      - [SETNX, k v, strings, 1, -1, *aborted, [[set, k]], 1, 0, 0, 0]
      - [SETEX, k 100 v, strings, +OK, &kept { between: [90, 100] }, *aborted, [[set, k], [expire, k]], 1, 0, 0, 0]
      - [PSETEX, k 100000 v, strings, +OK, *kept, *aborted, [[set, k], [expire, k]], 1, 0, 0, 0]
      - [MSET, k v, strings, +OK, -1, *aborted, [[set, k]], 1, 0, 0, 0]
      - [MSETNX, k v new v, strings, 1, -1, *aborted, [[set, k], [set, new]], 2, 0, 0, 0]
      - [GETSET, k v, strings, null, -1, *aborted, [[set, k]], 1, 0, 1, 0]
      - [GETDEL, k, strings, null, -2, [], [], 0, 0, 1, 0]
      - [GETEX, k PERSIST, strings, null, -2, [], [], 0, 0, 1, 0]
      - [APPEND, k v, strings, 1, -1, *aborted, [[append, k]], 1, 0, 0, 0]
      - [SETRANGE, k 0 v, strings, 1, -1, *aborted, [[setrange, k]], 1, 0, 0, 0]
      - [INCR, k, strings, 1, -1, *aborted, [[incrby, k]], 1, 0, 0, 0]
      - [DECR, k, strings, -1, -1, *aborted, [[incrby, k]], 1, 0, 0, 0]
      - [INCRBY, k 2, strings, 2, -1, *aborted, [[incrby, k]], 1, 0, 0, 0]
      - [DECRBY, k 2, strings, -2, -1, *aborted, [[incrby, k]], 1, 0, 0, 0]
      - [INCRBYFLOAT, k 0.5, strings, "0.5", -1, *aborted, [[incrbyfloat, k]], 1, 0, 0, 0]
      - [SETBIT, k 2 1, strings, 0, -1, *aborted, [[setbit, k]], 1, 0, 0, 0]
      - [BITFIELD, k INCRBY u8 0 1, strings, [1], -1, *aborted, [[setbit, k]], 1, 0, 0, 0]
      - [BITOP, NOT other k, strings, 0, -2, [], [[del, other]], 1, 0, 1, 0]
      - [DEL, k, strings, 0, -2, [], [], 0, 0, 0, 0]
      - [UNLINK, k, strings, 0, -2, [], [], 0, 0, 0, 0]
      - [EXPIRE, k 100, strings, 0, -2, [], [], 0, 0, 0, 0]
      - [PEXPIRE, k 100000, strings, 0, -2, [], [], 0, 0, 0, 0]
      - [EXPIREAT, k 4102444800, strings, 0, -2, [], [], 0, 0, 0, 0]
      - [PEXPIREAT, k 1, strings, 0, -2, [], [], 0, 0, 0, 0]
      - [PERSIST, k, strings, 0, -2, [], [], 0, 0, 0, 0]
      - [RENAME, k other, strings, -ERR ..., -2, [], [], 0, 0, 0, 1]
      - [RENAME, other k, strings, +OK, -1, *aborted, [[rename_from, other], [rename_to, k]], 1, 0, 0, 0]
      - [RENAMENX, other k, strings, 1, -1, *aborted, [[rename_from, other], [rename_to, k]], 1, 0, 0, 0]
      - [COPY, k other REPLACE, strings, 0, -2, [], [], 0, 0, 1, 0]
      - [COPY, other k, strings, 1, -1, *aborted, [[copy_to, k]], 1, 1, 0, 0]
      - [MOVE, k 1, strings, 0, -2, [], [], 0, 0, 0, 0]
      - [RESTORE, k 0 $payload, dumped strings, +OK, -1, *aborted, [[restore, k]], 1, 0, 0, 0]
      - [LPUSH, k a, lists, 1, -1, *aborted, [[lpush, k]], 1, 0, 0, 0]
      - [RPUSH, k a, lists, 1, -1, *aborted, [[rpush, k]], 1, 0, 0, 0]
      - [LPUSHX, k a, lists, 0, -2, [], [], 0, 0, 0, 0]
      - [RPUSHX, k a, lists, 0, -2, [], [], 0, 0, 0, 0]
      - [LINSERT, k BEFORE 1 a, lists, 0, -2, [], [], 0, 0, 0, 0]
      - [LSET, k 0 a, lists, -ERR ..., -2, [], [], 0, 0, 0, 1]
      - [LREM, k 0 1, lists, 0, -2, [], [], 0, 0, 0, 0]
      - [LTRIM, k 0 0, lists, +OK, -2, [], [], 0, 0, 0, 0]
      - [LPOP, k, lists, null, -2, [], [], 0, 0, 0, 0]
      - [RPOP, k, lists, null, -2, [], [], 0, 0, 0, 0]
      - [BLPOP, k other 1, lists, [other, "3"], -2, [], [[lpop, other], [del, other]], 1, 0, 0, 0]
      - [BRPOP, k other 1, lists, [other, "3"], -2, [], [[rpop, other], [del, other]], 1, 0, 0, 0]
      - [LMOVE, k other LEFT LEFT, lists, null, -2, [], [], 0, 0, 0, 0]
      - [BLMOVE, other k LEFT LEFT 1, lists, "3", -1, *aborted, [[lpush, k], [lpop, other], [del, other]], 1, 0, 0, 0]
      - [RPOPLPUSH, other k, lists, "3", -1, *aborted, [[lpush, k], [rpop, other], [del, other]], 1, 0, 0, 0]
      - [BRPOPLPUSH, other k 1, lists, "3", -1, *aborted, [[lpush, k], [rpop, other], [del, other]], 1, 0, 0, 0]
      - [SORT, k STORE other, lists, 0, -2, [], [[del, other]], 1, 0, 1, 0]
      - [HSET, k a 5, hashes, 1, -1, *aborted, [[hset, k]], 1, 0, 0, 0]
      - [HMSET, k a 5, hashes, +OK, -1, *aborted, [[hset, k]], 1, 0, 0, 0]
      - [HSETNX, k a 5, hashes, 1, -1, *aborted, [[hset, k]], 1, 0, 0, 0]
      - [HDEL, k a, hashes, 0, -2, [], [], 0, 0, 0, 0]
      - [HINCRBY, k a 1, hashes, 1, -1, *aborted, [[hincrby, k]], 1, 0, 0, 0]
      - [HINCRBYFLOAT, k a 0.5, hashes, "0.5", -1, *aborted, [[hincrbyfloat, k]], 1, 0, 0, 0]
      - [SADD, k a, sets, 1, -1, *aborted, [[sadd, k]], 1, 0, 0, 0]
      - [SREM, k a, sets, 0, -2, [], [], 0, 0, 0, 0]
      - [SPOP, k, sets, null, -2, [], [], 0, 0, 0, 0]
      - [SMOVE, k other a, sets, 0, -2, [], [], 0, 0, 0, 0]
      - [SMOVE, other k b, sets, 1, -1, *aborted, [[srem, other], [sadd, k]], 2, 0, 0, 0]
      - [SUNIONSTORE, new k other, sets, 2, -2, [], [[sunionstore, new]], 1, 1, 1, 0]
      - [SINTERSTORE, other k other, sets, 0, -2, [], [[del, other]], 1, 1, 1, 0]
      - [SDIFFSTORE, new other k, sets, 2, -2, [], [[sdiffstore, new]], 1, 1, 1, 0]
      - [ZADD, k 1 a, sorted sets, 1, -1, *aborted, [[zadd, k]], 1, 0, 0, 0]
      - [ZINCRBY, k 1 a, sorted sets, "1", -1, *aborted, [[zincr, k]], 1, 0, 0, 0]
      - [ZREM, k a, sorted sets, 0, -2, [], [], 0, 0, 0, 0]
      - [ZREMRANGEBYRANK, k 0 0, sorted sets, 0, -2, [], [], 0, 0, 0, 0]
      - [ZREMRANGEBYSCORE, k 1 1, sorted sets, 0, -2, [], [], 0, 0, 0, 0]
      - [ZREMRANGEBYLEX, k - +, sorted sets, 0, -2, [], [], 0, 0, 0, 0]
      - [ZPOPMIN, k, sorted sets, [], -2, [], [], 0, 0, 0, 0]
      - [ZPOPMAX, k, sorted sets, [], -2, [], [], 0, 0, 0, 0]
      - [BZPOPMIN, k other 1, sorted sets, [other, b, "2"], -2, [], [[zpopmin, other]], 1, 0, 0, 0]
      - [BZPOPMAX, k other 1, sorted sets, [other, c, "3"], -2, [], [[zpopmax, other]], 1, 0, 0, 0]
      - [ZUNIONSTORE, new 2 k other, sorted sets, 2, -2, [], [[zunionstore, new]], 1, 1, 1, 0]
      - [ZINTERSTORE, other 2 k other, sorted sets, 0, -2, [], [[del, other]], 1, 1, 1, 0]
      - [ZDIFFSTORE, new 2 other k, sorted sets, 2, -2, [], [[zdiffstore, new]], 1, 1, 1, 0]
      - [ZRANGESTORE, other k 0 -1, sorted sets, 0, -2, [], [[del, other]], 1, 0, 1, 0]
      - [GEOADD, k 1 1 a, places, 1, -1, *aborted, [[zadd, k]], 1, 0, 0, 0]
      - [GEOSEARCHSTORE, other k FROMLONLAT 1 1 BYRADIUS 1 km, places, 0, -2, [], [[del, other]], 1, 0, 1, 0]
      - [GEORADIUS, k 1 1 1 km STORE other, places, 0, -2, [], [[del, other]], 1, 0, 1, 0]
      - [GEORADIUSBYMEMBER, k a 1 km STORE other, places, 0, -2, [], [[del, other]], 1, 0, 1, 0]
      - [PFADD, k a, counters, 1, -1, *aborted, [[pfadd, k]], 2, 0, 0, 0]
      - [PFMERGE, k other, counters, +OK, -1, *aborted, [[pfadd, k]], 1, 1, 1, 0]
      - [XADD, k 1-0 f v, pending entries, 1-0, -1, *aborted, [[xadd, k]], 1, 0, 0, 0]
      - [XDEL, k 1-0, pending entries, 0, -2, [], [], 0, 0, 0, 0]
      - [XTRIM, k MAXLEN 0, pending entries, 0, -2, [], [], 0, 0, 0, 0]
      - [XSETID, k 5-0, pending entries, -ERR ..., -2, [], [], 0, 0, 0, 1]
      - [XACK, k g 1-0, pending entries, 0, -2, [], [], 0, 0, 1, 0]
      - [XCLAIM, k g bob 0 1-0, pending entries, -NOGROUP ..., -2, [], [], 0, 0, 1, 1]
      - [XAUTOCLAIM, k g bob 0 -, pending entries, -NOGROUP ..., -2, [], [], 0, 0, 1, 1]
      - [XREADGROUP, GROUP g bob STREAMS k >, pending entries, -NOGROUP ..., -2, [], [], 0, 0, 1, 1]
      - [XGROUP CREATE, k g 0 MKSTREAM, pending entries, +OK, -1, *aborted, [[xgroup-create, k]], 1, 0, 0, 0]
      - [XGROUP SETID, k g 0, pending entries, -ERR ..., -2, [], [], 0, 0, 0, 1]
      - [XGROUP DESTROY, k g, pending entries, -ERR ..., -2, [], [], 0, 0, 0, 1]
      - [XGROUP CREATECONSUMER, k g bob, pending entries, -ERR ..., -2, [], [], 0, 0, 0, 1]
      - [XGROUP DELCONSUMER, k g alice, pending entries, -ERR ..., -2, [], [], 0, 0, 0, 1]
      - [LMPOP, 2 k other LEFT, lists, [other, ["3"]], -2, [], [[lpop, other], [del, other]], 1, 0, 0, 0]
      - [BLMPOP, 1 2 k other LEFT, lists, [other, ["3"]], -2, [], [[lpop, other], [del, other]], 1, 0, 0, 0]
      - [ZMPOP, 1 k MIN, sorted sets, { nil: array }, -2, [], [], 0, 0, 0, 0]
      - [BZMPOP, 1 2 k other MIN, sorted sets, [other, [[b, "2"]]], -2, [], [[zpopmin, other]], 1, 0, 0, 0]
      - [DELEX, k, strings, 0, -2, [], [], 0, 0, 0, 0]
      - [DELIFEQ, k 10, strings, 0, -2, [], [], 0, 0, 0, 0]
      - [MSETEX, 1 k v NX, strings, 1, -1, *aborted, [[set, k]], 1, 0, 0, 0]
      - [INCREX, k, strings, [1, 1], -1, *aborted, [[incrby, k]], 1, 0, 0, 0]
      - [HEXPIRE, k 100 FIELDS 1 a, hashes, [-2], -2, [], [], 0, 0, 0, 0]
      - [HPEXPIRE, k 100000 FIELDS 1 a, hashes, [-2], -2, [], [], 0, 0, 0, 0]
      - [HEXPIREAT, k 1 FIELDS 1 a, hashes, [-2], -2, [], [], 0, 0, 0, 0]
      - [HPEXPIREAT, k 1 FIELDS 1 a, hashes, [-2], -2, [], [], 0, 0, 0, 0]
      - [HPERSIST, k FIELDS 1 a, hashes, [-2], -2, [], [], 0, 0, 0, 0]
      - [HGETDEL, k FIELDS 1 a, hashes, [null], -2, [], [], 0, 0, 0, 0]
      - [HSETEX, k FNX FIELDS 1 a 5, hashes, 1, -1, *aborted, [[hset, k]], 1, 0, 0, 0]
      - [XDELEX, k IDS 1 1-0, pending entries, [-1], -2, [], [], 0, 0, 0, 0]
      - [XACKDEL, k g IDS 1 1-0, pending entries, [-1], -2, [], [], 0, 0, 1, 0]
      - [XNACK, k g FAIL IDS 1 1-0, pending entries, -NOGROUP ..., -2, [], [], 0, 0, 0, 1]
      - [XCFGSET, k IDMP-MAXSIZE 5, pending entries, -ERR ..., -2, [], [], 0, 0, 0, 1]
      - [XIDMPRECORD, k producer message 1-0, pending entries, -ERR ..., -2, [], [], 0, 0, 0, 1]
      - [ARSET, k 0 x, arrays, 1, -1, *aborted, [[arset, k]], 1, 0, 0, 0]
      - [ARMSET, k 0 x, arrays, 1, -1, *aborted, [[armset, k]], 1, 0, 0, 0]
      - [ARINSERT, k x, arrays, 0, -1, *aborted, [[arinsert, k]], 1, 0, 0, 0]
      - [ARRING, k 2 x, arrays, 0, -1, *aborted, [[arring, k]], 1, 0, 0, 0]
      - [ARDEL, k 0, arrays, 0, -2, [], [], 0, 0, 0, 0]
      - [ARDELRANGE, k 0 9, arrays, 0, -2, [], [], 0, 0, 0, 0]
      - [ARSEEK, k 5, arrays, 0, -2, [], [], 0, 0, 0, 0]
    cases: &cases
      - name: $command $arguments sees nothing of expired $given
        steps:
          - use: $given
          - PEXPIRE k 1: 1
          - wait: 3ms
          - $command $arguments: $reply
          - TTL k: $ttl
      # Here the expired key is a string. PEXPIRE may find a millisecond already over, and then deletes the key outright.
      - name: clients learn of the expiry that $command $arguments meets, and then of the write
        since: 7.0
        steps:
          - use: $given
          - { use: listen and track, with: { keys: missing } }
          - { pipeline: [MULTI: +OK, SET k v PX 1: +QUEUED, EXISTS k: +QUEUED, EXEC: [+OK, 1]], on: tracker }
          - wait: 3ms
          - use: watched write
            with: { keys: k, write: $command $arguments, reply: $reply, transaction: $transaction }
          - use: invalidated
          - use: announced
            with: { events: "$(concat(list(list('set', 'k'), list('expire', 'k'), list('expired', 'k')), events))" }
      - name: INFO counts the expiry that $command $arguments meets
        internals: true
        steps:
          - use: $given
          - pipeline: [MULTI: +OK, SET k v PX 1: +QUEUED, CONFIG RESETSTAT: +QUEUED, EXEC: [+OK, +OK]]
          - wait: 3ms
          - use: counted
            with:
              { command: $command, arguments: $arguments, reply: $reply, changes: $changes, hits: $hits, misses: $misses,
                errors: $errors, expired: 1 }

  # Valkey counts a miss for this one.
  - name: $command
    only: redis
    each:
      - [command, arguments, given, reply, ttl, transaction, events, changes, hits, misses, errors]
      - [HGETEX, k EX 100 FIELDS 1 a, hashes, [null], -2, [], [], 0, 0, 0, 0]
    cases: *cases
  - name: $command
    only: valkey
    each:
      - [command, arguments, given, reply, ttl, transaction, events, changes, hits, misses, errors]
      - [HGETEX, k EX 10 FIELDS 1 a, hashes, [null], -2, [], [], 0, 0, 1, 0]
    cases: *cases
