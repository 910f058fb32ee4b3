stages:
  # Each row waits for the key "list"; $timeout is set where the row is used.
  - name: $command
    each:
      - [command, pop, gotA, gotB, inTransaction]
      - [BLPOP, BLPOP list $timeout, [list, a], [list, b], { nil: array }]
      - [BRPOP, BRPOP list $timeout, [list, a], [list, b], { nil: array }]
      - [BLMPOP, BLMPOP $timeout 1 list LEFT, [list, [a]], [list, [b]], { nil: array }]
      - [BLMOVE, BLMOVE list done LEFT RIGHT $timeout, a, b, null]
      - [BRPOPLPUSH, BRPOPLPUSH list done $timeout, a, b, null]
    cases:
      - name: the wait ends in the null array
        protocols: [2, 3]
        vars: { timeout: "0.02" }
        steps:
          - $pop: { nil: array }
            notBefore: 15ms
          - RPUSH list a: 1
          - LLEN list: 1
      - name: a push wakes the client, and counts the element that it takes
        vars: &forEver { timeout: 0 }
        steps:
          - send: $pop
            on: waiter
          - wait: 20ms
          - RPUSH list a: 1
          - expect: $gotA
            on: waiter
          - EXISTS list: 0
      - name: the client that has waited longest is served first
        vars: *forEver
        steps:
          - send: $pop
            on: first
          - wait: 20ms
          - send: $pop
            on: second
          - wait: 10ms
          - RPUSH list a: 1
          - expect: $gotA
            on: first
          - RPUSH list b: 1
          - expect: $gotB
            on: second
      - name: a client that has gone takes nothing
        vars: *forEver
        steps:
          - send: $pop
            on: waiter
          - wait: 10ms
          - close: waiter
          - wait: 20ms
          - RPUSH list a: 1
          - LLEN list: 1
      - name: a list that does not outlast its transaction wakes nobody
        vars: *forEver
        steps:
          - send: $pop
            on: waiter
          - wait: 20ms
          - pipeline:
              - MULTI: +OK
              - RPUSH list a: +QUEUED
              - DEL list: +QUEUED
              - EXEC: [1, 1]
          - RPUSH list b: 1
          - expect: $gotB
            on: waiter
      - name: in a transaction it does not block
        protocols: [2, 3]
        vars: *forEver
        steps:
          - MULTI: +OK
          - $pop: +QUEUED
          - EXEC: [$inTransaction]
      - name: the timeout $bad is refused, even if an element is ready
        each:
          - [bad, refusal]
          - [-1, -ERR timeout is negative]
          - [soon, -ERR timeout is not a float or out of range]
          - [nan, -ERR timeout is not a float or out of range]
          - [1e100, -ERR timeout is ...]
        vars: { timeout: "$bad" }
        steps:
          - RPUSH list a: 1
          - $pop: $refusal
          - LLEN list: 1

  - name: $command
    each: [[command, end], [BLPOP, a], [BRPOP, c]]
    cases:
      - name: the first list that exists is popped at once
        steps:
          - RPUSH first a b c: 3
          - RPUSH second x: 1
          - $command missing first second 0: [first, $end]
          - LLEN second: 1
      - name: a key of another type matters only before the first list
        steps:
          - SET text a: +OK
          - RPUSH list x: 1
          - $command missing text list 0: -WRONGTYPE Operation against a key holding the wrong kind of value
          - $command list text 0: [list, x]
      - name: a push to any key is served once the whole push is done
        steps:
          - send: $command first second second 0
            on: waiter
          - wait: 20ms
          - RPUSH second a b c: 3
          - expect: [second, $end]
            on: waiter
          - RPUSH first x: 1
          - LLEN first: 1
          - LLEN second: 2

  - name: BLPOP
    cases:
      - name: a timeout below a millisecond is not for ever
        since: 7.2
        steps:
          - BLPOP list 0.0001: { nil: array }
      - name: commands sent behind it wait their turn
        steps:
          - pipeline: [BLPOP list 0, LLEN list]
            on: waiter
          - silence: 20ms
            on: waiter
          - LPUSH list a b: 2
          - expect: [list, b]
            on: waiter
          - expect: 1
            on: waiter
      - name: one push serves several clients
        steps:
          - send: BLPOP list 0
            on: $client
            each: &clients { client: [first, second] }
          - wait: 20ms
          - RPUSH list a a a: 3
          - expect: [list, a]
            on: $client
            each: *clients
          - LLEN list: 1
      - name: a push in another database wakes nobody
        steps:
          - SELECT 1: +OK
            on: waiter
          - send: BLPOP list 0
            on: waiter
          - wait: 10ms
          - RPUSH list a: 1
          - silence: 10ms
            on: waiter
          - LLEN list: 1

  - name: BLMPOP
    cases:
      - name: a woken client takes up to COUNT elements
        steps:
          - send: BLMPOP 0 2 first second RIGHT COUNT 2
            on: waiter
          - wait: 20ms
          - RPUSH second a b c: 3
          - expect: [second, [c, b]]
            on: waiter
          - LRANGE second 0 -1: [a]

  - name: $command
    each:
      - [command, move]
      - [BLMOVE, BLMOVE from to RIGHT LEFT 0]
      - [BRPOPLPUSH, BRPOPLPUSH from to 0]
    cases:
      - name: a woken move uses the ends that it named
        steps:
          - RPUSH to x: 1
          - send: $move
            on: mover
          - wait: 20ms
          - RPUSH from a b: 2
          - expect: b
            on: mover
          - LRANGE to 0 -1: [b, x]
      - name: a woken move wakes the client that waits for its destination
        steps:
          - send: $move
            on: mover
          - send: BLPOP to 0
            on: waiter
          - wait: 20ms
          - RPUSH from a: 1
          - expect: a
            on: mover
          - expect: [to, a]
            on: waiter
      - name: a destination of another type is refused on waking
        steps:
          - SET to text: +OK
          - send: $move
            on: mover
          - wait: 20ms
          - RPUSH from a: 1
          - expect: -WRONGTYPE Operation against a key holding the wrong kind of value
            on: mover
          - LRANGE from 0 -1: [a]
