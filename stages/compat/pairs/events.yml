# Keyspace notifications: classes with channels and databases, options that change an event, and each way to write.
import: [groups.yml, ../pub-sub/groups.yml]

groups:
  listen:
    with: { flags: KA }
    steps:
      - CONFIG SET notify-keyspace-events $flags: +OK
      - { PSUBSCRIBE __key*: { push: [psubscribe, __key*, 1] }, on: listener }

  # Each item is a database, a key and an event.
  hear:
    with: { events: [] }
    steps:
      - repeat: $events
        steps: [expect: { push: [pmessage, __key*, "__keyspace@$(i.0)__:$(i.1)", $i.2] }]
        on: listener

stages:
  - name: Keyspace notifications
    cases:
      - name: on the keys' channels of database 2, the class $class has its own events of writes that cause several
        each:
          - [class, events]
          - [g, [[2, s, expire], [2, l, del], [2, e, del], [2, h, del], [2, z, del], [2, s, rename_from], [2, n, rename_to]]]
          - [$, [[2, s, set]]]
          - [l, [[2, l, rpush], [2, l, lpop]]]
          - [sh, [[2, e, sadd], [2, e, spop], [2, h, hset], [2, h, hdel]]]
          - [zt, [[2, z, zadd], [2, z, zpopmin], [2, x, xadd], [2, x, xtrim]]]
          - [m, [[2, a, keymiss], [2, b, keymiss], [2, c, keymiss]]]
          - [n, [[2, s, new], [2, l, new], [2, e, new], [2, h, new], [2, z, new], [2, x, new], [2, n, new]]]
        since: "7.0"
        steps:
          - { use: listen, with: { flags: K$class } }
          - pipeline: [SELECT 2: +OK, SET s a EX 100: +OK, RPUSH l a: 1, LPOP l: a, SADD e a: 1, SPOP e: a, HSET h a 1: 1, HDEL h a: 1,
              ZADD z 1 a: 1, ZPOPMIN z: [a, "1"], XADD x MAXLEN 0 1-0 f a: 1-0, RENAME s n: +OK, MGET a n b: [null, a, null], HLEN c: 0]
          - { use: hear, with: { events: $events } }
          - { use: nothing else arrives, on: listener }

      - name: the options of a write decide its events
        since: "7.0"
        steps:
          - pipeline: [SET k a: +OK, RPUSH l a: 1, XADD x 1-0 f a: 1-0, XGROUP CREATE x g 0: +OK, GEOADD p 1 1 a: 1]
          - { DUMP k: { any: bulk }, save: dump }
          - use: listen
          - each:
              - [write, reply, events]
              - [SET k a XX GET PX 100000, a, [[0, k, set], [0, k, expire]]]
              - [SET n a NX EXAT 4102444800, +OK, [[0, n, set], [0, n, expire]]]
              - [EXPIRE k 200 GT, 1, [[0, k, expire]]]
              - [GETEX k PXAT 4102444800000, a, [[0, k, expire]]]
              - [COPY k c DB 3, 1, [[3, c, copy_to]]]
              - [MOVE n 4, 1, [[0, n, move_from], [4, n, move_to]]]
              - [RESTORE k 1 $dump REPLACE ABSTTL, +OK, [[0, k, del]]]
              - [LMOVE l l LEFT RIGHT, a, [[0, l, rpush], [0, l, lpop]]]
              - [BLMOVE l m RIGHT LEFT 0, a, [[0, m, lpush], [0, l, rpop], [0, l, del]]]
              - [ZADD z NX CH 1 a, 1, [[0, z, zadd]]]
              - [ZADD z XX GT INCR 1 a, "2", [[0, z, zincr]]]
              - [BZMPOP 0 1 z MAX COUNT 2, [z, [[a, "2"]]], [[0, z, zpopmax], [0, z, del]]]
              - [XADD x NOMKSTREAM MINID 2 2-0 f a, 2-0, [[0, x, xadd], [0, x, xtrim]]]
              - [XADD x MAXLEN 5 3-0 f a, 3-0, [[0, x, xadd]]]
              - [XTRIM x MINID 3, 1, [[0, x, xtrim]]]
              - [XGROUP CREATE y g $ MKSTREAM, +OK, [[0, y, xgroup-create]]]
              - [GEOSEARCHSTORE q p FROMMEMBER a BYRADIUS 1 m STOREDIST, 1, [[0, q, geosearchstore]]]
              - [GEORADIUSBYMEMBER p a 1 m STOREDIST q, 1, [[0, q, georadiusstore]]]
            steps:
              - $write: $reply
              - { use: hear, with: { events: $events } }
          - { use: nothing else arrives, on: listener }

      - name: a write is announced to a pattern, however it is sent
        protocols: [3]
        since: "7.0"
        steps:
          - use: listen
          - SELECT 1: +OK
          - each: { way: [in a transaction, from a script, from a function, from a script in a transaction] }
            steps:
              - { use: send $way, with: { line: SET key a EX 100, reply: +OK } }
              - { use: hear, with: { events: [[1, key, set], [1, key, expire]] } }
          - EVAL "redis.call('SELECT', 0) redis.call('INCR', KEYS[1])" 1 key: null
          - { use: hear, with: { events: [[0, key, incrby]] } }

      - name: an expiry is announced with its own database, on the key's channel
        steps:
          - { use: listen, with: { flags: Kx } }
          - pipeline: [SELECT 3: +OK, SADD key a: 1, PEXPIRE key 1: 1, SELECT 0: +OK]
          - { use: hear, with: { events: [[3, key, expired]] } }

      - name: the write of a woken $command is announced
        each:
          - [command, arguments, fill, events]
          - [BLMOVE, key to RIGHT LEFT 0, RPUSH key a, [[0, key, rpush], [0, to, lpush], [0, key, rpop], [0, key, del]]]
          - [BLMPOP, 0 1 key RIGHT COUNT 2, RPUSH key a, [[0, key, rpush], [0, key, rpop], [0, key, del]]]
          - [BZPOPMAX, key 0, ZADD key 1 a, [[0, key, zadd], [0, key, zpopmax], [0, key, del]]]
        since: "7.0"
        steps:
          - use: listen
          - { send: $command $arguments, on: alice }
          - wait: 5ms
          - $fill: 1
          - { expect: { any: reply }, on: alice, lenient: Only its effect is checked here. }
          - { use: hear, with: { events: $events } }
