description_md: |
  While a transaction is open, the server does not run that connection's commands, `EXEC` aside. It adds each to a
  queue and answers `+QUEUED\r\n`.

  Other connections carry on as usual, and see nothing of what is queued. Running the queue is the next stage.

cases:
  - name: commands after MULTI are queued, not run
    vars: { key: word, n: { integer: [1, 99] } }
    steps:
      - MULTI: +OK
        on: alice
      - send: $command
        each: { command: [SET $key $n, INCR $key] }
        expect: +QUEUED
        on: alice
        hint: Check for an open transaction before you look at which command it is.
      - GET $key: null
        on: bob
        hint: A queued command has no effect yet, and only the connection that sent MULTI is queueing.

  - name: the queue is dropped when its client leaves
    level: strict
    vars: { key: word, value: word }
    steps:
      - pipeline:
          - MULTI: +OK
          - SET $key $value: +QUEUED
        on: alice
      - close: alice
      - wait: 50ms
      - GET $key: null
        on: bob
        hint: A transaction ends with its connection. A new connection starts without one.
