import: groups.yml

stages:
  # `$command $before TIMEOUT $after` waits on z, and `popped` is its reply for the member a with score 1.
  - name: $command
    each:
      - [command, before, after, popped]
      - [BZPOPMIN, z, "", [z, a, "1"]]
      - [BZPOPMAX, z, "", [z, a, "1"]]
      - [BZMPOP, "", 1 z MIN, [z, [[a, "1"]]]]
    cases:
      - name: a timeout gives the null array and ends the wait
        protocols: [2, 3]
        steps:
          - $command $before 0.02 $after: { nil: array }
            notBefore: 15ms
          - ZADD z 1 a: 1
          - ZCARD z: 1
      - name: the timeout $timeout is refused, even with a member at hand
        each:
          - [timeout, message]
          - [-1, timeout is negative]
          - [soon, timeout is not a float or out of range]
          - ['""', timeout is not a float or out of range]
          - [nan, timeout is not a float or out of range]
        steps:
          - ZADD z 1 a: 1
          - $command $before $timeout $after: -ERR $message
          - ZCARD z: 1
      - name: in a transaction it does not wait
        steps:
          - MULTI: +OK
          - $command $before 0 $after: +QUEUED
          - EXEC: [{ nil: array }]
      - name: the client that has waited longest is served first
        steps:
          - use: block
            with: { line: $command $before 0 $after }
          - use: block
            with: { line: $command $before 0 $after, client: bob }
          - ZADD z 1 a: 1
          - { expect: $popped, on: alice }
          - ZADD z 1 a: 1
          - { expect: $popped, on: bob }
          - EXISTS z: 0
      - name: another type or a member that is gone by EXEC does not end the wait
        steps:
          - use: block
            with: { line: $command $before 0 $after }
          - RPUSH z wrong: 1
          - DEL z: 1
          - pipeline: [MULTI: +OK, ZADD z 2 gone: +QUEUED, DEL z: +QUEUED, EXEC: [1, 1]]
          - ZADD z 1 a: 1
          - { expect: $popped, on: alice }
      - name: a client that has left takes nothing
        steps:
          - use: block
            with: { line: $command $before 0 $after }
          - close: alice
          - wait: 20ms
          - ZADD z 1 a: 1
          - ZCARD z: 1

  - name: BZMPOP
    cases:
      - name: a client that had to wait pops its count from its end
        protocols: [2, 3]
        steps:
          - use: block
            with: { line: BZMPOP 0 2 w z MAX COUNT 2 }
          - ZADD z 1 a 2.5 b 3 c: 3
          - expect: [z, [[c, { double: 3 }], [b, { double: 2.5 }]]]
            on: alice
          - ZRANGE z 0 -1: [a]

  - name: BZPOPMIN
    cases:
      - name: one ZADD serves several clients, each from its own end
        steps:
          - { send: BZPOPMAX z 0, on: bob }
          - use: block
            with: { line: BZPOPMIN z 0 }
          - ZADD z 1 a 2 b 3 c: 3
          - { expect: [z, a, "1"], on: alice }
          - { expect: [z, c, "3"], on: bob }
      - name: commands sent behind it run once it is served
        steps:
          - { pipeline: [BZPOPMIN z 0, ZCARD z], on: alice }
          - wait: 20ms
          - ZADD z 1 a 2 b: 2
          - { expect: [z, a, "1"], on: alice }
          - { expect: 1, on: alice }
      - name: $write ends the wait
        each:
          - [write, reply]
          - [ZINCRBY z 1 a, "1"]
          - [ZUNIONSTORE z 1 source, 1]
          - [ZINTERSTORE z 1 source, 1]
          - [ZDIFFSTORE z 1 source, 1]
          - [ZRANGESTORE z source 0 -1, 1]
          - [RENAME source z, +OK]
          - [COPY source z, 1]
        steps:
          - ZADD source 1 a: 1
          - use: block
            with: { line: BZPOPMIN z 0 }
          - $write: $reply
          - { expect: [z, a, "1"], on: alice }
      - name: a member in another database does not end the wait
        steps:
          - use: block
            with: { line: BZPOPMIN z 0 }
          - pipeline: [SELECT 1: +OK, ZADD z 3 elsewhere: 1, SELECT 0: +OK, ZADD z 1 a: 1]
          - { expect: [z, a, "1"], on: alice }
      - name: $write from another database ends the wait
        each: [[write, reply], [MOVE z 0, 1], [SWAPDB 0 1, +OK]]
        steps:
          - SELECT 1: +OK
          - ZADD z 1 a: 1
          - use: block
            with: { line: BZPOPMIN z 0 }
          - $write: $reply
          - { expect: [z, a, "1"], on: alice }
