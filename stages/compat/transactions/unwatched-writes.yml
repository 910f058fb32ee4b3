# A write that changes nothing leaves a transaction that watches its key alone. The key `new` does not exist.
import: groups.yml

stages:
  - name: $command
    each:
      - [command, arguments, given, watched]
      - [SET, k v NX, strings, k]
      - [SET, new v XX, strings, new]
      - [SETNX, k v, strings, k]
      - [MSETNX, new v k v, strings, new]
      - [GETDEL, new, strings, new]
      - [GETEX, k, strings, k]
      - [GETEX, k PERSIST, strings, k]
      - [SETRANGE, k 0 "", strings, k]
      - [SETBIT, k 0 0, strings, k]
      - [BITFIELD, k GET u8 0, strings, k]
      - [BITOP, NOT other k, strings, k]
      - [BITOP, OR new missing, strings, new]
      - [DEL, new, strings, new]
      - [UNLINK, new, strings, new]
      - [EXPIRE, new 100, strings, new]
      - [EXPIRE, k 100 XX, strings, k]
      - [PEXPIRE, k 100000 GT, strings, k]
      - [PERSIST, k, strings, k]
      - [TOUCH, k, strings, k]
      - [RENAME, k k, strings, k]
      - [RENAMENX, other k, strings, k]
      - [RENAMENX, k other, strings, k]
      - [COPY, other k, strings, k]
      - [COPY, k new, strings, k]
      - [MOVE, new 1, strings, new]
      - [EXPIREAT, k 9999999999 NX, expiring strings, k]
      - [PEXPIREAT, k 9999999999000 LT, expiring strings, k]
      - [LPUSHX, new v, lists, new]
      - [RPUSHX, new v, lists, new]
      - [LINSERT, k BEFORE 9 v, lists, k]
      - [LREM, k 0 9, lists, k]
      - [LTRIM, new 0 1, lists, new]
      - [LPOP, k 0, lists, k]
      - [RPOP, new, lists, new]
      - [LMPOP, 2 other k LEFT, lists, k]
      - [BLPOP, other k 1, lists, k]
      - [LMOVE, new k LEFT LEFT, lists, k]
      - [RPOPLPUSH, new k, lists, k]
      - [SORT, k STORE other, lists, k]
      - [HSETNX, k a 5, hashes, k]
      - [HDEL, k c, hashes, k]
      - [SADD, k a, sets, k]
      - [SREM, k c, sets, k]
      - [SPOP, k 0, sets, k]
      - [SMOVE, k other z, sets, k]
      - [SMOVE, other k b, sets, k]
      - [SUNIONSTORE, other k, sets, k]
      - [SINTERSTORE, new k missing, sets, new]
      - [SDIFFSTORE, new k k, sets, new]
      - [ZADD, k 1 a, sorted sets, k]
      - [ZADD, k NX 5 a, sorted sets, k]
      - [ZADD, k XX 5 c, sorted sets, k]
      - [ZADD, k GT 0 a, sorted sets, k]
      - [ZINCRBY, k 0 a, sorted sets, k]
      - [ZREM, k c, sorted sets, k]
      - [ZREMRANGEBYRANK, k 5 9, sorted sets, k]
      - [ZREMRANGEBYSCORE, k 5 9, sorted sets, k]
      - [ZREMRANGEBYLEX, k (x +, sorted sets, k]
      - [ZPOPMIN, k 0, sorted sets, k]
      - [ZPOPMAX, new, sorted sets, new]
      - [ZMPOP, 2 other k MIN, sorted sets, k]
      - [ZUNIONSTORE, other 1 k, sorted sets, k]
      - [ZINTERSTORE, new 2 k missing, sorted sets, new]
      - [ZDIFFSTORE, new 2 k k, sorted sets, new]
      - [ZRANGESTORE, new k 5 9, sorted sets, new]
      - [GEOADD, k 1 1 a, places, k]
      - [GEOADD, k NX 3 3 a, places, k]
      - [GEORADIUS, k 1 1 1 km, places, k]
      - [GEOSEARCHSTORE, new k FROMLONLAT 9 9 BYRADIUS 1 km, places, new]
      - [PFADD, k a, counters, k]
      - [PFMERGE, other k, counters, k]
      - [XADD, new NOMKSTREAM 1-0 f v, streams, new]
      - [XDEL, k 9-0, streams, k]
      - [XTRIM, k MAXLEN 5, streams, k]
      - [XACK, k g 9-0, pending entries, k]
      - [XCLAIM, k g alice 0 9-0, pending entries, k]
      - [XGROUP DESTROY, k none, pending entries, k]
    cases:
      - name: $command $arguments does not abort a transaction that watches $watched
        steps:
          - use: $given
          - { WATCH $watched: +OK, on: watcher }
          - $command $arguments: { any: reply }
            lenient: Only its effect is checked here.
          - { use: the transaction runs, on: watcher }

  - name: $command
    each:
      - [command, arguments, given, watched]
      - [SET, k v EX 0, strings, k]
      - [INCRBY, k 9223372036854775807, strings, k]
      - [INCRBYFLOAT, k inf, strings, k]
      - [LPUSH, k v, strings, k]
      - [SETBIT, k 0 2, strings, k]
      - [RENAME, new k, strings, k]
      - [LSET, k 9 v, lists, k]
      - [APPEND, k v, lists, k]
      - [HINCRBY, k a 9223372036854775807, hashes, k]
      - [ZADD, k 5 a x b, sorted sets, k]
      - [ZUNIONSTORE, k 1 other WEIGHTS x, sorted sets, k]
      - [XADD, k 1-0 f v, streams, k]
    cases:
      - name: the refused $command $arguments does not abort a transaction that watches $watched
        steps:
          - use: $given
          - { WATCH $watched: +OK, on: watcher }
          - $command $arguments: { any: error }
          - { use: the transaction runs, on: watcher }
