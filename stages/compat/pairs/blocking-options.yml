# Each option of a blocking command: when its key is ready, inside a transaction, and when it is woken.
# They run in RESP3, where a reply's types say more. The data types' folders and blocking.yml have RESP2.
groups:
  # Each of these fills `key` at once, so that a woken client finds all of it.
  list:
    - RPUSH key a b c: 3
  list beside a destination:
    - pipeline: [RPUSH to x: 1, RPUSH key a b c: 3]
  sorted set:
    - ZADD key 1 a 2.5 b 3 c: 3
  stream:
    - pipeline: [MULTI: +OK, XADD key 1-0 f a: +QUEUED, XADD key 2-0 f b: +QUEUED, EXEC: [1-0, 2-0]]

  when its key is ready:
    with: &nothing { line: "", reply: null, fill: list }
    steps:
      - use: $fill
      - $line: $reply
  inside a transaction:
    with: *nothing
    steps:
      - use: $fill
      - pipeline: [MULTI: +OK, $line: +QUEUED, EXEC: [$reply]]
  when it is woken:
    with: *nothing
    steps:
      - { send: $line, on: alice }
      - wait: 5ms
      - use: $fill
      - { expect: $reply, on: alice }

tables:
  - &columns [arguments, reply, left]
  - [&a [a, { double: 1 }], &b [b, { double: 2.5 }], &c [c, { double: 3 }]]
  - [&first [1-0, [f, a]], &second [2-0, [f, b]]]
  - &one { map: { key: [*first] } }
  - &both { map: { key: [*first, *second] } }

stages:
  # `look` shows what is left after each call.
  - name: $command
    each:
      - { command: BLPOP, fill: list, look: &list LRANGE key 0 -1, calls: [*columns, [none key 9.5, [key, a], [b, c]]] }
      - { command: BRPOP, fill: list, look: *list, calls: [*columns, [none key 9.5, [key, c], [a, b]]] }
      - command: BLMPOP
        fill: list
        look: *list
        calls: [*columns, [0 2 none key LEFT COUNT 2, [key, [a, b]], [c]], [9.5 1 key RIGHT, [key, [c]], [a, b]],
          [0 1 key RIGHT COUNT 9, [key, [c, b, a]], []]]
      - command: BLMOVE
        fill: list beside a destination
        look: &destination LRANGE to 0 -1
        calls: [*columns, [key to LEFT LEFT 0, a, [a, x]], [key to LEFT RIGHT 9.5, a, [x, a]],
          [key to RIGHT LEFT 0, c, [c, x]], [key to RIGHT RIGHT 0, c, [x, c]]]
      - { command: BRPOPLPUSH, fill: list beside a destination, look: *destination, calls: [*columns, [key to 9.5, c, [c, x]]] }
      - command: BZPOPMIN
        fill: sorted set
        look: &members ZRANGE key 0 -1
        calls: [*columns, [none key 9.5, [key, a, { double: 1 }], [b, c]]]
      - { command: BZPOPMAX, fill: sorted set, look: *members, calls: [*columns, [none key 9.5, [key, c, { double: 3 }], [a, b]]] }
      - command: BZMPOP
        fill: sorted set
        look: *members
        calls: [*columns, [0 2 none key MIN COUNT 2, [key, [*a, *b]], [c]], [9.5 1 key MAX, [key, [*c]], [a, b]],
          [0 1 key MAX COUNT 9, [key, [*c, *b, *a]], []]]
      - command: XREAD
        fill: stream
        look: XLEN key
        calls: [*columns, [COUNT 1 BLOCK 0 STREAMS none key 0 0, *one, 2], [BLOCK 9500 STREAMS key 0, *both, 2]]
    cases:
      - name: &name each option holds $when
        each: &times { when: [when its key is ready, inside a transaction, when it is woken] }
        protocols: [3]
        steps:
          - each: $calls
            steps:
              - { use: $when, with: { line: $command $arguments, reply: $reply, fill: $fill } }
              - pipeline: [$look: $left, DEL key to: { any: integer }]

  - name: XREADGROUP
    cases:
      - name: *name
        each: *times
        protocols: [3]
        steps:
          - each: [[options, reply, pending], [COUNT 1, *one, 1], [NOACK, *both, 0], [COUNT 1 NOACK, *one, 0]]
            steps:
              - XGROUP CREATE key g 0 MKSTREAM: +OK
              - { use: $when, with: { line: XREADGROUP GROUP g alice BLOCK 0 $options STREAMS key >, reply: $reply, fill: stream } }
              - pipeline: [XPENDING key g - + 9: { length: $pending }, DEL key: 1]

  - name: $command
    each:
      - [command, arguments, add, item, reply]
      - [BLPOP, z a 0, RPUSH, x, [z, x]]
      - [BRPOP, z a 0, RPUSH, x, [z, x]]
      - [BLMPOP, 0 2 z a LEFT, RPUSH, x, [z, [x]]]
      - [BZMPOP, 0 2 z a MIN, ZADD, 1 x, [z, [[x, "1"]]]]
    cases:
      - name: inside a transaction it tries its keys in the order given
        steps:
          - pipeline: [$add a $item: 1, $add z $item: 1, MULTI: +OK, $command $arguments: +QUEUED, EXEC: [$reply]]

  - name: CLIENT UNBLOCK
    cases:
      - name: $reason ends each kind of wait
        protocols: [3]
        each: [[reason, reply], [TIMEOUT, null], [ERROR, -UNBLOCKED client unblocked via CLIENT UNBLOCK]]
        since: "7.0"
        steps:
          - XGROUP CREATE stream g 0 MKSTREAM: +OK
          - { CLIENT ID: { any: integer }, on: alice, save: id }
          - each:
              line: [BRPOP key 100, BLMOVE key to LEFT LEFT 0, BLMPOP 0 1 key LEFT, BZPOPMAX key 0, BZMPOP 100 1 key MIN,
                XREAD BLOCK 100000 STREAMS key 0, XREADGROUP GROUP g alice BLOCK 0 STREAMS stream >]
            steps:
              - { send: $line, on: alice }
              - { CLIENT UNBLOCK $id $reason: 1, eventually: 2s }
              - { expect: $reply, on: alice }
