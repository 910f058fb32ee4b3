description_md: |
  `BLPOP key timeout` is an `LPOP` that waits. It answers with an array of the key and the value that it removed. In
  this stage the timeout is always `0`, which means no limit.

  - If the list has a value, answer at once.
  - Otherwise send nothing until another client pushes one. That client's reply is the list's length just after its
    push, before any value is handed over.
  - A value goes to one client only: the one that has waited longest.

  Other clients must be served while one waits. Keep a queue of waiting clients for each key, let every push serve it,
  and do not hold a lock on the data while waiting.

import: groups.yml

cases:
  - name: a pushed value goes to the client that has waited longest
    vars: { key: word, values: { words: 3 } }
    steps:
      - use: start waiting
        each: { client: [alice, bob] }
        on: $client
      - RPUSH $key $values.0: 1
        on: pusher
        hint:
          - { received: 0, say: Take the list's length before you hand the value over. }
          - Other clients must be served while one waits. Is a lock still held, or the only thread asleep?
      - either:
          - each:
              - [served, other]
              - [alice, bob]
              - [bob, alice]
            steps:
              - expect: [$key, $values.0]
                on: $served
                hint:
                  - { failure: timeout, say: The push must wake a waiting client. }
                  - { received: { oneOf: [null, { nil: array }] }, say: A timeout of 0 means no limit. }
                  - Answer with an array of the key and the value.
              - silence: 20ms
                on: $other
                hint: &once A value goes to one client only. The other waits on.
        hostedOnly: true
      - steps:
          - expect: [$key, $values.0]
            on: alice
            hint: The value goes to the client that has waited longest.
          - silence: 20ms
            on: bob
            hint: *once
          - LLEN $key: 0
            on: pusher
            hint: A value that was handed over has left the list.
          - LPUSH $key $values.1: 1
            on: pusher
          - expect: [$key, $values.1]
            on: bob
            hint: The next value goes to the next client in the queue, whichever command pushed it. This one was LPUSH.
          - RPUSH $key $values.2: 1
            on: pusher
          - BLPOP $key 0: [$key, $values.2]
            on: alice
            hint: If the list has a value already, answer at once.
        beyondHosted: true

  - name: one push serves several clients in order, but none that has left
    level: strict
    vars: { key: word, values: { words: 3 } }
    steps:
      - use: start waiting
        each: { client: [leaver, alice, bob] }
        on: $client
      - close: leaver
      - wait: 50ms
      - LPUSH $key $values: 3
      - expect: [$key, $values.2]
        on: alice
        hint: Serve the queue after all the values are in, and drop a client from it when its connection closes.
      - expect: [$key, $values.1]
        on: bob
        hint: Go on serving while there are both values and waiting clients.
      - LRANGE $key 0 -1: [$values.0]

  - name: the queue keeps its order when clients leave it
    level: strict
    vars: { key: word, value: word }
    steps:
      - use: start waiting
        each: { client: [alice, leaver, bob, carol, dave] }
        on: $client
      - close: leaver
      - wait: 50ms
      - steps:
          - RPUSH $key $value: 1
          - expect: [$key, $value]
            on: $client
            hint: When a client leaves the queue, the others keep their order. Do not move the last into its place.
        each: { client: [alice, bob, carol, dave] }

  - name: a wait holds up only its own connection
    level: strict
    vars: { key: word, other: word, value: word }
    steps:
      - use: start waiting
        with: { key: $other }
        on: bob
      - pipeline: [blpop $key 0, ECHO $value]
        on: alice
      - silence: 50ms
        on: alice
        hint: Replies keep the order of the commands, so the ECHO has to wait behind the BLPOP.
      - RPUSH $key $value: 1
      - expect: [$key, $value]
        on: alice
        hint: Each key has a queue of its own.
      - expect: $value
        on: alice
        hint: When the wait is over, go on with the commands that have arrived meanwhile.
      - GET $key: null
        hint: A list whose last value was handed over is gone.

  - name: BLPOP does not wait inside a transaction
    level: strict
    vars: { key: word }
    steps:
      - MULTI: +OK
        orSkip: it needs MULTI, from the transactions extension
      - BLPOP $key 0: +QUEUED
        orSkip: it needs queueing, from the transactions extension
      - EXEC: [{ nil: array }]
        hint: No other client can push during EXEC, so BLPOP answers with the null array at once.
