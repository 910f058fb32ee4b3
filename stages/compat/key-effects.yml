# What commands on keys, strings, bitmaps, hashes, lists, sets and HyperLogLogs do to a key as a whole:
# to its lifetime, to its existence and to those who watch it. Each row joins its command's stage.
groups:
  watch:
    - WATCH key: +OK
      on: watcher
  # Which null an aborted EXEC gives is for EXEC's own stage to check.
  watcher-is-aborted:
    - pipeline: [MULTI: +OK, EXEC: { oneOf: [{ nil: array }, null] }]
      on: watcher
  watcher-goes-on:
    - pipeline: [MULTI: +OK, EXEC: []]
      on: watcher

stages:
  # Writes that change a value in place.
  - name: $command
    each:
      - [command, setup, arguments]
      - [SET, SET key 1, key 2 KEEPTTL]
      - [APPEND, SET key 1, key 2]
      - [SETRANGE, SET key 1, key 3 x]
      - [INCR, SET key 1, key]
      - [DECR, SET key 1, key]
      - [INCRBY, SET key 1, key 2]
      - [DECRBY, SET key 1, key 2]
      - [INCRBYFLOAT, SET key 1, key 0.5]
      - [SETBIT, SET key 1, key 100 1]
      - [BITFIELD, SET key 1, key INCRBY u8 8 1]
      - [HSET, HSET key a 1, key a 2]
      - [HMSET, HSET key a 1, key b 2]
      - [HSETNX, HSET key a 1, key b 2]
      - [HDEL, HSET key a 1 b 2, key a]
      - [HINCRBY, HSET key a 1, key a 1]
      - [HINCRBYFLOAT, HSET key a 1, key a 0.5]
      - [LPUSH, RPUSH key a, key b]
      - [RPUSH, RPUSH key a, key b]
      - [LPUSHX, RPUSH key a, key b]
      - [RPUSHX, RPUSH key a, key b]
      - [LPOP, RPUSH key a b, key]
      - [RPOP, RPUSH key a b, key 1]
      - [BLPOP, RPUSH key a b, key 0]
      - [BRPOP, RPUSH key a b, key 0]
      - [LMPOP, RPUSH key a b, 1 key LEFT]
      - [BLMPOP, RPUSH key a b, 0 1 key LEFT]
      - [LSET, RPUSH key a, key 0 b]
      - [LINSERT, RPUSH key a, key AFTER a b]
      - [LREM, RPUSH key a b, key 0 a]
      - [LTRIM, RPUSH key a b, key 0 0]
      - [LMOVE, RPUSH key a b, key other LEFT LEFT]
      - [BLMOVE, RPUSH key a b, key other LEFT LEFT 0]
      - [RPOPLPUSH, RPUSH key a b, key other]
      - [BRPOPLPUSH, RPUSH key a b, key other 0]
      - [SADD, SADD key 1, key a]
      - [SREM, SADD key a b, key a]
      - [SPOP, SADD key a b c d e f g h, key 7]
      - [SMOVE, SADD key a b, key other a]
      - [PFADD, PFADD key a, key b]
    cases:
      - name: a changed key keeps its lifetime
        steps:
          - $setup: { any: reply }
            lenient: It only sets the scene.
          - EXPIRE key 100: 1
          - $command $arguments: { any: reply }
            lenient: Only its effect is checked here.
          - TTL key: { between: [90, 100] }
      - name: a change aborts a transaction that watches the key
        steps: &aborts
          - $setup: { any: reply }
            lenient: It only sets the scene.
          - use: watch
          - $command $arguments: { any: reply }
            lenient: Only its effect is checked here.
          - use: watcher-is-aborted

  # Writes that add to a destination.
  - name: $command
    each:
      - [command, add, arguments]
      - [LMOVE, RPUSH, source key LEFT LEFT]
      - [BLMOVE, RPUSH, source key LEFT LEFT 0]
      - [RPOPLPUSH, RPUSH, source key]
      - [BRPOPLPUSH, RPUSH, source key 0]
      - [SMOVE, SADD, source key a]
      - [PFMERGE, PFADD, key source]
    cases:
      - name: the destination keeps its lifetime, and its watcher is aborted
        steps:
          - $add source a: 1
          - $add key b: 1
          - EXPIRE key 100: 1
          - use: watch
          - $command $arguments: { any: reply }
            lenient: Only its effect is checked here.
          - TTL key: { between: [90, 100] }
          - use: watcher-is-aborted

  # Writes that replace a string.
  - name: $command
    each:
      - [command, arguments]
      - [SET, key 1]
      - [SET, key 2 XX GET]
      - [GETSET, key 2]
      - [MSET, other 1 key 2]
    cases:
      - name: $command $arguments clears the lifetime and aborts a watcher
        steps:
          - SET key 1 EX 100: +OK
          - use: watch
          - $command $arguments: { any: reply }
            lenient: Only its effect is checked here.
          - TTL key: -1
          - use: watcher-is-aborted

  # Writes that replace a destination of any type.
  - name: $command
    each:
      - [command, setup, arguments, type]
      - [RENAME, SET source a, source key, string]
      - [COPY, SET source a, source key REPLACE, string]
      - [SORT, RPUSH source 1, source STORE key, list]
      - [BITOP, SET source a, NOT key source, string]
      - [SINTERSTORE, SADD source a, key source, set]
      - [SUNIONSTORE, SADD source a, key source, set]
      - [SDIFFSTORE, SADD source a, key source, set]
    cases:
      - name: the destination loses its old type and lifetime
        steps:
          - $setup: { any: reply }
            lenient: It only sets the scene.
          - HSET key a 1: 1
          - EXPIRE key 100: 1
          - $command $arguments: { any: reply }
            lenient: Only its effect is checked here.
          - TYPE key: { simple: $type }
          - TTL key: -1
      - name: creating the destination aborts a transaction that watches it
        steps: *aborts

  - name: $command
    each:
      - [command, arguments]
      - [SORT, missing STORE key]
      - [BITOP, OR key missing absent]
      - [SINTERSTORE, key missing]
      - [SUNIONSTORE, key missing]
      - [SDIFFSTORE, key missing]
    cases:
      - name: an empty result deletes the destination and aborts its watcher
        steps:
          - SET key old: +OK
          - use: watch
          - $command $arguments: 0
          - EXISTS key: 0
          - use: watcher-is-aborted

  # Writes that create a key, delete it or change only its lifetime.
  - name: $command
    each:
      - [command, setup, arguments]
      - [SETNX, SET other 1, key 1]
      - [MSETNX, SET other 1, key 1]
      - [RENAMENX, SET other 1, other key]
      - [SETEX, SET key 1, key 100 1]
      - [PSETEX, SET key 1, key 100000 1]
      - [GETEX, SET key 1, key EX 100]
      - [EXPIRE, SET key 1, key 100]
      - [PEXPIRE, SET key 1, key -1]
      - [EXPIREAT, SET key 1, key 1]
      - [PEXPIREAT, SET key 1, key 4102444800000]
      - [PERSIST, SET key 1 EX 100, key]
      - [GETDEL, SET key 1, key]
      - [DEL, SET key 1, key]
      - [UNLINK, SET key 1, key]
      - [RENAME, SET key 1, key other]
      - [MOVE, SET key 1, key 1]
    cases:
      - name: a change aborts a transaction that watches the key
        steps: *aborts

  # Writes that find nothing to do.
  - name: $command
    each:
      - [command, setup, arguments, reply]
      - [SET, SET key 1, key 2 NX, null]
      - [SETNX, SET key 1, key 2, 0]
      - [MSETNX, SET other 1, key 2 other 2, 0]
      - [GETEX, SET key 1, key PERSIST, "1"]
      - [GETDEL, SET other 1, key, null]
      - [SETRANGE, SET key 1, 'key 0 ""', 1]
      - [INCR, SET key a, key, -ERR value is not an integer or out of range]
      - [SETBIT, SET key 1, key 2 1, 1]
      - [BITFIELD, SET key 1, key GET u8 0, [49]]
      - [DEL, SET other 1, key other, 1]
      - [UNLINK, SET other 1, key other, 1]
      - [EXPIRE, SET key 1, key 100 XX, 0]
      - [PERSIST, SET key 1, key, 0]
      - [TOUCH, SET key 1, key, 1]
      - [RENAME, SET key 1, key key, +OK]
      - [COPY, SET key 1, key other, 1]
      - [HSETNX, HSET key a 1, key a 2, 0]
      - [HDEL, HSET key a 1, key b, 0]
      - [LPUSHX, SET other 1, key a, 0]
      - [LPOP, RPUSH key a, key 0, []]
      - [LINSERT, RPUSH key a, key AFTER b c, -1]
      - [LREM, RPUSH key a, key 0 b, 0]
      - [SADD, SADD key a, key a, 0]
      - [SREM, SADD key a, key b, 0]
      - [SPOP, SADD key a, key 0, []]
      - [SMOVE, SADD key a, key other b, 0]
      - [SINTERSTORE, SADD other a, key other missing, 0]
      - [PFADD, PFADD key a, key a, 0]
    cases:
      - name: a watcher goes on when the key is not changed
        steps:
          - $setup: { any: reply }
            lenient: It only sets the scene.
          - use: watch
          - $command $arguments: $reply
          - use: watcher-goes-on

  # Writes that take the last element.
  - name: $command
    each:
      - [command, setup, arguments]
      - [HDEL, HSET key a 1, key a b]
      - [LPOP, RPUSH key a, key]
      - [LPOP, RPUSH key a, key 2]
      - [RPOP, RPUSH key a, key]
      - [RPOP, RPUSH key a, key 1]
      - [BLPOP, RPUSH key a, key 0]
      - [BRPOP, RPUSH key a, key 0]
      - [LMPOP, RPUSH key a, 1 key LEFT COUNT 2]
      - [BLMPOP, RPUSH key a, 0 1 key RIGHT]
      - [LREM, RPUSH key a, key 0 a]
      - [LTRIM, RPUSH key a, key 1 0]
      - [LMOVE, RPUSH key a, key other LEFT LEFT]
      - [BLMOVE, RPUSH key a, key other LEFT LEFT 0]
      - [RPOPLPUSH, RPUSH key a, key other]
      - [BRPOPLPUSH, RPUSH key a, key other 0]
      - [SREM, SADD key a, key a b]
      - [SPOP, SADD key a, key]
      - [SPOP, SADD key a, key 2]
      - [SMOVE, SADD key a, key other a]
    cases:
      - name: $command $arguments removes the emptied key and its lifetime
        steps:
          - $setup: 1
          - EXPIRE key 100: 1
          - $command $arguments: { any: reply }
            lenient: Only its effect is checked here.
          - EXISTS key: 0
          - $setup: 1
          - TTL key: -1

  # A key whose lifetime has just ended is probably still stored, and must be passed over.
  - name: $command
    each:
      - [command, setup, line, reply, left]
      - [EXISTS, SET key 5, EXISTS key, 0, -2]
      - [TYPE, SET key 5, TYPE key, { simple: none }, -2]
      - [DEL, SET key 5, DEL key, 0, -2]
      - [UNLINK, SET key 5, UNLINK key, 0, -2]
      - [TOUCH, SET key 5, TOUCH key, 0, -2]
      - [KEYS, SET key 5, KEYS *, [], -2]
      - [RANDOMKEY, SET key 5, RANDOMKEY, null, -2]
      - [PTTL, SET key 5, PTTL key, -2, -2]
      - [EXPIRE, SET key 5, EXPIRE key 100, 0, -2]
      - [PERSIST, SET key 5, PERSIST key, 0, -2]
      - [RENAME, SET key 5, RENAME key other, -ERR no such key, -2]
      - [RENAMENX, MSET key 5 other 6, RENAMENX other key, 1, -1]
      - [COPY, SET key 5, COPY key other, 0, -2]
      - [MOVE, SET key 5, MOVE key 1, 0, -2]
      - [DUMP, SET key 5, DUMP key, null, -2]
      - [MGET, SET key 5, MGET key, [null], -2]
      - [STRLEN, SET key 5, STRLEN key, 0, -2]
      - [SET, SET key 5, SET key 6 NX KEEPTTL, +OK, -1]
      - [SETNX, SET key 5, SETNX key 6, 1, -1]
      - [MSETNX, SET key 5, MSETNX key 6, 1, -1]
      - [GETSET, SET key 5, GETSET key 6, null, -1]
      - [GETEX, SET key 5, GETEX key PERSIST, null, -2]
      - [INCR, SET key 5, INCR key, 1, -1]
      - [APPEND, SET key 5, APPEND key 6, 1, -1]
      - [SETBIT, SET key 5, SETBIT key 2 1, 0, -1]
      - [BITCOUNT, SET key 5, BITCOUNT key, 0, -2]
      - [HGETALL, HSET key a 1, HGETALL key, [], -2]
      - [HSET, HSET key a 1, HSET key a 2, 1, -1]
      - [LRANGE, RPUSH key a, LRANGE key 0 -1, [], -2]
      - [LPOP, RPUSH key a, LPOP key, null, -2]
      - [LPUSH, SET key 5, LPUSH key a, 1, -1]
      - [RPUSHX, RPUSH key a, RPUSHX key b, 0, -2]
      - [SADD, SADD key a, SADD key a, 1, -1]
      - [SUNION, SADD key a, SUNION missing key, [], -2]
      - [PFCOUNT, PFADD key a, PFCOUNT key, 0, -2]
    cases:
      - name: an expired key is a missing key
        steps:
          - $setup: { any: reply }
            lenient: It only sets the scene.
          - PEXPIRE key 1: 1
          - wait: 3ms
          - $line: $reply
          - TTL key: $left
