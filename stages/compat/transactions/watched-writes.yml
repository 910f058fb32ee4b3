# Every way to change a key aborts a transaction that watches it. The key `new` does not exist beforehand.
import: groups.yml

stages:
  - name: $command
    each:
      - [command, arguments, given, watched]
      - [SET, k 10, strings, k]
      - [SET, new v NX, strings, new]
      - [SET, k v XX GET, strings, k]
      - [SETNX, new v, strings, new]
      - [SETEX, k 100 v, strings, k]
      - [PSETEX, k 100000 v, strings, k]
      - [MSET, other v k v, strings, k]
      - [MSETNX, new v, strings, new]
      - [GETSET, k v, strings, k]
      - [GETDEL, k, strings, k]
      - [GETEX, k EX 100, strings, k]
      - [APPEND, k v, strings, k]
      - [SETRANGE, k 0 v, strings, k]
      - [INCR, k, strings, k]
      - [DECR, k, strings, k]
      - [INCRBY, k 0, strings, k]
      - [DECRBY, k 1, strings, k]
      - [INCRBYFLOAT, k 0.5, strings, k]
      - [SETBIT, k 0 1, strings, k]
      - [BITFIELD, k SET u8 0 1, strings, k]
      - [BITOP, NOT k other, strings, k]
      - [BITOP, OR k new, strings, k]
      - [DEL, other k, strings, k]
      - [UNLINK, k, strings, k]
      - [EXPIRE, k 100, strings, k]
      - [EXPIRE, k -1, strings, k]
      - [PEXPIRE, k 100000, strings, k]
      - [EXPIREAT, k 9999999999, strings, k]
      - [PEXPIREAT, k 1, strings, k]
      - [RENAME, k new, strings, k]
      - [RENAME, other k, strings, k]
      - [RENAMENX, k new, strings, k]
      - [RENAMENX, k new, strings, new]
      - [COPY, other k REPLACE, strings, k]
      - [COPY, k new, strings, new]
      - [MOVE, k 1, strings, k]
      - [PERSIST, k, expiring strings, k]
      - [GETEX, k PERSIST, expiring strings, k]
      - [LPUSH, k v, lists, k]
      - [RPUSH, new v, lists, new]
      - [LPUSHX, k v, lists, k]
      - [RPUSHX, k v, lists, k]
      - [LINSERT, k BEFORE 2 v, lists, k]
      - [LSET, k 0 v, lists, k]
      - [LREM, k 0 1, lists, k]
      - [LTRIM, k 1 -1, lists, k]
      - [LPOP, k, lists, k]
      - [RPOP, k 2, lists, k]
      - [LMPOP, 2 new k LEFT, lists, k]
      - [BLPOP, k 1, lists, k]
      - [BRPOP, k 1, lists, k]
      - [BLMPOP, 1 1 k RIGHT, lists, k]
      - [LMOVE, k other LEFT LEFT, lists, k]
      - [LMOVE, other k LEFT LEFT, lists, k]
      - [RPOPLPUSH, k k, lists, k]
      - [RPOPLPUSH, other new, lists, new]
      - [BLMOVE, k other LEFT LEFT 1, lists, k]
      - [BRPOPLPUSH, other k 1, lists, k]
      - [SORT, other STORE k, lists, k]
      - [SORT, new STORE k, lists, k]
      - [HSET, k a 1, hashes, k]
      - [HMSET, k c 3, hashes, k]
      - [HSETNX, k c 3, hashes, k]
      - [HDEL, k a, hashes, k]
      - [HDEL, k a b, hashes, k]
      - [HINCRBY, k a 1, hashes, k]
      - [HINCRBYFLOAT, k a 0.5, hashes, k]
      - [SADD, k c, sets, k]
      - [SREM, k a, sets, k]
      - [SPOP, k, sets, k]
      - [SPOP, k 5, sets, k]
      - [SMOVE, k other a, sets, k]
      - [SMOVE, other k c, sets, k]
      - [SUNIONSTORE, k other, sets, k]
      - [SINTERSTORE, k other, sets, k]
      - [SINTERSTORE, k new, sets, k]
      - [SDIFFSTORE, k other, sets, k]
      - [SDIFFSTORE, k other other, sets, k]
      - [ZADD, k 3 c, sorted sets, k]
      - [ZADD, k 5 a, sorted sets, k]
      - [ZINCRBY, k 1 a, sorted sets, k]
      - [ZREM, k a, sorted sets, k]
      - [ZREMRANGEBYRANK, k 0 0, sorted sets, k]
      - [ZREMRANGEBYSCORE, k 1 2, sorted sets, k]
      - [ZREMRANGEBYLEX, k - +, sorted sets, k]
      - [ZPOPMIN, k, sorted sets, k]
      - [ZPOPMAX, k 2, sorted sets, k]
      - [ZMPOP, 1 k MIN, sorted sets, k]
      - [BZPOPMIN, k 1, sorted sets, k]
      - [BZPOPMAX, k 1, sorted sets, k]
      - [BZMPOP, 1 1 k MAX, sorted sets, k]
      - [ZUNIONSTORE, k 1 other, sorted sets, k]
      - [ZINTERSTORE, k 1 other, sorted sets, k]
      - [ZINTERSTORE, k 1 new, sorted sets, k]
      - [ZDIFFSTORE, k 1 other, sorted sets, k]
      - [ZRANGESTORE, k other 0 -1, sorted sets, k]
      - [ZRANGESTORE, k new 0 -1, sorted sets, k]
      - [GEOADD, k 3 3 a, places, k]
      - [GEOSEARCHSTORE, k other FROMMEMBER b BYRADIUS 1 km, places, k]
      - [GEOSEARCHSTORE, k other FROMLONLAT 9 9 BYRADIUS 1 km, places, k]
      - [GEORADIUS, other 2 2 1 km STORE k, places, k]
      - [GEORADIUSBYMEMBER, other b 1 km STOREDIST k, places, k]
      - [PFADD, k b, counters, k]
      - [PFADD, new, counters, new]
      - [PFMERGE, k other, counters, k]
      - [XADD, k 2-0 f v, streams, k]
      - [XDEL, k 1-0, streams, k]
      - [XTRIM, k MAXLEN 0, streams, k]
      - [XGROUP CREATE, new g $ MKSTREAM, streams, new]
    cases:
      - &aborts
        name: $command $arguments aborts a transaction that watches $watched
        steps:
          - use: $given
          - { WATCH $watched: +OK, on: watcher }
          - $command $arguments: { any: reply }
            lenient: Only its effect is checked here.
          - { use: the transaction is aborted, on: watcher }

  - name: $command
    each:
      - [command, arguments, given, watched]
      - [HEXPIRE, k 100 FIELDS 1 a, hashes, k]
      - [HPEXPIRE, k 0 FIELDS 1 a, hashes, k]
      - [HEXPIREAT, k 9999999999 FIELDS 1 a, hashes, k]
      - [HPEXPIREAT, k 1 FIELDS 1 a, hashes, k]
    cases:
      - *aborts

  - name: $command
    each:
      - [command, arguments, given, watched]
      - [HGETDEL, k FIELDS 1 a, hashes, k]
      - [HGETEX, k EX 100 FIELDS 1 a, hashes, k]
      - [HSETEX, k FIELDS 1 a 5, hashes, k]
    cases:
      - *aborts

  - name: $command
    since: 8.2
    each:
      - [command, arguments, given, watched]
      - [XDELEX, k IDS 1 1-0, pending entries, k]
      - [XACKDEL, k g IDS 1 1-0, pending entries, k]
    cases:
      - *aborts
