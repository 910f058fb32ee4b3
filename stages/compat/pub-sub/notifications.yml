import: groups.yml

groups:
  listen to all:
    with: { flags: KEA }
    steps:
      - CONFIG SET notify-keyspace-events $flags: +OK
      - PSUBSCRIBE __key*: [psubscribe, __key*, 1]
        on: listener

  hear:
    with: { db: 0, key: k, event: set }
    steps:
      - expect: [pmessage, __key*, __keyevent@$(db)__:$event, $key]
        on: listener

stages:
  - name: Keyspace notifications
    cases:
      - name: a write is announced on the key's channel, then on the event's
        steps:
          - use: listen to all
          - SET "k\x00 " v: +OK
          - { expect: [pmessage, __key*, "__keyspace@0__:k\0 ", set], on: listener }
          - { expect: [pmessage, __key*, __keyevent@0__:set, "k\0 "], on: listener }
      - name: in RESP3 a notification is a push
        protocols: [3]
        steps:
          - CONFIG SET notify-keyspace-events EA: +OK
          - { SUBSCRIBE __keyevent@0__:set: { push: [subscribe, __keyevent@0__:set, 1] }, on: listener }
          - SET k v: +OK
          - { expect: { push: [message, __keyevent@0__:set, k] }, on: listener }
      - name: the flags $flags announce nothing
        each: { flags: ['""', A, KE] }
        steps:
          - use: listen to all
            with: { flags: $flags }
          - SET k v: +OK
          - { use: nothing else arrives, on: listener }
      - name: the class $class announces $event alone
        each:
          - [class, event, key]
          - [$, set, string]
          - [g, del, string]
          - [l, rpush, list]
          - [s, sadd, set]
          - [h, hset, hash]
          - [z, zadd, zset]
          - [t, xadd, stream]
          - [m, keymiss, missing]
        steps:
          - use: listen to all
            with: { flags: E$class }
          - $line: { any: reply }
            lenient: Only its effect is checked here.
            each:
              line: [SET string v, DEL string, RPUSH list v, SADD set v, HSET hash f v, ZADD zset 1 v, XADD stream 1 f v, GET missing]
          - use: hear
            with: { event: $event, key: $key }
          - { use: nothing else arrives, on: listener }
      - name: the class n announces a key once, when it is created
        steps:
          - use: listen to all
            with: { flags: En }
          - SET k v: +OK
          - SET k w: +OK
          - use: hear
            with: { event: new }
          - { use: nothing else arrives, on: listener }
      - name: A leaves out misses and new keys
        steps:
          - use: listen to all
            with: { flags: EA }
          - GET k: null
          - SET k v: +OK
          - use: hear
          - { use: nothing else arrives, on: listener }
      - name: a key that nobody reads is announced when it expires
        steps:
          - use: listen to all
            with: { flags: Ex }
          - SET k v PX 1: +OK
          - use: hear
            with: { event: expired }
      - name: the channel names the database
        steps:
          - SET k v: +OK
          - use: listen to all
            with: { flags: Eg }
          - MOVE k 3: 1
          - use: hear
            with: { event: move_from }
          - use: hear
            with: { event: move_to, db: 3 }
      - name: a transaction's events come at EXEC, in order
        steps:
          - use: listen to all
            with: { flags: EA }
          - pipeline: [MULTI: +OK, SET k v: +QUEUED, DEL k: +QUEUED]
          - { use: nothing else arrives, on: listener }
          - EXEC: [+OK, 1]
          - use: hear
          - use: hear
            with: { event: del }
      - name: the pop of a client that had to wait is announced
        steps:
          - use: listen to all
            with: { flags: El }
          - { send: BLPOP k 0, on: other }
          - wait: 20ms
          - RPUSH k v: 1
          - { expect: [k, v], on: other }
          - use: hear
            with: { event: $event }
            each: { event: [rpush, lpop] }
      - name: flushing announces nothing
        steps:
          - SET k v: +OK
          - use: listen to all
          - FLUSHDB: +OK
          - { use: nothing else arrives, on: listener }
      - name: the flags are read back in their own order, and unknown ones are refused
        steps:
          - CONFIG SET notify-keyspace-events EKA: +OK
          - CONFIG SET notify-keyspace-events KE?: -ERR CONFIG SET failed...
          - CONFIG GET notify-keyspace-events: [notify-keyspace-events, AKE]
