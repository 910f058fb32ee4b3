# Valkey's own commands and options on data. The history says which version has which.
import: ../geo/groups.yml

tables:
  - &wrongType -WRONGTYPE Operation against a key holding the wrong kind of value

stages:
  - name: SET
    cases:
      - name: IFEQ replaces $old, and compares it with $other byte for byte
        each: &nearMisses
          - [old, other]
          - [a, A]
          - [ab, a]
          - [a, '"a\x00"']
          - ['""', '" "']
          - [10, 010]
          - [1, 1.0]
        steps:
          - SET key $old: +OK
          - SET key refused IFEQ $other: null
          - SET key new IFEQ $old: +OK
          - GET key: new
      - name: IFEQ with GET answers the old value, whether it writes or not
        protocols: [2, 3]
        steps:
          - SET key new IFEQ old GET: null
          - EXISTS key: 0
          - SET key old: +OK
          - SET key new ifeq other get: old
          - SET key new GET IFEQ old: old
          - GET key: new
      - name: IFEQ with $options changes the lifetime only if it writes
        each:
          - [options, left]
          - [GET, -1]
          - [KEEPTTL, &100s { between: [90, 100] }]
          - [EX 500, { between: [490, 500] }]
        steps:
          - SET key old EX 100: +OK
          - SET key new IFEQ other $options: { oneOf: [null, old] }
            lenient: Only its effect is checked here.
          - TTL key: *100s
          - SET key new IFEQ old $options: { oneOf: [+OK, old] }
            lenient: Only its effect is checked here.
          - TTL key: $left
      - name: IFEQ does not match an expired value
        steps:
          - SET key old PX 1: +OK
          - wait: 3ms
          - SET key new IFEQ old: null
      - name: IFEQ refuses a list, and leaves it
        steps:
          - RPUSH key a: 1
          - SET key new IFEQ a: *wrongType
          - LLEN key: 1
      - name: IFEQ needs its value, and excludes NX and XX
        steps:
          - SET key value $options: -ERR syntax error
            each: { options: [IFEQ, NX IFEQ a] }
          # Redis 8.8 lets XX through when it comes second.
          - { SET key value IFEQ a XX: -ERR syntax error, only: valkey }

  - name: DELIFEQ
    primary_extension_slug: strings
    cases:
      - name: it deletes $old, and compares it with $other byte for byte
        each: *nearMisses
        steps:
          - SET key $old: +OK
          - DELIFEQ key $other: 0
          - DELIFEQ key $old: 1
          - EXISTS key: 0
      - name: a missing or expired key is 0
        steps:
          - DELIFEQ key "": 0
          - SET key a PX 1: +OK
          - wait: 3ms
          - DELIFEQ key a: 0
      - name: only a deletion is announced, and aborts a watcher
        steps:
          - SET key a: +OK
          - CONFIG SET notify-keyspace-events Kg: +OK
          - { SUBSCRIBE __keyspace@0__:key: [subscribe, __keyspace@0__:key, 1], on: listener }
          - each: [[value, deleted, result], [b, 0, []], [a, 1, { nil: array }]]
            steps:
              - { WATCH key: +OK, on: watcher }
              - DELIFEQ key $value: $deleted
              - { pipeline: [MULTI: +OK, EXEC: $result], on: watcher }
          - { expect: [message, __keyspace@0__:key, del], on: listener }
          - { PING: [pong, ""], on: listener }

  - name: HSETEX
    since: valkey-9.1
    cases:
      - name: NX and XX ask about the key, and not its fields
        steps:
          - HSETEX hash XX FIELDS 1 a 1: 0
          - EXISTS hash: 0
          - HSETEX hash NX EX 100 FIELDS 1 a 1: 1
          - HSETEX hash NX FIELDS 1 b 2: 0
          - HSETEX hash XX FIELDS 1 c 3: 1
          - HTTL hash FIELDS 3 a b c: [*100s, -2, -1]
      - name: a condition on the key and one on the fields must both hold
        steps:
          - HSETEX hash NX FXX FIELDS 1 a 1: 0
          - HSETEX hash NX FNX FIELDS 1 a 1: 1
          - HSETEX hash XX FNX FIELDS 1 a 2: 0
          - HSETEX hash NX XX FIELDS 1 a 2: -ERR syntax error
          - HGETALL hash: [a, "1"]

  - name: HEXPIRETIME
    only: valkey
    cases:
      - name: a deadline reads back as the nearest second
        each: [[deadline, second], [4102444800123, 4102444800], [4102444800999, 4102444801]]
        steps:
          - HSET hash a 1: 1
          - HPEXPIREAT hash $deadline FIELDS 1 a: [1]
          - HEXPIRETIME hash FIELDS 1 a: [$second]

  - name: Keyspace notifications
    only: valkey
    cases:
      - name: a field that is given a past time is announced as expired
        steps:
          - HSET key a 1: 1
          - CONFIG SET notify-keyspace-events KA: +OK
          - { SUBSCRIBE __keyspace@0__:key: [subscribe, __keyspace@0__:key, 1], on: listener }
          - HPEXPIREAT key 1 FIELDS 1 a: [2]
          - expect: [message, __keyspace@0__:key, $event]
            on: listener
            each: { event: [hexpired, del] }

  - name: BITCOUNT
    since: valkey-8.0
    cases:
      - name: the start $start alone counts to the end
        each: [[start, count], [0, 13], [1, 5], [-1, 1], [3, 0]]
        steps:
          - SET key "\xff\x0f\x01": +OK
          - BITCOUNT key $start: $count

  - name: $command
    since: valkey-8.0
    each:
      - [command, option, owner]
      - [ZSCAN, NOVALUES, HSCAN]
      - [HSCAN, NOSCORES, ZSCAN]
    cases:
      - name: $option belongs to $owner
        steps:
          - ZADD ZSCAN 1 a: 1
          - HSET HSCAN a 1: 1
          - $command $command 0 $option: -ERR $option option can only be used in $owner

  - name: GEOSEARCH
    cases:
      - name: BYPOLYGON with $shape finds what is inside
        each:
          - [shape, vertices, found]
          - [a triangle, 3 -2 52 6 52 2 47, [paris, london, brussels]]
          - [the other winding, 3 2 47 6 52 -2 52, [paris, london, brussels]]
          - [a notch around Paris, 5 -2 52 6 52 6 47 2 50 -2 47, [london, brussels]]
          - [only sea, 3 -20 40 -15 40 -15 45, []]
        steps:
          - use: cities
          - GEOSEARCH g BYPOLYGON $vertices: { unordered: $found }
      - name: BYPOLYGON sorts by the distance from the middle
        steps:
          - use: cities
          - GEOSEARCH g BYPOLYGON 4 -1 47 6 47 6 52 -1 52 ASC: [paris, brussels, london]
          - GEOSEARCH g BYPOLYGON 4 -1 47 6 47 6 52 -1 52 DESC COUNT 1: [london]
      - name: BYPOLYGON $vertices is refused
        each:
          - [vertices, refusal]
          - [3 0 0 2 2, -ERR GEOSEARCH BYPOLYGON must have at least 3 vertices]
          - [3 0 0 3 0 0 300, -ERR invalid longitude...]
          - [3 0 0 3 0 0 3 FROMMEMBER paris, -ERR syntax error]
        steps:
          - use: cities
          - GEOSEARCH g BYPOLYGON $vertices: $refusal

  - name: GEOSEARCHSTORE
    cases:
      - name: BYPOLYGON stores the members inside it
        steps:
          - use: cities
          - GEOSEARCHSTORE out g BYPOLYGON 4 1 48 5 48 5 51 1 51: 2
          - ZRANGE out 0 -1: [paris, brussels]
