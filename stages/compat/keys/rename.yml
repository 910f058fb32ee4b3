# The commands that give a value another name or database.
stages:
  - name: $command
    each:
      - [command, done, sourceLeft]
      - [RENAME, +OK, 0]
      - [RENAMENX, 1, 0]
      - [COPY, 1, 1]
    cases:
      - name: a $type arrives whole, with its lifetime
        each: &types
          - [type, create, read, content]
          - [string, SET from a, GET, a]
          - [list, RPUSH from a b, RPOP, b]
          - [set, SADD from a, SMEMBERS, [a]]
          - [hash, HSET from a b, HGETALL, [a, b]]
          - [sorted set, ZADD from 2 a 1 b, ZPOPMIN, [b, "1"]]
          - [stream, XADD from 1-1 a b, XLEN, 1]
        steps:
          - $create: { any: reply }
            lenient: It only sets the scene.
          - EXPIRE from 100: 1
          - $command from to: $done
          - TTL to: { between: [90, 100] }
          - $read to: $content
          - EXISTS from: $sourceLeft
      - name: a stream keeps its last ID and its groups
        steps:
          - XADD from 5-5 a b: 5-5
          - XGROUP CREATE from group 0: +OK
          - $command from to: $done
          - XADD to 5-* a b: 5-6
          - XGROUP DESTROY to group: 1
      - name: a hash keeps the lifetimes of its fields
        steps:
          - HSET from a 1 b 2: 2
          - HEXPIREAT from 4102444800 FIELDS 1 a: [1]
          - $command from to: $done
          - HEXPIRETIME to FIELDS 2 a b: [4102444800, -1]
      - name: a client that waits for the new name is served
        steps:
          - RPUSH from a: 1
          - send: BLPOP to 0
            on: waiter
          - wait: 20ms
          - $command from to: $done
          - expect: [to, a]
            on: waiter

  - name: $command
    each:
      - [command, unchanged]
      - [RENAME, +OK]
      - [RENAMENX, 0]
    cases:
      - name: a missing source is an error, whatever the destination
        steps:
          - SET to old: +OK
          - $command missing to: -ERR no such key
          - $command missing missing: -ERR no such key
          - GET to: old
      - name: a key renamed to itself stays as it is
        steps:
          - SET key value EX 100: +OK
          - $command key key: $unchanged
          - TTL key: { between: [90, 100] }

  - name: RENAME
    cases:
      - name: a replaced list leaves no elements behind
        steps:
          - RPUSH from a: 1
          - RPUSH to x y z: 3
          - RENAME from to: +OK
          - LRANGE to 0 -1: [a]
      - name: the old name keeps no lifetime
        steps:
          - SET from 1 EX 100: +OK
          - RENAME from to: +OK
          - INCR from: 1
          - TTL from: -1

  - name: $command
    each: { command: [RENAMENX, COPY] }
    cases:
      - name: a destination that exists is left alone
        steps:
          - SET from new EX 100: +OK
          - SET to old: +OK
          - $command from to: 0
          - GET from: new
          - GET to: old
          - TTL to: -1

  - name: COPY
    cases:
      - name: a missing source leaves the destination alone
        steps:
          - SET to old: +OK
          - COPY missing to REPLACE: 0
          - GET to: old
      - name: $change does not reach the original
        each:
          - [create, change, size]
          - [APPEND from a, APPEND to b, STRLEN]
          - [RPUSH from a, RPUSH to b, LLEN]
          - [SADD from a, SADD to b, SCARD]
          - [HSET from a 1, HSET to b 2, HLEN]
          - [ZADD from 1 a, ZADD to 2 b, ZCARD]
        steps:
          - $create: 1
          - COPY from to: 1
          - $change: { any: integer }
          - $size to: 2
          - $size from: 1
      - name: DB copies into another database, under the same name too
        steps:
          - SET key first: +OK
          - COPY key key DB 1: 1
          - SET key second: +OK
          - COPY key key DB 1: 0
          - COPY key key replace db 1: 1
          - SELECT 1: +OK
          - GET key: second
      - name: $arguments is refused
        each:
          - [arguments, refusal]
          - [key key, -ERR source and destination objects are the same]
          - [key key REPLACE, -ERR source and destination objects are the same]
          - [key to DB -1, -ERR DB index is out of range]
          - [key to DB 1000000, -ERR DB index is out of range]
          - [key to DB, -ERR syntax error]
          - [key to NX, -ERR syntax error]
        steps:
          - SET key value: +OK
          - COPY $arguments: $refusal
          - GET key: value

  - name: MOVE
    cases:
      - name: a $type arrives whole, with its lifetime
        each: *types
        steps:
          - $create: { any: reply }
            lenient: It only sets the scene.
          - EXPIRE from 100: 1
          - MOVE from 1: 1
          - EXISTS from: 0
          - SELECT 1: +OK
          - TTL from: { between: [90, 100] }
          - $read from: $content
      - name: a missing key gives 0
        steps:
          - MOVE missing 1: 0
      - name: a key of that name in the other database stops the move
        steps:
          - SET key first: +OK
          - MOVE key 1: 1
          - SET key second: +OK
          - MOVE key 1: 0
          - GET key: second
          - SELECT 1: +OK
          - GET key: first
      - name: the current database is refused
        steps:
          - SELECT 1: +OK
          - SET key value: +OK
          - MOVE key 1: -ERR source and destination objects are the same
      - name: the database $index does not exist
        each: { index: [-1, 1000000] }
        steps:
          - SET key value: +OK
          - MOVE key $index: -ERR DB index is out of range
          - GET key: value
      - name: a client that waits in the other database is served
        steps:
          - RPUSH list a: 1
          - SELECT 1: +OK
            on: waiter
          - send: BLPOP list 0
            on: waiter
          - wait: 20ms
          - MOVE list 1: 1
          - expect: [list, a]
            on: waiter
