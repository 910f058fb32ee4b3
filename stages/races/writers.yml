# Each command that changes keys, against itself, against the `rivals` that can disturb it, and under the eyes of a reader.
tables:
  - &key
    group: keys
    keys: [a]
    given: SET a 1 EX 5000
    rivals: [SET a 2, APPEND a 3, GETDEL a, PERSIST a]
    reader: MGET a a
    afterwards: []
  - &dated-key
    group: keys
    keys: [a]
    given: SET a 1 EXAT 4200000000
    rivals: [EXPIREAT a 4400000000 GT, SET a 2, APPEND a 3, GETDEL a]
    reader: EXPIRETIME a
    afterwards: EXPIRETIME a
  - &two-keys
    group: keys
    keys: [a, b]
    given: MSET a 1 b 2
    rivals: [MSET b 3 a 4, APPEND a 5, APPEND b 6, DEL b a, RENAME b a]
    reader: MGET a b
    afterwards: []
  - &free-name
    group: keys
    keys: [a, b, c]
    given: MSET a 1 c 2
    rivals: [SETNX b 3, APPEND a 4, GETDEL a, RENAMENX c b]
    reader: MGET a b
    afterwards: []
  - &string
    group: strings
    keys: [a]
    given: SET a 10
    rivals: [SET a 500, APPEND a 7, GETDEL a, EXPIRE a 5000]
    reader: GET a
    afterwards: []
  - &strings
    group: strings
    keys: [a, b]
    given: MSET a 1 b 2
    rivals: [MSET b 3 a 4, APPEND b 5, DEL b a]
    reader: MGET a b
    afterwards: []
  - &bitmap
    group: bitmaps
    keys: [a]
    given: SET a 00
    rivals: [SETBIT a 6 1, APPEND a 7, GETDEL a]
    reader: GET a
    afterwards: []
  - &bitmaps
    group: bitmaps
    keys: [a, b]
    given: MSET a 1 b 2
    rivals: [MSET b 48 a 84, APPEND a 7, DEL b a]
    reader: MGET a b
    afterwards: []
  - &hash
    group: hashes
    keys: [a]
    given: HSET a p 1 q 2
    rivals: [HSET a p 50 r 60, HINCRBY a p 7, HDEL a q p, DEL a]
    reader: HGETALL a
    afterwards: []
  - &dated-hash
    group: hashes
    keys: [a]
    given: [HSET a p 1 q 2, HEXPIREAT a 4200000000 FIELDS 2 p q]
    rivals: [HSET a p 50 q 60, HINCRBY a p 7, HDEL a q p]
    reader: HEXPIRETIME a FIELDS 2 p q
    afterwards: HEXPIRETIME a FIELDS 2 p q
  - &aging-hash
    group: hashes
    keys: [a]
    given: HSET a p 1 q 2
    rivals: [HSET a p 50 q 60, HINCRBY a p 7, HDEL a q p]
    reader: HGETALL a
    afterwards: HPERSIST a FIELDS 2 p q
  - &list
    group: lists
    keys: [a]
    given: RPUSH a p q r
    rivals: [LPUSH a x, RPUSH a y, LPOP a 3, LREM a 1 q, DEL a]
    reader: LRANGE a 0 -1
    afterwards: []
  - &lists
    group: lists
    keys: [a, b]
    given: [RPUSH a p q, RPUSH b r]
    rivals: [LPUSH a x, RPUSH b y, LPOP a 2, LMOVE b a RIGHT LEFT, DEL b a]
    reader: LRANGE b 0 -1
    afterwards: []
  - &set
    group: sets
    keys: [a]
    given: SADD a p q
    rivals: [SADD a r x, SREM a q p, DEL a]
    reader: SMEMBERS a
    afterwards: []
  - &sets
    group: sets
    keys: [a, b]
    given: [SADD a p q, SADD b q r]
    rivals: [SADD b x p, SREM a p q, SMOVE b a r, DEL b a]
    reader: SUNION a b
    afterwards: []
  - &sorted-set
    group: sorted-sets
    keys: [a]
    given: ZADD a 1 p 1 q 1 r
    rivals: [ZADD a 1 o 1 s, ZREM a r q p, DEL a]
    reader: ZRANGE a 0 -1 WITHSCORES
    afterwards: []
  - &ranking
    group: sorted-sets
    keys: [a]
    given: ZADD a 1 p 2 q 3 r
    rivals: [ZADD a 0 s 9 p, ZINCRBY a 20 p, ZREM a r q p, DEL a]
    reader: ZRANGE a 0 -1 WITHSCORES
    afterwards: []
  - &rankings
    group: sorted-sets
    keys: [a, b]
    given: [ZADD a 1 p 2 q, ZADD b 3 q 4 r]
    rivals: [ZINCRBY a 20 q, ZADD b 5 p 6 s, ZREM a p q, DEL b a]
    reader: ZUNION 2 a b WITHSCORES
    afterwards: []
  - &array
    group: arrays
    keys: [a]
    given: ARSET a 0 p q r
    rivals: [ARSET a 1 x y z, ARINSERT a w, DEL a]
    reader: ARGETRANGE a 0 5
    afterwards: [ARGETRANGE a 0 9, ARCOUNT a, ARNEXT a]
  - &counters
    group: hyperloglog
    keys: [a, b]
    given: [PFADD a p q, PFADD b r]
    rivals: [PFADD a x y, PFMERGE b a, DEL b a]
    reader: PFCOUNT a
    afterwards: [PFCOUNT a, PFCOUNT b]
  - &places
    group: geo
    keys: [a, b]
    given: [GEOADD a 10 50 p 10.1 50 q, GEOADD b 20 20 r]
    rivals: [GEOADD a 10.2 50 s 30 30 q, ZADD b 1 x, DEL b a]
    reader: ZUNION 2 a b WITHSCORES
    afterwards: []
  - &stream
    group: streams
    keys: [a]
    given: [XADD a 1-1 f p, XADD a 1-2 f q]
    rivals: [XADD a 5-* f x, XDEL a 1-2 1-1, DEL a]
    reader: XRANGE a - +
    afterwards: []
  - &group
    group: streams
    keys: [a]
    given: [XADD a 1-1 f p, XADD a 1-2 f q, XGROUP CREATE a g 0, XREADGROUP GROUP g ann COUNT 1 STREAMS a >]
    rivals: [XREADGROUP GROUP g ben STREAMS a >, XACK a g 1-2 1-1, XCLAIM a g cy 0 1-1, DEL a]
    reader: XINFO GROUPS a
    afterwards: XPENDING a g

stages:
  # `undo` lets the command do its work again.
  - name: $command
    primary_extension_slug: $data.group
    each:
      - [data, command, arguments, undo]
      - [*key, DEL, a, SET a 1]
      - [*key, EXPIRE, a 9000, PERSIST a]
      - [*key, PEXPIRE, a 9000000 XX, SET a 2 EX 5000]
      - [*key, EXPIRE, a -1, SET a 1]
      - [*dated-key, EXPIREAT, a 4300000000 GT, EXPIREAT a 4200000000]
      - [*dated-key, PEXPIREAT, a 4150000000000 LT, EXPIREAT a 4200000000]
      - [*dated-key, PERSIST, a, EXPIREAT a 4200000000]
      - [*two-keys, DEL, a b, MSET a 1 b 2]
      - [*two-keys, UNLINK, a b, MSET a 1 b 2]
      - [*two-keys, RENAME, a b, MSET a 1 b 2]
      - [*two-keys, COPY, a b REPLACE, SET b 2]
      - [*free-name, RENAMENX, a b, RENAME b a]
      - [*free-name, COPY, a b, DEL b]
      - [*lists, SORT, a ALPHA DESC STORE b, RPUSH b r]
      - [*string, SET, a 20 GET, SET a 10]
      - [*string, SET, a 20 XX, SET a 10]
      - [*string, SET, a 20 KEEPTTL, SET a 10]
      - [*string, SETEX, a 9000 20, SET a 10]
      - [*string, PSETEX, a 9000000 20, SET a 10]
      - [*string, GETSET, a 20, SET a 10]
      - [*string, GETDEL, a, SET a 10]
      - [*string, GETEX, a EX 9000, SET a 20]
      - [*string, APPEND, a 1, SET a 10]
      - [*string, SETRANGE, a 1 234, SET a 10]
      - [*string, INCR, a, DECR a]
      - [*string, DECR, a, INCR a]
      - [*string, INCRBY, a 95, SET a 10]
      - [*string, DECRBY, a 95, SET a 10]
      - [*string, INCRBYFLOAT, a 0.5, SET a 10]
      - [*strings, MSET, a 7 b 8, MSET a 1 b 2]
      - [*bitmap, SETBIT, a 7 1, SETBIT a 7 0]
      - [*bitmap, BITFIELD, a INCRBY u8 0 1 INCRBY u8 8 1, SET a 00]
      - [*bitmaps, BITOP, XOR a a b, SET a 1]
      - [*hash, HSET, a p 3 r 4, HDEL a p r]
      - [*hash, HMSET, a p 3 r 4, HDEL a p r]
      - [*hash, HSETNX, a r 4, HDEL a r]
      - [*hash, HDEL, a p q, HSET a p 1 q 2]
      - [*hash, HINCRBY, a p 1, HSET a p 1]
      - [*hash, HINCRBYFLOAT, a p 0.5, HSET a p 1]
      - [*list, LPUSH, a s t, LPOP a 2]
      - [*list, RPUSH, a s t, RPOP a 2]
      - [*list, LPUSHX, a s t, LPOP a 2]
      - [*list, RPUSHX, a s t, RPOP a 2]
      - [*list, LPOP, a, LPUSH a p]
      - [*list, LPOP, a 2, LPUSH a q p]
      - [*list, RPOP, a 2, RPUSH a q r]
      - [*list, LSET, a 1 s, LSET a 1 q]
      - [*list, LINSERT, a BEFORE q s, LREM a 1 s]
      - [*list, LREM, a 0 q, LINSERT a AFTER p q]
      - [*list, LTRIM, a 1 -1, LPUSH a p]
      - [*list, LMOVE, a a LEFT RIGHT, LMOVE a a RIGHT LEFT]
      - [*lists, LMOVE, a b LEFT RIGHT, LMOVE b a RIGHT LEFT]
      - [*lists, RPOPLPUSH, a b, LMOVE b a LEFT RIGHT]
      - [*lists, LMPOP, 2 b a LEFT COUNT 2, RPUSH b r s]
      - [*set, SADD, a r s, SREM a r s]
      - [*set, SREM, a p q, SADD a p q]
      - [*set, SPOP, a 9, SADD a p q]
      - [*sets, SMOVE, a b p, SMOVE b a p]
      - [*sets, SUNIONSTORE, a a b, SREM a r]
      - [*sets, SINTERSTORE, a a b, SADD a p]
      - [*sets, SDIFFSTORE, a a b, SADD a q]
      - [*sorted-set, ZREMRANGEBYLEX, a - (r, ZADD a 1 p 1 q]
      - [*ranking, ZADD, a CH 5 p 6 s, ZREM a p s]
      - [*ranking, ZADD, a GT CH 5 p, ZADD a 1 p]
      - [*ranking, ZADD, a NX 5 s, ZREM a s]
      - [*ranking, ZADD, a XX INCR 5 p, ZADD a 1 p]
      - [*ranking, ZINCRBY, a 5 p, ZADD a 1 p]
      - [*ranking, ZREM, a p q, ZADD a 1 p 2 q]
      - [*ranking, ZPOPMIN, a 2, ZADD a 1 p 2 q]
      - [*ranking, ZPOPMAX, a 2, ZADD a 2 q 3 r]
      - [*ranking, ZREMRANGEBYRANK, a 0 1, ZADD a 1 p 2 q]
      - [*ranking, ZREMRANGEBYSCORE, a 0 2, ZADD a 1 p 2 q]
      - [*rankings, ZMPOP, 2 a b MIN COUNT 2, ZADD a 1 p 2 q]
      - [*rankings, ZUNIONSTORE, a 2 a b, ZADD a 2 q]
      - [*rankings, ZINTERSTORE, a 2 a b, ZADD a 1 p 2 q]
      - [*rankings, ZDIFFSTORE, a 2 a b, ZADD a 2 q]
      - [*rankings, ZRANGESTORE, b a 0 -1, ZADD b 3 q 4 r]
      - [*counters, PFADD, a s t, DEL a]
      - [*counters, PFMERGE, a b, DEL a]
      - [*places, GEOADD, a CH 11 51 q 12 52 s, ZREM a q s]
      - [*places, GEOSEARCHSTORE, b a FROMLONLAT 10 50 BYRADIUS 99 km, ZADD b 1 r]
      - [*places, GEORADIUS, a 10 50 99 km STORE b, ZADD b 1 r]
      - [*places, GEORADIUSBYMEMBER, a p 99 km STORE b, ZADD b 1 r]
      - [*stream, XADD, a 5-* f r, XTRIM a MAXLEN 2]
      - [*stream, XADD, a NOMKSTREAM MAXLEN 2 5-* f r, XADD a 5-* f s]
      - [*stream, XTRIM, a MAXLEN 1, XADD a 5-* f r]
      - [*stream, XDEL, a 1-1 1-2, XADD a MAXLEN 3 5-* f r]
      - [*stream, XSETID, a 5-999, XTRIM a MAXLEN 1]
      - [*group, XREADGROUP, GROUP g dan COUNT 1 STREAMS a >, XGROUP SETID a g 1-1]
      - [*group, XACK, a g 1-1, XCLAIM a g ann 0 1-1 FORCE]
      - [*group, XCLAIM, a g dan 0 1-1 1-2 FORCE, XACK a g 1-1 1-2]
      - [*group, XAUTOCLAIM, a g dan 0 0, XCLAIM a g ann 0 1-1]
      - [*group, XGROUP CREATE, a h 0, XGROUP DESTROY a h]
      - [*group, XGROUP DESTROY, a g, XGROUP CREATE a g 0]
      - [*group, XGROUP SETID, a g 0, XGROUP SETID a g 1-2]
      - [*group, XGROUP CREATECONSUMER, a g ben, XGROUP DELCONSUMER a g ben]
      - [*group, XGROUP DELCONSUMER, a g ann, XCLAIM a g ann 0 1-1 FORCE]
      - [*aging-hash, HEXPIRE, a 9000 NX FIELDS 2 p q, HSET a p 1 q 2]
      - [*aging-hash, HPEXPIRE, a 0 FIELDS 2 p q, HSET a p 1 q 2]
      - [*dated-hash, HEXPIREAT, a 4300000000 GT FIELDS 2 p q, HEXPIREAT a 4200000000 FIELDS 2 p q]
      - [*dated-hash, HPEXPIREAT, a 4100000000000 LT FIELDS 2 p q, HEXPIREAT a 4200000000 FIELDS 2 p q]
      - [*dated-hash, HPERSIST, a FIELDS 2 p q, HEXPIREAT a 4200000000 FIELDS 2 p q]
      - [*dated-hash, HGETEX, a PERSIST FIELDS 2 p q, HEXPIREAT a 4200000000 FIELDS 2 p q]
      - [*hash, HGETDEL, a FIELDS 2 p q, HSET a p 1 q 2]
      - [*hash, HSETEX, a FNX FIELDS 2 r 3 s 4, HDEL a r s]
      - [*stream, XDELEX, a IDS 2 1-1 1-2, XADD a MAXLEN 3 5-* f r]
      - [*group, XACKDEL, a g IDS 1 1-1, XADD a 5-* f r]
      - [*string, SET, a 20 IFEQ 10, SET a 10]
      - [*string, DELEX, a IFEQ 10, SET a 10]
      - [*string, DELIFEQ, a 10, SET a 10]
      - [*strings, MSETEX, 2 a 7 b 8 XX EX 9000, MSET a 1 b 2]
      - [*string, INCREX, a EX 9000, SET a 10]
      - [*group, XNACK, a g FAIL IDS 1 1-1, XCLAIM a g ann 0 1-1]
      - [*array, ARSET, a 2 s t, ARDEL a 2 3]
      - [*array, ARMSET, a 0 s 4 t, ARDEL a 0 4]
      - [*array, ARINSERT, a s t, DEL a]
      - [*array, ARRING, a 3 s t, DEL a]
      - [*array, ARSEEK, a 4, ARINSERT a s]
      - [*array, ARDEL, a 0 1, ARSET a 0 p q]
      - [*array, ARDELRANGE, a 0 1, ARSET a 0 p q]
    cases:
      - name: $command $arguments from three clients takes effect one at a time
        steps:
          - race: { ann: $command $arguments, ben: $command $arguments, cy: $command $arguments }
            keys: $data.keys
            given: $data.given
            afterwards: $data.afterwards
            rounds: 128
            hint: &lock Hold the locks of all its keys from the command's first read to its last write.
      - name: $command $arguments comes wholly before or after $rival
        each: { rival: $data.rivals }
        steps:
          - race: { ann: $command $arguments, ben: $rival }
            keys: $data.keys
            given: $data.given
            afterwards: $data.afterwards
            rounds: 128
            hint: *lock
      - name: $command $arguments is never seen half done
        steps:
          - churn: [$command $arguments, $undo]
            reader: $data.reader
            keys: $data.keys
            given: $data.given
            afterwards: $data.afterwards
            hint: Make all of a command's changes visible at once, and let each read see one moment.

  # A key that does not exist has no lock of its own yet.
  - name: $command
    primary_extension_slug: $group
    each:
      - [group, command, first, second]
      - [strings, SETNX, a p, a q]
      - [strings, SET, a p NX, a q NX]
      - [strings, SET, a p NX GET EX 9000, a q NX GET]
      - [strings, MSETNX, a p b p, b q a q]
      - [strings, GETSET, a p, a q]
      - [strings, APPEND, a p, a q]
      - [strings, SETRANGE, a 0 p, a 1 q]
      - [strings, INCRBY, a 1, a 2]
      - [bitmaps, SETBIT, a 1 1, a 2 1]
      - [hashes, HSET, a p 1, a q 2]
      - [hashes, HSETNX, a p 1, a p 2]
      - [hashes, HINCRBY, a p 1, a p 2]
      - [lists, LPUSH, a p, a q]
      - [lists, RPUSH, a p, a q]
      - [sets, SADD, a p, a q]
      - [sorted-sets, ZADD, a 1 p, a 2 q]
      - [sorted-sets, ZINCRBY, a 1 p, a 2 p]
      - [geo, GEOADD, a 10 50 p, a 11 51 q]
      - [streams, XADD, a 1-* f p, a 1-* f q]
      - [streams, XGROUP CREATE, a g 0 MKSTREAM, a h 0 MKSTREAM]
    cases:
      - name: $command $first and $rival make one key between them
        each: { rival: [$command $second, LPUSH a x] }
        steps:
          - race: { ann: $command $first, ben: $rival }
            keys: [a, b]
            hint: Lock a key by its name, before you look whether it exists.

  - name: RESTORE
    primary_extension_slug: keys
    cases:
      - name: RESTORE $how comes wholly before or after $rival
        each:
          - [how, option, given, rival]
          - [of a new key, [], [], SADD a x]
          - [over a key, REPLACE, SADD a r, SADD a x]
          - [over a key, REPLACE, SADD a r, SMEMBERS a]
        steps:
          - SADD model p q: 2
          - DUMP model: { any: bulk }
            save: payload
          - race: { ann: RESTORE a 0 $payload $option, ben: $rival }
            keys: [a]
            given: $given
            hint: *lock
