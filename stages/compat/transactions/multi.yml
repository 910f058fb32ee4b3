import: groups.yml

stages:
  - name: MULTI
    cases:
      - name: queued commands take effect only at EXEC
        steps:
          - MULTI: +OK
          - SET k v: +QUEUED
          - { GET k: null, on: other }
          - EXEC: [+OK]
          - { GET k: v, on: other }
      - name: each connection has its own queue
        steps:
          - MULTI: +OK
          - { MULTI: +OK, on: other }
          - INCR n: +QUEUED
          - { INCRBY n 10: +QUEUED, on: other }
          - { EXEC: [10], on: other }
          - EXEC: [11]
      - name: a nested MULTI is refused
        steps:
          - MULTI: +OK
          - MULTI: -ERR
      - name: the transaction survives a nested MULTI
        only: redis
        steps:
          - MULTI: +OK
          - SET k v: +QUEUED
          - MULTI: -ERR MULTI calls can not be nested
          - EXEC: [+OK]
      - name: a connection that closes leaves its queue undone
        steps:
          - { MULTI: +OK, on: other }
          - { SET k v: +QUEUED, on: other }
          - close: other
          - wait: 20ms
          - GET k: null
      - name: QUIT is not queued
        steps:
          - { MULTI: +OK, on: other }
          - { SET k v: +QUEUED, on: other }
          - { QUIT: +OK, on: other }
          - closed: other
          - GET k: null
      - name: RESET is not queued, and drops the queue
        steps:
          - MULTI: +OK
          - SET k v: +QUEUED
          - RESET: +RESET
          - EXEC: -ERR EXEC without MULTI
          - GET k: null
      - name: queued arguments are binary safe
        steps:
          - MULTI: +OK
          - ECHO "\x00\r\n\xff": +QUEUED
          - ECHO "": +QUEUED
          - EXEC: [{ hex: 00 0d 0a ff }, ""]
      - name: $command runs in a transaction
        each: { command: [FLUSHDB, FLUSHALL, SCRIPT FLUSH, FUNCTION FLUSH] }
        steps:
          - MULTI: +OK
          - send: $command
            expect: +QUEUED
          - EXEC: [+OK]
      - name: a transaction can arrive in one write
        steps:
          - pipeline: [MULTI: +OK, INCR n: +QUEUED, INCR n: +QUEUED, EXEC: [1, 2], INCR n: 3]

  - name: EXEC
    cases:
      - name: it is refused outside a transaction, also just after one
        steps:
          - EXEC: &noMulti -ERR EXEC without MULTI
          - use: the transaction runs
          - EXEC: *noMulti
      - name: an empty transaction gives an empty array
        protocols: [2, 3]
        steps:
          - MULTI: +OK
          - EXEC: []
      - name: each reply keeps its own type
        protocols: [2, 3]
        steps:
          - MULTI: +OK
          - $line: +QUEUED
            each: { line: [SET k v, GET k, GET missing, HSET h f v, HGETALL h, ZINCRBY z 1.5 a, SMEMBERS missing] }
          - EXEC: [+OK, v, null, 1, { map: { f: v } }, { double: 1.5 }, { set: [] }]
      - name: a queued read sees what others wrote before EXEC
        steps:
          - MULTI: +OK
          - GET k: +QUEUED
          - { SET k v: +OK, on: other }
          - EXEC: [v]
      - name: $line fails as it runs, and the commands around it still count
        each:
          - [line, error]
          - [LPUSH n v, -WRONGTYPE Operation against a key holding the wrong kind of value]
          - [INCRBY n x, -ERR value is not an integer or out of range]
          - [SET n 5 NOPE, -ERR syntax error]
          - [MSET n 5 odd, -ERR wrong number of arguments for 'mset' command]
          - [RENAME missing n, -ERR no such key]
          - [SELECT 99999, -ERR DB index is out of range]
        steps:
          - MULTI: +OK
          - INCR n: +QUEUED
          - $line: +QUEUED
          - INCR n: +QUEUED
          - EXEC: [1, $error, 2]
      - name: $line cannot be queued, and so nothing runs
        each:
          - [line, error]
          - [NOSUCHCOMMAND, -ERR unknown command...]
          - [GET, -ERR wrong number of arguments for 'get' command]
          - [GET a b, -ERR wrong number of arguments for 'get' command]
          - [OBJECT NOPE k, -ERR unknown subcommand 'NOPE'. Try OBJECT HELP.]
          - [MULTI now, -ERR wrong number of arguments for 'multi' command]
          - [DISCARD now, -ERR wrong number of arguments for 'discard' command]
          - [SAVE, -ERR Command...]
        steps:
          - MULTI: +OK
          - INCR n: +QUEUED
          - $line: $error
          - INCR n: +QUEUED
          - EXEC: &discarded -EXECABORT Transaction discarded because of previous errors.
          - GET n: null
      - name: an error before MULTI or in an earlier transaction does not count
        steps:
          - GET: &arity -ERR wrong number of arguments for 'get' command
          - use: the transaction runs
          - MULTI: +OK
          - GET: *arity
          - EXEC: *discarded
          - use: the transaction runs
      - name: an EXEC with arguments discards the transaction
        steps:
          - MULTI: +OK
          - SET k v: +QUEUED
          - EXEC now: -EXECABORT Transaction discarded because of...
          - GET k: null
      - name: an error in the queue outranks a changed key
        steps:
          - WATCH k: +OK
          - SET k v: +OK
          - MULTI: +OK
          - GET: *arity
          - EXEC: *discarded
      - name: a queued SELECT holds for the rest of the queue and afterwards
        steps:
          - MULTI: +OK
          - SET k zero: +QUEUED
          - SELECT 1: +QUEUED
          - SET k one: +QUEUED
          - EXEC: [+OK, +OK, +OK]
          - GET k: one
          - { GET k: zero, on: other }
      - name: a queued lifetime starts at EXEC
        steps:
          - MULTI: +OK
          - SET k v PX 10: +QUEUED
          - wait: 20ms
          - GET k: +QUEUED
          - EXEC: [+OK, v]
      - name: a blocked client sees only the final state
        steps:
          - { send: BLPOP list 0, on: other }
          - wait: 20ms
          - MULTI: +OK
          - LPUSH list first: +QUEUED
          - LPUSH list second: +QUEUED
          - EXEC: [1, 2]
          - { expect: [list, second], on: other }

  - name: DISCARD
    cases:
      - name: the queue is dropped and commands run at once again
        steps:
          - MULTI: +OK
          - SET k v: +QUEUED
          - DISCARD: +OK
          - GET k: null
          - MULTI: +OK
          - EXEC: []
      - name: it is refused outside a transaction, also just after one
        steps:
          - DISCARD: &noDiscard -ERR DISCARD without MULTI
          - MULTI: +OK
          - DISCARD: +OK
          - DISCARD: *noDiscard
      - name: it forgets an error in the queue
        steps:
          - MULTI: +OK
          - GET: *arity
          - DISCARD: +OK
          - use: the transaction runs
