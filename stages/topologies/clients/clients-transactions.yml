description_md: |
  Libraries send a transaction in one write, from `MULTI` to `EXEC`, so they cannot stop at an error. Their helpers for
  optimistic locking try again when `EXEC` returns null, and send `UNWATCH` before a connection goes back to its pool.

import: groups.yml

cases:
  - name: $library sends a transaction in one write
    each:
      - { library: ioredis, multi: multi, set: set, incr: incr, exec: exec }
      - { library: node-redis, multi: MULTI, set: SET, incr: INCR, exec: EXEC }
      - { library: redis-rb, multi: MULTI, set: set, incr: incr, exec: EXEC }
    steps:
      - use: require a password
      - on: app
        steps:
          - use: $library connects
          - pipeline:
              - { send: $multi, expect: +OK }
              - { send: $set count 1, expect: +QUEUED }
              - { send: $incr count, expect: +QUEUED }
              - { send: $exec, expect: [+OK, 2] }

  - name: a command that cannot be queued undoes those behind it
    protocols: [2, 3]
    steps:
      - pipeline:
          - MULTI: +OK
          - SET count: -ERR
          - INCR count: +QUEUED
          - EXEC: -EXECABORT
          - GET count: null

  - name: a transaction that lost a race is tried again
    protocols: [2, 3]
    steps:
      - { WATCH count: +OK, on: app }
      - { INCR count: 1, on: rival }
      - on: app
        each: { result: [{ nil: array }, [11]] }
        steps:
          - pipeline:
              - MULTI: +OK
              - INCRBY count 10: +QUEUED
              - EXEC: $result
          - WATCH count: +OK
      - { UNWATCH: +OK, on: app }
      - { INCR count: 12, on: rival }
      - on: app
        pipeline:
          - MULTI: +OK
          - EXEC: []
