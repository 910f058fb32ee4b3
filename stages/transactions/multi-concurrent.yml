description_md: |
  Several clients can have a transaction open at the same time. Each connection has a queue of its own, and `EXEC` runs
  only that one, against the data as it is at that moment.

cases:
  - name: each connection has a queue of its own
    vars: { shared: word, other: word, own: word, value: word, n: { integer: [1, 99] } }
    steps:
      - steps:
          - SET $other $n: +OK
          - INCR $shared: { integer: $turn }
            hint: All connections share one set of keys.
        each: &clients
          - [client, turn]
          - [alice, 1]
          - [bob, 2]
          - [carol, 3]
        on: $client
      - steps:
          - MULTI: +OK
          - INCR $shared: +QUEUED
          - INCR $other: +QUEUED
        each: *clients
        on: $client
        hint: Whether a transaction is open belongs to the connection, not to the server.
      - EXEC: [{ integer: $(3 + turn) }, { integer: $(n + turn) }]
        each: *clients
        on: $client
        hint:
          - { received: { length: 2 }, say: "A transaction works on the data as it is at EXEC, not as it was at MULTI." }
          - EXEC runs only what its own connection queued, and leaves the others' transactions open.

      - beyondHosted: true
        steps:
          - steps:
              - MULTI: +OK
              - INCR $shared: +QUEUED
            each: *clients
            on: $client
            hint: After EXEC, a connection can open another transaction.
          - SET $own $value: +QUEUED
            on: carol
          - EXEC: [7]
            on: bob
            hint: EXEC runs only what its own connection queued since MULTI, whichever client was first.
          - DISCARD: +OK
            on: alice
          - EXEC: [8, +OK]
            on: carol
            hint: Another client's EXEC or DISCARD leaves this connection's queue alone.

  - name: a client cannot close another's transaction
    level: strict
    vars: { key: word }
    steps:
      - MULTI: +OK
        on: alice
      - INCR $key: +QUEUED
        on: alice
      - send: $command
        each: { command: [EXEC, DISCARD] }
        expect: -ERR $command without MULTI
        on: bob
      - EXEC: [1]
        on: alice
