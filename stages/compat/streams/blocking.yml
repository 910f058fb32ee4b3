import: groups.yml

groups:
  empty streams:
    - XGROUP CREATE s g $ MKSTREAM: +OK
    - XGROUP CREATE t g $ MKSTREAM: +OK

stages:
  - name: $command
    each:
      - [command, group, new, prepare]
      - [XREAD, "", $, [XADD s 0-1 f old: 0-1]]
      - [XREADGROUP, GROUP g alice, ">", [use: empty streams]]
    cases:
      - name: a timeout gives the null array
        protocols: [2, 3]
        steps:
          - steps: $prepare
          - $command $group BLOCK 20 STREAMS s $new: { nil: array }
            notBefore: 15ms
      - name: a client that had to wait gets only the stream that grew, in the usual shape
        protocols: [2, 3]
        steps:
          - steps: $prepare
          - use: block
            with: { line: $command $group BLOCK 0 STREAMS t s $new $new }
          - XADD s 1-0 f a: 1-0
          - expect: { byProtocol: [[[s, [&a [1-0, [f, a]]]]], { map: { s: [*a] } }] }
            on: reader
      - name: a client that had to wait gets a transaction's entries together, up to COUNT
        steps:
          - steps: $prepare
          - use: block
            with: { line: $command $group COUNT 2 BLOCK 0 STREAMS s $new }
          - MULTI: +OK
          - XADD s $entry: +QUEUED
            each: { entry: [1-0 f a, 2-0 f b, 3-0 f c] }
          - EXEC: [1-0, 2-0, 3-0]
          - { expect: [[s, [*a, &b [2-0, [f, b]]]]], on: reader }
      - name: an entry that is trimmed at once does not end the wait
        since: 7.2
        steps:
          - steps: $prepare
          - use: block
            with: { line: $command $group BLOCK 0 STREAMS s $new }
          - XADD s MAXLEN 0 1-0 f a: 1-0
          - XADD s 2-0 f b: 2-0
          - { expect: [[s, [*b]]], on: reader }
      - name: in a transaction it does not wait
        steps:
          - steps: $prepare
          - MULTI: +OK
          - $command $group BLOCK 0 STREAMS s $new: +QUEUED
          - EXEC: [{ nil: array }]
      - name: the timeout $timeout is refused
        each:
          - [timeout, message]
          - [-1, timeout is negative]
          - [0.5, timeout is not an integer or out of range]
          - [9223372036854775808, timeout is not an integer or out of range]
        steps:
          - steps: $prepare
          - $command $group BLOCK $timeout STREAMS s $new: -ERR $message

  - name: XREAD
    cases:
      - name: one entry wakes every reader
        steps:
          - { send: XREAD BLOCK 0 STREAMS s 0, on: other }
          - use: block
            with: { line: XREAD BLOCK 0 STREAMS s $ }
          - XADD s 1-0 f a: 1-0
          - { expect: [[s, [*a]]], on: reader }
          - { expect: [[s, [*a]]], on: other }
      - name: an entry at or below the ID does not end the wait
        steps:
          - use: block
            with: { line: XREAD BLOCK 0 STREAMS s 1-0 }
          - XADD s 1-0 f a: 1-0
          - XADD s 2-0 f b: 2-0
          - { expect: [[s, [*b]]], on: reader }
      - name: the wait outlasts the stream's deletion and a key of another type
        steps:
          - XADD s 1-0 f a: 1-0
          - use: block
            with: { line: XREAD BLOCK 0 STREAMS s $ }
          - DEL s: 1
          - RPUSH s v: 1
          - DEL s: 1
          - XADD s 2-0 f b: 2-0
          - { expect: [[s, [*b]]], on: reader }
      - name: a stream renamed to the key ends the wait
        steps:
          - XADD t 1-0 f a: 1-0
          - use: block
            with: { line: XREAD BLOCK 0 STREAMS s $ }
          - RENAME t s: +OK
          - { expect: [[s, [*a]]], on: reader }

  - name: XREADGROUP
    cases:
      - name: waiting consumers are served in turn, and their entries become pending
        steps:
          - use: empty streams
          - use: block
            with: { line: XREADGROUP GROUP g alice BLOCK 0 STREAMS s > }
          - use: block
            with: { line: XREADGROUP GROUP g bob BLOCK 0 STREAMS s >, client: other }
          - XADD s 1-0 f a: 1-0
          - { expect: [[s, [*a]]], on: reader }
          - XADD s 2-0 f b: 2-0
          - { expect: [[s, [*b]]], on: other }
          - XPENDING s g: [2, 1-0, 2-0, [[alice, "1"], [bob, "1"]]]
      - name: NOACK holds for a client that had to wait
        steps:
          - use: empty streams
          - use: block
            with: { line: XREADGROUP GROUP g alice NOACK BLOCK 0 STREAMS s > }
          - XADD s 1-0 f a: 1-0
          - { expect: [[s, [*a]]], on: reader }
          - XPENDING s g - + 10: []
      - name: $change ends the wait with an error
        each:
          - [change, reply, error]
          - [XGROUP DESTROY s g, 1, -NOGROUP]
          # Redis 7.0 says UNBLOCKED, and later versions run the command again.
          - [DEL s, 1, &gone { oneOf: [-NOGROUP, -UNBLOCKED] }]
          - [FLUSHDB, +OK, *gone]
          - [RENAME s u, +OK, *gone]
          - [SET s v, +OK, { oneOf: [-WRONGTYPE, -UNBLOCKED] }]
        steps:
          - use: empty streams
          - use: block
            with: { line: XREADGROUP GROUP g alice BLOCK 0 STREAMS s > }
          - $change: $reply
          - { expect: $error, on: reader }
