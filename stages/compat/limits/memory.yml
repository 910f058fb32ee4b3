# Eviction erases keys in every database, so no case runs at a URL. Those that measure memory get a new process.
groups:
  # Half of a large key has to go.
  lower the limit:
    - { INFO memory: { any: bulk }, save: memory }
    - CONFIG SET maxmemory $(field(memory, 'used_memory') - 500000): +OK

stages:
  - name: Eviction
    primary_extension_slug: server
    cases:
      - name: $policy evicts from every database, and all who follow a key are told
        disruptive: true
        each:
          - [policy, lasting]
          - [volatile-ttl, 1]
          - [volatile-random, 1]
          - [volatile-lru, 1]
          - [volatile-lfu, 1]
          - [allkeys-random, 0]
          - [allkeys-lru, 0]
          - [allkeys-lfu, 0]
        steps:
          - CONFIG RESETSTAT: +OK
          - pipeline: [CONFIG SET maxmemory-policy $policy: +OK, CONFIG SET notify-keyspace-events Ee: +OK]
          - SET passing 1 EX 100: +OK
          - { pipeline: [SELECT 1: +OK, SET lasting 1: +OK, SET elsewhere 1 EX 100: +OK], on: other }
          - { SUBSCRIBE __keyevent@0__:evicted: [subscribe, &channel "__keyevent@0__:evicted", 1], on: subscriber }
          - { pipeline: [HELLO 3: { any: map }, CLIENT TRACKING ON: +OK, GET passing: "1"], on: tracker }
          - { WATCH passing: +OK, on: watcher }
          - CONFIG SET maxmemory 1: +OK
          - { INFO stats: { info: { evicted_keys: $(3 - lasting), expired_keys: 0 } }, eventually: 1s }
          - { SET new 1: -OOM, eventually: 1s }
          - CONFIG SET maxmemory 0: +OK
          - DBSIZE: 0
          - { pipeline: [EXISTS lasting: $lasting, EXISTS elsewhere: 0], on: other }
          - { expect: [message, *channel, passing], on: subscriber }
          - { expect: { push: [invalidate, [passing]] }, on: tracker }
          - { pipeline: [MULTI: +OK, EXEC: { nil: array }], on: watcher }

      - name: $policy evicts the key that $is, and no other
        fresh: true
        each:
          - [policy, is, victim, others]
          - [volatile-ttl, would expire first, 1000000 $dump, 2000000 $dump]
          - [allkeys-lru, has rested longest, 0 $dump IDLETIME 1000, 0 $dump IDLETIME 100]
          - [allkeys-lfu, was used least often, 0 $dump FREQ 20, 0 $dump FREQ 200]
        steps:
          - pipeline: [CONFIG SET maxmemory-policy $policy: +OK, CONFIG SET maxmemory-samples 64: +OK]
          - SETRANGE model 999999 a: 1000000
          - { DUMP model: { any: bulk }, save: dump }
          - pipeline: [DEL model: 1, RESTORE first $others: +OK, RESTORE victim $victim: +OK, RESTORE last $others: +OK]
          - use: lower the limit
          - { EXISTS victim: 0, eventually: 1s }
          - EXISTS first last: 2

      - name: allkeys-random evicts no more than it must, and writes go on
        fresh: true
        steps:
          - CONFIG SET maxmemory-policy allkeys-random: +OK
          - { SETRANGE $key 999999 a: 1000000, each: { key: [a, b, c, d] } }
          - use: lower the limit
          - SET new 1: +OK
          - { EXISTS a b c d: 3, eventually: 1s }

      - name: with full memory, commands that may grow the data are refused, and those that shrink it run
        disruptive: true
        steps:
          - pipeline: [SET text 1: +OK, RPUSH list a b c d: 4, SADD set a b: 2, HSET hash a 1: 1, ZADD zset 1 a 2 b: 2]
          - XADD stream 1-0 f a: 1-0
          - CONFIG SET maxmemory 1: +OK
          - $line: -OOM
            each:
              line: [APPEND text a, SETNX new 1, SETEX new 100 1, MSET new 1, GETSET text 2, INCR text, SETRANGE text 0 a,
                SETBIT text 0 1, BITOP NOT new text, COPY text new, RESTORE new 0 a, LPUSH list a, LSET list 0 a,
                LINSERT list AFTER a b, LMOVE list new LEFT LEFT, SORT list ALPHA, SADD set c, SUNIONSTORE new set,
                HSET hash b 1, HINCRBY hash a 1, ZADD zset 3 c, ZINCRBY zset 1 a, ZUNIONSTORE new 1 zset,
                ZRANGESTORE new zset 0 -1, PFADD new a, GEOADD new 0 0 a, XADD stream * f b, XGROUP CREATE stream g 0]
          - $line: $reply
            each:
              - [line, reply]
              - [EXISTS new, 0]
              - [EXPIRE text 100, 1]
              - [PERSIST text, 1]
              - [RENAME text renamed, +OK]
              - [GETDEL renamed, "1"]
              - [LPOP list, a]
              - [LREM list 0 b, 1]
              - [BLPOP list 0, [list, c]]
              - [LTRIM list 1 0, +OK]
              - [SREM set a, 1]
              - [SPOP set, b]
              - [HDEL hash a, 1]
              - [ZPOPMIN zset, [a, "1"]]
              - [ZREM zset b, 1]
              - [XDEL stream 1-0, 1]
              - [PUBLISH news hello, 0]
              - [FLUSHDB, +OK]

      - name: with full memory, a transaction that would grow the data is refused whole
        disruptive: true
        steps:
          - SET key 1: +OK
          - { pipeline: [MULTI: +OK, DEL key: +QUEUED, SET new 1: +QUEUED], on: writer }
          - { pipeline: [MULTI: +OK, GET key: +QUEUED], on: reader }
          - CONFIG SET maxmemory 1: +OK
          - { EXEC: -EXECABORT, on: writer }
          - { EXEC: ["1"], on: reader }
          - pipeline: [MULTI: +OK, SET new 1: -OOM, EXEC: -EXECABORT]
          - MGET key new: ["1", null]

      - name: with full memory, a script may grow the data only after a first write, or with allow-oom
        disruptive: true
        vars: { grow: "return redis.call('INCR', KEYS[1])" }
        steps:
          - SET old 1: +OK
          - FUNCTION LOAD "#!lua name=lib\nredis.register_function('f', function() return 1 end)": lib
          - CONFIG SET maxmemory 1: +OK
          - EVAL "return 1" 0: 1
          - EVAL $grow 1 key: -OOM
          - EVAL "#!lua\nreturn 1" 0: -OOM
          - FCALL f 0: -OOM
          - EVAL "redis.call('DEL', KEYS[2]) $grow" 2 key old: 1
          - EVAL "#!lua flags=allow-oom\n$grow" 1 key: 2
