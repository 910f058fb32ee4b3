# Writes that leave everything as it was. The keys `new` and `missing` do not exist.
import: groups.yml

groups:
  wrong types:
    - pipeline: [SET text a: +OK, RPUSH list 1 a: 2]

  # No message is due, so one client can watch, track and listen. Any would come before its MULTI's reply.
  unnoticed:
    # Redis 6.2 cannot tell an exact expiry time.
    - { remember: data, since: 7.0 }
    - on: observer
      pipeline:
        - CONFIG SET notify-keyspace-events EA: +OK
        - HELLO 3: { any: map }
        - CLIENT TRACKING ON BCAST: +OK
        - WATCH k other new: +OK
        - PSUBSCRIBE __keyevent@0__:*: { push: [psubscribe, __keyevent@0__:*, 1] }
    - $steps
    - { holds: $data, since: 7.0 }
    - { pipeline: [MULTI: +OK, EXEC: []], on: observer }

stages:
  # Writes that find nothing to do.
  - name: $command
    each:
      - [command, arguments, given, reply, hits, misses]
      - [SET, k v NX, strings, null, 0, 0]
      - [SET, new v XX GET, strings, null, 0, 1]
      - [SETNX, k v, strings, 0, 0, 0]
      - [MSETNX, new v k v, strings, 0, 0, 0]
      - [GETDEL, new, strings, null, 0, 1]
      - [GETEX, k, strings, "10", 1, 0]
      - [GETEX, k PERSIST, strings, "10", 1, 0]
      - [SETRANGE, k 9 "", strings, 2, 0, 0]
      - [SETRANGE, new 9 "", strings, 0, 0, 0]
      - [SETBIT, k 0 0, strings, 0, 0, 0]
      - [BITFIELD, k GET u8 0, strings, [49], 1, 0]
      - [BITFIELD, k SET u8 0 49, strings, [49], 0, 0]
      - [BITFIELD, k OVERFLOW FAIL INCRBY u8 0 255, strings, [null], 0, 0]
      - [BITOP, OR new missing, strings, 0, 0, 1]
      - [DEL, new, strings, 0, 0, 0]
      - [UNLINK, new, strings, 0, 0, 0]
      - [EXPIRE, new 100, strings, 0, 0, 0]
      - [PERSIST, k, strings, 0, 0, 0]
      - [RENAME, k k, strings, +OK, 0, 0]
      - [RENAMENX, other k, strings, 0, 0, 0]
      - [COPY, other k, strings, 0, 1, 0]
      - [COPY, new k REPLACE, strings, 0, 0, 1]
      - [MOVE, new 1, strings, 0, 0, 0]
      - [EXPIRE, k 200 NX, expiring strings, 0, 0, 0]
      - [PEXPIRE, k 1 GT, expiring strings, 0, 0, 0]
      - [EXPIREAT, k 4102444800 LT, expiring strings, 0, 0, 0]
      - [PEXPIREAT, k 1 NX, expiring strings, 0, 0, 0]
      - [LPUSHX, new a, lists, 0, 0, 0]
      - [RPUSHX, new a, lists, 0, 0, 0]
      - [LINSERT, k BEFORE 9 a, lists, -1, 0, 0]
      - [LREM, k 0 9, lists, 0, 0, 0]
      - [LTRIM, new 0 1, lists, +OK, 0, 0]
      - [LPOP, k 0, lists, [], 0, 0]
      - [RPOP, k 0, lists, [], 0, 0]
      - [LMOVE, new k LEFT LEFT, lists, null, 0, 0]
      - [RPOPLPUSH, new k, lists, null, 0, 0]
      - [BLPOP, new 0.002, lists, { nil: array }, 0, 0]
      - [BRPOP, new 0.002, lists, { nil: array }, 0, 0]
      - [BLMOVE, new k LEFT LEFT 0.002, lists, { nil: array }, 0, 0]
      - [BRPOPLPUSH, new k 0.002, lists, { nil: array }, 0, 0]
      - [SORT, missing STORE new, lists, 0, 0, 1]
      - [HSETNX, k a 5, hashes, 0, 0, 0]
      - [HDEL, k c, hashes, 0, 0, 0]
      - [SADD, k a b, sets, 0, 0, 0]
      - [SREM, k c, sets, 0, 0, 0]
      - [SPOP, k 0, sets, [], 0, 0]
      - [SMOVE, k other z, sets, 0, 0, 0]
      - [SMOVE, k k a, sets, 1, 0, 0]
      - [SINTERSTORE, new k missing, sets, 0, 1, 1]
      - [SUNIONSTORE, new missing, sets, 0, 0, 1]
      - [SDIFFSTORE, new k k, sets, 0, 2, 0]
      - [ZADD, k 1 a, sorted sets, 0, 0, 0]
      - [ZADD, k NX 5 a, sorted sets, 0, 0, 0]
      - [ZADD, k GT CH 0 a, sorted sets, 0, 0, 0]
      - [ZADD, k LT INCR 1 a, sorted sets, null, 0, 0]
      - [ZADD, new XX 1 a, sorted sets, 0, 0, 0]
      - [ZINCRBY, k 0 a, sorted sets, "1", 0, 0]
      - [ZREM, k c, sorted sets, 0, 0, 0]
      - [ZREMRANGEBYRANK, k 5 9, sorted sets, 0, 0, 0]
      - [ZREMRANGEBYSCORE, k 5 9, sorted sets, 0, 0, 0]
      - [ZREMRANGEBYLEX, k (x +, sorted sets, 0, 0, 0]
      - [ZPOPMIN, k 0, sorted sets, [], 0, 0]
      - [ZPOPMAX, k 0, sorted sets, [], 0, 0]
      - [BZPOPMIN, new 0.002, sorted sets, { nil: array }, 0, 0]
      - [BZPOPMAX, new 0.002, sorted sets, { nil: array }, 0, 0]
      - [ZUNIONSTORE, new 1 missing, sorted sets, 0, 0, 1]
      - [ZINTERSTORE, new 2 k missing, sorted sets, 0, 1, 1]
      - [ZDIFFSTORE, new 2 k k, sorted sets, 0, 2, 0]
      - [ZRANGESTORE, new k 5 9, sorted sets, 0, 1, 0]
      - [GEOADD, k 1 1 a, places, 0, 0, 0]
      - [GEOADD, k XX 3 3 c, places, 0, 0, 0]
      - [GEOSEARCHSTORE, new k FROMLONLAT 9 9 BYRADIUS 1 km, places, 0, 1, 0]
      - [GEORADIUS, k 9 9 1 km STORE new, places, 0, 1, 0]
      - [GEORADIUSBYMEMBER, missing a 1 km STORE new, places, 0, 0, 1]
      - [PFADD, k a, counters, 0, 0, 0]
      - [PFADD, k, counters, 0, 0, 0]
      - [XADD, new NOMKSTREAM 1-0 f v, pending entries, null, 0, 0]
      - [XDEL, k 9-0, pending entries, 0, 0, 0]
      - [XTRIM, k MAXLEN 2, pending entries, 0, 0, 0]
      - [XACK, k g 2-0, pending entries, 0, 1, 0]
      - [XCLAIM, k g alice 0 9-0, pending entries, [], 1, 0]
      - [XAUTOCLAIM, k g alice 999999 -, pending entries, [0-0, [], []], 1, 0]
      - [XGROUP DESTROY, k h, pending entries, 0, 0, 0]
      - [XGROUP CREATECONSUMER, k g alice, pending entries, 0, 0, 0]
      - [XGROUP DELCONSUMER, k g bob, pending entries, 0, 0, 0]
      - [LMPOP, 1 new LEFT, lists, { nil: array }, 0, 0]
      - [BLMPOP, 0.002 1 new LEFT, lists, { nil: array }, 0, 0]
      - [ZMPOP, 1 new MIN, sorted sets, { nil: array }, 0, 0]
      - [BZMPOP, 0.002 1 new MIN, sorted sets, { nil: array }, 0, 0]
      - [DELEX, k IFEQ 11, strings, 0, 1, 0]
      - [DELIFEQ, k 11, strings, 0, 0, 0]
      - [MSETEX, 2 new v k v NX, strings, 0, 0, 0]
      - [HEXPIRE, k 100 XX FIELDS 2 a c, hashes, [0, -2], 0, 0]
      - [HPEXPIRE, k 100 GT FIELDS 1 a, hashes, [0], 0, 0]
      - [HEXPIREAT, k 1 FIELDS 1 c, hashes, [-2], 0, 0]
      - [HPEXPIREAT, k 1 XX FIELDS 1 a, hashes, [0], 0, 0]
      - [HPERSIST, k FIELDS 1 a, hashes, [-1], 0, 0]
      - [HGETDEL, k FIELDS 1 c, hashes, [null], 0, 0]
      - [HSETEX, k FNX FIELDS 2 c 3 a 5, hashes, 0, 0, 0]
      - [HSETEX, new FXX FIELDS 1 a 1, hashes, 0, 0, 0]
      - [XDELEX, k ACKED IDS 1 1-0, pending entries, [2], 0, 0]
      - [XACKDEL, k g IDS 1 9-0, pending entries, [-1], 1, 0]
      - [XNACK, k g FAIL IDS 1 9-0, pending entries, 0, 0, 0]
      - [ARDEL, k 9, arrays, 0, 0, 0]
      - [ARDELRANGE, k 5 9, arrays, 0, 0, 0]
      - [ARSEEK, new 5, arrays, 0, 0, 0]
    cases: &idle
      - name: $command $arguments changes nothing, and nobody is told of it
        steps:
          - use: $given
          - { use: unnoticed, with: { steps: [$command $arguments: $reply] } }
      - name: INFO counts no change for $command $arguments
        internals: true
        steps:
          - use: $given
          - CONFIG RESETSTAT: +OK
          - use: counted
            with: { command: $command, arguments: $arguments, reply: $reply, hits: $hits, misses: $misses }

  # Writes that are refused, where possible for a later argument or key, when part of the work could have been done.
  - name: $command
    each:
      - [command, arguments, given, code, hits, misses]
      - [SET, k v EX 0, expiring strings, ERR, 0, 0]
      - [SET, list v GET, expiring strings, WRONGTYPE, 1, 0]
      - [SETEX, k 0 v, expiring strings, ERR, 0, 0]
      - [PSETEX, k -1 v, expiring strings, ERR, 0, 0]
      - [MSET, k v other, expiring strings, ERR, 0, 0]
      - [MSETNX, new v other, expiring strings, ERR, 0, 0]
      - [GETSET, list v, expiring strings, WRONGTYPE, 1, 0]
      - [GETDEL, list, expiring strings, WRONGTYPE, 1, 0]
      - [APPEND, list v, expiring strings, WRONGTYPE, 0, 0]
      - [SETRANGE, k 536870912 v, expiring strings, ERR, 0, 0]
      - [INCR, text, expiring strings, ERR, 0, 0]
      - [DECR, text, expiring strings, ERR, 0, 0]
      - [INCRBY, k 9223372036854775807, expiring strings, ERR, 0, 0]
      - [DECRBY, k -9223372036854775807, expiring strings, ERR, 0, 0]
      - [INCRBYFLOAT, k inf, expiring strings, ERR, 0, 0]
      - [SETBIT, k 99 2, expiring strings, ERR, 0, 0]
      - [BITFIELD, k SET u8 0 1 SET u64 0 1, expiring strings, ERR, 0, 0]
      - [BITOP, AND k other list, expiring strings, WRONGTYPE, 2, 0]
      - [EXPIRE, k 9223372036854775807, expiring strings, ERR, 0, 0]
      - [PEXPIRE, k 1 NX XX, expiring strings, ERR, 0, 0]
      - [EXPIREAT, k x, expiring strings, ERR, 0, 0]
      - [PEXPIREAT, k 1 GT LT, expiring strings, ERR, 0, 0]
      - [RENAME, new k, expiring strings, ERR, 0, 0]
      - [RENAMENX, new k, expiring strings, ERR, 0, 0]
      - [COPY, other k REPLACE DB 9999, expiring strings, ERR, 0, 0]
      - [MOVE, k 9999, expiring strings, ERR, 0, 0]
      - [RESTORE, k 0 $payload, dumped strings, BUSYKEY, 0, 0]
      - [RESTORE, k 0 damaged REPLACE, expiring strings, ERR, 0, 0]
      - [LPUSH, text a, lists, WRONGTYPE, 0, 0]
      - [RPUSH, text a, lists, WRONGTYPE, 0, 0]
      - [LPUSHX, text a, lists, WRONGTYPE, 0, 0]
      - [RPUSHX, text a, lists, WRONGTYPE, 0, 0]
      - [LINSERT, k NEAR 1 a, lists, ERR, 0, 0]
      - [LSET, k 2 a, lists, ERR, 0, 0]
      - [LREM, k x 1, lists, ERR, 0, 0]
      - [LTRIM, k 1 x, lists, ERR, 0, 0]
      - [LPOP, k -1, lists, ERR, 0, 0]
      - [RPOP, k x, lists, ERR, 0, 0]
      - [BLPOP, text k 1, lists, WRONGTYPE, 0, 0]
      - [BRPOP, new text k 1, lists, WRONGTYPE, 0, 0]
      - [LMOVE, k text LEFT LEFT, lists, WRONGTYPE, 0, 0]
      - [BLMOVE, k text LEFT LEFT 1, lists, WRONGTYPE, 0, 0]
      - [RPOPLPUSH, k text, lists, WRONGTYPE, 0, 0]
      - [BRPOPLPUSH, k text 1, lists, WRONGTYPE, 0, 0]
      - [SORT, list STORE k, lists, ERR, 1, 0]
      - [SORT, text STORE k, lists, WRONGTYPE, 1, 0]
      - [HSET, k a 5 c, hashes, ERR, 0, 0]
      - [HMSET, k c 3 d, hashes, ERR, 0, 0]
      - [HSETNX, text a 1, hashes, WRONGTYPE, 0, 0]
      - [HDEL, text a, hashes, WRONGTYPE, 0, 0]
      - [HINCRBY, k a 9223372036854775807, hashes, ERR, 0, 0]
      - [HINCRBY, k c x, hashes, ERR, 0, 0]
      - [HINCRBYFLOAT, k c x, hashes, ERR, 0, 0]
      - [HINCRBYFLOAT, k a inf, hashes, ERR, 0, 0]
      - [SADD, text a, sets, WRONGTYPE, 0, 0]
      - [SREM, text a, sets, WRONGTYPE, 0, 0]
      - [SPOP, k -1, sets, ERR, 0, 0]
      - [SMOVE, k text a, sets, WRONGTYPE, 0, 0]
      - [SUNIONSTORE, k other text, sets, WRONGTYPE, 2, 0]
      - [SINTERSTORE, k new text, sets, WRONGTYPE, 1, 1]
      - [SDIFFSTORE, k other new text, sets, WRONGTYPE, 2, 1]
      - [ZADD, k 5 a x b, sorted sets, ERR, 0, 0]
      - [ZADD, new 1 a nan b, sorted sets, ERR, 0, 0]
      - [ZINCRBY, k x c, sorted sets, ERR, 0, 0]
      - [ZREM, text a, sorted sets, WRONGTYPE, 0, 0]
      - [ZREMRANGEBYRANK, k 0 x, sorted sets, ERR, 0, 0]
      - [ZREMRANGEBYSCORE, k 0 x, sorted sets, ERR, 0, 0]
      - [ZREMRANGEBYLEX, k - x, sorted sets, ERR, 0, 0]
      - [ZPOPMIN, k -1, sorted sets, ERR, 0, 0]
      - [ZPOPMAX, k x, sorted sets, ERR, 0, 0]
      - [BZPOPMIN, text k 1, sorted sets, WRONGTYPE, 0, 0]
      - [BZPOPMAX, k x, sorted sets, ERR, 0, 0]
      - [ZUNIONSTORE, k 2 other text, sorted sets, WRONGTYPE, 2, 0]
      - [ZUNIONSTORE, k 2 k other WEIGHTS 1 x, sorted sets, ERR, 2, 0]
      - [ZINTERSTORE, k 2 new text, sorted sets, WRONGTYPE, 1, 1]
      - [ZINTERSTORE, k 1 other AGGREGATE x, sorted sets, ERR, 1, 0]
      - [ZDIFFSTORE, k 2 other text, sorted sets, WRONGTYPE, 2, 0]
      - [ZRANGESTORE, k other x 1 BYSCORE, sorted sets, ERR, 0, 0]
      - [ZRANGESTORE, k other - x BYLEX, sorted sets, ERR, 0, 0]
      - [ZRANGESTORE, k text 0 -1, sorted sets, WRONGTYPE, 1, 0]
      - [ZINCRBY, k -inf a, infinite score, ERR, 0, 0]
      - [ZADD, k INCR -inf a, infinite score, ERR, 0, 0]
      - [GEOADD, k 3 3 a 181 0 c, places, ERR, 0, 0]
      - [GEOSEARCHSTORE, k other FROMMEMBER z BYRADIUS 1 km, places, ERR, 1, 0]
      - [GEOSEARCHSTORE, k text FROMLONLAT 2 2 BYRADIUS 1 km, places, WRONGTYPE, 1, 0]
      - [GEORADIUS, other 2 2 1 km STORE k WITHDIST, places, ERR, 1, 0]
      - [GEORADIUSBYMEMBER, other z 1 km STORE k, places, ERR, 1, 0]
      - [PFADD, text a, counters, WRONGTYPE, 0, 0]
      - [PFMERGE, k other text, counters, WRONGTYPE, 3, 0]
      - [PFMERGE, new other list, counters, WRONGTYPE, 2, 1]
      - [XADD, k MAXLEN 0 2-0 f v, pending entries, ERR, 0, 0]
      - [XADD, new 0-0 f v, pending entries, ERR, 0, 0]
      - [XADD, k MAXLEN 0 3-0 f v g, pending entries, ERR, 0, 0]
      - [XDEL, k 1-0 x, pending entries, ERR, 0, 0]
      - [XTRIM, k MAXLEN 0 LIMIT 1, pending entries, ERR, 0, 0]
      - [XSETID, k 1-0, pending entries, ERR, 0, 0]
      - [XACK, k g 1-0 x, pending entries, ERR, 1, 0]
      - [XCLAIM, k g bob 0 1-0 RETRYCOUNT x, pending entries, ERR, 1, 0]
      - [XAUTOCLAIM, k g bob 0 - COUNT 0, pending entries, ERR, 1, 0]
      - [XREADGROUP, GROUP g bob STREAMS k new > >, pending entries, NOGROUP, 1, 1]
      - [XGROUP CREATE, k g $, pending entries, BUSYGROUP, 0, 0]
      - [XGROUP CREATE, new g x MKSTREAM, pending entries, ERR, 0, 0]
      - [XGROUP SETID, k g x, pending entries, ERR, 0, 0]
      - [XGROUP DESTROY, text g, pending entries, WRONGTYPE, 0, 0]
      - [XGROUP CREATECONSUMER, k h bob, pending entries, NOGROUP, 0, 0]
      - [XGROUP DELCONSUMER, k h alice, pending entries, NOGROUP, 0, 0]
      - [LMPOP, 2 text k LEFT, lists, WRONGTYPE, 0, 0]
      - [BLMPOP, 1 1 k LEFT COUNT 0, lists, ERR, 0, 0]
      - [ZMPOP, 2 text k MIN, sorted sets, WRONGTYPE, 0, 0]
      - [BZMPOP, 1 1 k MIN COUNT 0, sorted sets, ERR, 0, 0]
      - [MSETEX, 2 k v other v EX 0, expiring strings, ERR, 0, 0]
      - [DELEX, list IFEQ a, expiring strings, ERR, 1, 0]
      - [INCREX, text, expiring strings, ERR, 0, 0]
      - [HEXPIRE, k 0 FIELDS 3 a b, hashes, ERR, 0, 0]
      - [HPEXPIRE, k -1 FIELDS 1 a, hashes, ERR, 0, 0]
      - [HEXPIREAT, text 1 FIELDS 1 a, hashes, WRONGTYPE, 0, 0]
      - [HPEXPIREAT, k x FIELDS 1 a, hashes, ERR, 0, 0]
      - [HPERSIST, text FIELDS 1 a, hashes, WRONGTYPE, 0, 0]
      - [HGETDEL, k FIELDS 3 a b, hashes, ERR, 0, 0]
      - [HSETEX, k FIELDS 2 a 5 c, hashes, ERR, 0, 0]
      - [XDELEX, k IDS 2 1-0 x, pending entries, ERR, 0, 0]
      - [XACKDEL, k g IDS 2 1-0 x, pending entries, ERR, 1, 0]
      - [XNACK, k g FAIL IDS 2 1-0 x, pending entries, ERR, 0, 0]
      - [XCFGSET, k IDMP-MAXSIZE 5 IDMP-DURATION 0, pending entries, ERR, 0, 0]
      - [XIDMPRECORD, k producer message 9-0, pending entries, ERR, 0, 0]
      - [ARSET, text 0 x, arrays, WRONGTYPE, 0, 0]
      - [ARMSET, k 0 x -1 y, arrays, ERR, 0, 0]
      - [ARINSERT, text x, arrays, WRONGTYPE, 0, 0]
      - [ARRING, k 0 x, arrays, ERR, 0, 0]
      - [ARDEL, k 0 x, arrays, ERR, 0, 0]
      - [ARDELRANGE, k 0 0 1 x, arrays, ERR, 0, 0]
      - [ARSEEK, k x, arrays, ERR, 0, 0]
    cases: &refused
      - name: the refused $command $arguments changes nothing, and nobody is told of it
        steps:
          - use: $given
          - use: wrong types
          - use: unnoticed
            with:
              steps:
                - pipeline:
                    - $command $arguments: &error { error: $code ... }
                    - MULTI: +OK
                    - $command $arguments: +QUEUED
                    - EXEC: [*error]
      - name: INFO counts an error and no change for $command $arguments
        internals: true
        steps:
          - use: $given
          - use: wrong types
          - CONFIG RESETSTAT: +OK
          - use: counted
            with: { command: $command, arguments: $arguments, reply: *error, hits: $hits, misses: $misses, errors: 1 }
          - check: $after
            is: { info: { errorstat_$code: count=1 } }

  # Valkey counts other hits for these.
  - name: $command
    only: redis
    each:
      - [command, arguments, given, reply, hits, misses]
      - [HGETEX, k PERSIST FIELDS 1 a, hashes, ["1"], 0, 0]
    cases: *idle
  - name: $command
    only: redis
    each:
      - [command, arguments, given, code, hits, misses]
      - [GETEX, k EX 0, expiring strings, ERR, 1, 0]
      - [HGETEX, k EX x FIELDS 1 a, hashes, ERR, 0, 0]
    cases: *refused
  - name: $command
    only: valkey
    each:
      - [command, arguments, given, reply, hits, misses]
      - [HGETEX, k PERSIST FIELDS 1 b, hashes, ["2"], 1, 0]
    cases: *idle
