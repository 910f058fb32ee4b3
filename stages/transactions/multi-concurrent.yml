description_md: |
  Several clients can have a transaction open at the same time. Each connection has a queue of its own, and `EXEC` runs
  only that one, against the data as it is at that moment.

cases:
  - name: each connection has a queue of its own
    vars: { shared: word, own: word, value: word, n: { integer: [1, 99] } }
    steps:
      - SET $shared $n: +OK
        on: alice
      - steps:
          - MULTI: +OK
          - INCR $shared: +QUEUED
        each: { client: [alice, bob, carol] }
        on: $client
        hint: Whether a transaction is open belongs to the connection, not to the server.
      - SET $own $value: +QUEUED
        on: carol
      - EXEC: [{ integer: $(n + 1) }]
        on: bob
        hint: EXEC runs only what its own connection queued.
      - EXEC: [{ integer: $(n + 2) }]
        on: alice
        hint: A transaction works on the data as it is at EXEC, and another client's EXEC does not close it.
      - steps:
          - MULTI: +OK
          - DISCARD: +OK
        on: alice
      - EXEC: [{ integer: $(n + 3) }, +OK]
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
