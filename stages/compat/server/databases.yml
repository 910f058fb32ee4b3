groups:
  fill two databases:
    - SELECT 1: +OK
      on: one
    - SET key one: +OK
      on: one
    - SET key zero: +OK

stages:
  - name: DBSIZE
    cases:
      - name: it counts keys as they come and go
        steps:
          - DBSIZE: 0
          - MSET a 1 b 2 a 3: +OK
          - DBSIZE: 2
          - DEL a: 1
          - DBSIZE: 1
      - name: it counts the chosen database alone
        steps:
          - use: fill two databases
          - DBSIZE: 1
          - SELECT 2: +OK
          - DBSIZE: 0
      - name: an expired key is removed without being read
        steps:
          - SET key 1 PX 1: +OK
          - DBSIZE: 0
            eventually: 2s

  - name: $flush
    each:
      - [flush, fate, other]
      - [FLUSHDB, keeps, one]
      - [FLUSHALL, empties, null]
    cases:
      - name: $line empties this database, and $fate the others
        each: { line: [$flush, $flush SYNC, $flush async] }
        steps:
          - use: fill two databases
          - $line: +OK
          - GET key: null
          - GET key: $other
            on: one
      - name: lifetimes go with their keys
        steps:
          - SET key 1 EX 100: +OK
          - $flush: +OK
          - INCR key: 1
          - TTL key: -1
      - name: a blocked client goes on waiting
        steps:
          - send: BLPOP list 0
            on: other
          - wait: 20ms
          - $flush: +OK
          - RPUSH list a: 1
          - expect: [list, a]
            on: other
      - name: an unknown mode, or two, is refused
        steps:
          - SET key 1: +OK
          - $flush NOW: -ERR syntax error
          - $flush SYNC ASYNC: -ERR syntax error
          - GET key: "1"

  - name: SWAPDB
    cases:
      - name: every connection sees the other database's keys
        steps:
          - use: fill two databases
          - SWAPDB 0 1: +OK
          - GET key: one
          - GET key: zero
            on: one
      - name: lifetimes move with their keys
        steps:
          - SET key 1 EX 100: +OK
          - SWAPDB 2 0: +OK
          - TTL key: -2
          - SELECT 2: +OK
          - TTL key: { between: [90, 100] }
      - name: a database can be swapped with itself
        steps:
          - SET key 1: +OK
          - SWAPDB 0 0: +OK
          - GET key: "1"
      - name: a blocked client is served from the database that arrives
        steps:
          - send: BLPOP list 0
            on: other
          - wait: 20ms
          - SELECT 1: +OK
          - RPUSH list a: 1
          - SWAPDB 0 1: +OK
          - expect: [list, a]
            on: other
      - name: SWAPDB $indexes is refused
        each:
          - [indexes, error]
          - [0 16, -ERR DB index is out of range]
          - [-1 0, -ERR DB index is out of range]
          - [a 0, -ERR invalid first DB index]
          - [0 a, -ERR invalid second DB index]
        steps:
          - SWAPDB $indexes: $error
