stages:
  - name: $command
    each:
      - [command, rest, moved, source, destination, rotated]
      - [LMOVE, LEFT LEFT, a, [b, c], [a, x], [a, b, c]]
      - [LMOVE, LEFT RIGHT, a, [b, c], [x, a], [b, c, a]]
      - [LMOVE, right left, c, [a, b], [c, x], [c, a, b]]
      - [LMOVE, RIGHT RIGHT, c, [a, b], [x, c], [a, b, c]]
      - [BLMOVE, LEFT LEFT 0, a, [b, c], [a, x], [a, b, c]]
      - [BLMOVE, LEFT RIGHT 0, a, [b, c], [x, a], [b, c, a]]
      - [BLMOVE, right left 0, c, [a, b], [c, x], [c, a, b]]
      - [BLMOVE, RIGHT RIGHT 0, c, [a, b], [x, c], [a, b, c]]
    cases:
      - name: $rest moves an element to another list
        steps:
          - RPUSH from a b c: 3
          - RPUSH to x: 1
          - $command from to $rest: $moved
          - LRANGE from 0 -1: $source
          - LRANGE to 0 -1: $destination
      - name: $rest moves an element within one list
        steps:
          - RPUSH list a b c: 3
          - $command list list $rest: $moved
          - LRANGE list 0 -1: $rotated

  - name: $command
    each:
      - [command, move, rotate]
      - [LMOVE, LMOVE from to RIGHT LEFT, LMOVE list list RIGHT LEFT]
      - [BLMOVE, BLMOVE from to RIGHT LEFT 0, BLMOVE list list RIGHT LEFT 0]
      - [RPOPLPUSH, RPOPLPUSH from to, RPOPLPUSH list list]
      - [BRPOPLPUSH, BRPOPLPUSH from to 0, BRPOPLPUSH list list 0]
    cases:
      - name: the tail becomes the head of a destination made for it
        steps:
          - RPUSH from a b c: 3
          - $move: c
          - $move: b
          - LRANGE from 0 -1: [a]
          - LRANGE to 0 -1: [b, c]
      - name: a list of one element rotates and keeps its lifetime
        steps:
          - RPUSH list a: 1
          - EXPIRE list 100: 1
          - $rotate: a
          - LRANGE list 0 -1: [a]
          - TTL list: { between: [90, 100] }
      - name: a destination of another type costs the source nothing
        steps:
          - RPUSH from a: 1
          - SET to text: +OK
          - $move: -WRONGTYPE Operation against a key holding the wrong kind of value
          - LRANGE from 0 -1: [a]
          - GET to: text
      - name: a client that waits for the destination is served
        steps:
          - RPUSH from a: 1
          - send: BLPOP to 0
            on: waiter
          - wait: 20ms
          - $move: a
          - expect: [to, a]
            on: waiter

  - name: $command
    each:
      - [command, move]
      - [LMOVE, LMOVE missing to LEFT LEFT]
      - [RPOPLPUSH, RPOPLPUSH missing to]
    cases:
      - name: a missing source is null, whatever the destination
        protocols: [2, 3]
        steps:
          - $move: null
          - EXISTS to: 0
          - SET to text: +OK
          - $move: null

  - name: $command
    each:
      - [command, rest]
      - [LMOVE, UP LEFT]
      - [LMOVE, LEFT DOWN]
      - [BLMOVE, UP LEFT 0]
      - [BLMOVE, LEFT DOWN 0]
    cases:
      - name: $rest is a syntax error
        steps:
          - RPUSH from a: 1
          - $command from to $rest: -ERR syntax error
          - LLEN from: 1
