# A server without replicas and without an append-only file.
stages:
  - name: WAIT
    cases:
      - name: asking for no replicas returns at once
        steps:
          - SET key value: +OK
          - WAIT 0 0: 0
      - name: a missing replica is awaited until the timeout
        steps:
          - SET key value: +OK
          - WAIT 1 20: 0
            notBefore: 15ms
      - name: in a transaction it does not block
        steps:
          - MULTI: +OK
          - WAIT 1 0: +QUEUED
          - EXEC: [0]
      - name: the timeout $timeout is refused
        each:
          - [timeout, refusal]
          - [-1, -ERR timeout is negative]
          - [0.5, -ERR timeout is not an integer or out of range]
        steps:
          - WAIT 0 $timeout: $refusal

  - name: WAITAOF
    since: 7.2
    cases:
      - name: asking for nothing returns at once
        steps:
          - WAITAOF 0 0 0: [0, 0]
      - name: a missing replica is awaited until the timeout
        steps:
          - SET key value: +OK
          - WAITAOF 0 1 20: [0, 0]
            notBefore: 15ms
      - name: in a transaction it does not block
        steps:
          - MULTI: +OK
          - WAITAOF 0 1 0: +QUEUED
          - EXEC: [[0, 0]]
      - name: $arguments is refused
        each:
          - [arguments, refusal]
          - [1 0 0, -ERR WAITAOF cannot be used when numlocal is set but appendonly is disabled.]
          - [2 0 0, -ERR value is out of range...]
          - [0 -1 0, -ERR value is out of range...]
          - [0 0 -1, -ERR timeout is negative]
        steps:
          - WAITAOF $arguments: $refusal
