description_md: |
  A replica answers reads, and refuses its clients' writes with `-READONLY`. With `replica-read-only no` it takes them,
  and keeps them to itself.

import: groups.yml

cases:
  - name: a replica refuses writes of every kind
    steps:
      - use: start a pair
      - use: write every type
      - use: replicas confirm
      - on: replica
        steps:
          - send: $write
            expect: -READONLY
            each:
              write:
                - SET string other
                - DEL string
                - GETDEL string
                - EXPIRE counter 1
                - LPOP list
                - BLPOP list 1
                - SPOP set
                - HSET hash a b
                - ZADD zset 1 a
                - XADD stream * a b
                - FLUSHALL
          - pipeline: [MULTI: +OK, SET string other: -READONLY, EXEC: -EXECABORT]
          - EVAL "return redis.call('DEL', KEYS[1])" 1 string: { error: { contains: [READONLY] } }
          - EVAL "return redis.call('GET', KEYS[1])" 1 counter: "40"
          - use: has the data of

  - name: a writable replica keeps its own writes to itself
    steps:
      - use: start a master
      - use: start a replica
        with: { node: replica, args: [--replica-read-only, no] }
      - on: replica
        steps:
          - INFO replication: { info: { slave_read_only: 0 } }
          - SET own 1: +OK
          - use: a write arrives
          - GET own: "1"
      - use: replicas confirm
      - GET own: null
