import: groups.yml

stages:
  - name: WATCH
    cases:
      - name: an aborted transaction gives the null array and runs nothing
        protocols: [2, 3]
        steps:
          - WATCH k: +OK
          - { SET k theirs: +OK, on: other }
          - MULTI: +OK
          - SET k ours: +QUEUED
          - EXEC: { nil: array }
          - GET k: theirs
      - name: a write after MULTI aborts, even an empty transaction
        steps:
          - WATCH k: +OK
          - MULTI: +OK
          - { SET k v: +OK, on: other }
          - EXEC: { nil: array }
      - name: the watcher's own write aborts
        steps:
          - WATCH k: +OK
          - SET k v: +OK
          - use: the transaction is aborted
      - name: the transaction's own write does not abort it, or the next
        steps:
          - WATCH k: +OK
          - MULTI: +OK
          - INCR k: +QUEUED
          - INCR k: +QUEUED
          - EXEC: [1, 2]
          - use: the transaction runs
      - name: calls add up, so a write to $key aborts
        each: { key: [a, b, c] }
        steps:
          - WATCH a b: +OK
          - WATCH c a: +OK
          - { SET $key v: +OK, on: other }
          - use: the transaction is aborted
      - name: watching again does not forgive a write
        steps:
          - WATCH k: +OK
          - SET k v: +OK
          - WATCH k: +OK
          - use: the transaction is aborted
      - name: names are exact bytes, not patterns
        steps:
          - WATCH k* "k\x00a": +OK
          - MSET k v key v K* v "k\x00b" v: +OK
          - use: the transaction runs
      - name: a key that was created and deleted again aborts
        steps:
          - WATCH k: +OK
          - { pipeline: [SET k v: +OK, DEL k: 1], on: other }
          - use: the transaction is aborted
      - name: of several watchers the first to commit wins
        steps:
          - WATCH k: +OK
          - { WATCH k: +OK, on: second }
          - { WATCH k: +OK, on: third }
          - pipeline: [MULTI: +OK, SET k v: +QUEUED, EXEC: [+OK]]
          - { use: the transaction is aborted, on: second }
          - { use: the transaction is aborted, on: third }
      - name: a write that is only queued or was discarded does not abort
        steps:
          - WATCH k: +OK
          - { pipeline: [MULTI: +OK, SET k v: +QUEUED, DISCARD: +OK, MULTI: +OK, SET k v: +QUEUED], on: other }
          - use: the transaction runs
      - name: it is refused inside a transaction
        steps:
          - MULTI: +OK
          - WATCH k: -ERR
      - name: the transaction survives a WATCH inside it, which watches nothing
        only: redis
        steps:
          - MULTI: +OK
          - WATCH k: -ERR WATCH inside MULTI is not allowed
          - { SET k v: +OK, on: other }
          - EXEC: []
      - name: $ending ends the watch
        each:
          - [ending, steps]
          - [a transaction that ran, [use: the transaction runs]]
          - [an aborted transaction, [SET k first: +OK, use: the transaction is aborted]]
          - [a discarded transaction, [SET k first: +OK, MULTI: +OK, DISCARD: +OK]]
          - [a refused transaction, [MULTI: +OK, GET: -ERR, EXEC: -EXECABORT]]
          - [RESET, [SET k first: +OK, RESET: +RESET]]
        steps:
          - WATCH k: +OK
          - steps: $steps
          - { SET k v: +OK, on: other }
          - use: the transaction runs
      - name: $line without MULTI does not end the watch
        each: { line: [EXEC, DISCARD] }
        steps:
          - WATCH k: +OK
          - $line: -ERR $line without MULTI
          - SET k v: +OK
          - use: the transaction is aborted

      - name: expiry aborts, $how
        each:
          - [how, steps]
          - [though nobody has looked, [PING: +PONG]]
          - [after a read has found it, [GET k: null]]
          - [after KEYS has passed over it, ["KEYS *": []]]
        steps:
          - { PING: +PONG, mark: start }
          - pipeline: [SET k v PX 150: +OK, WATCH k: +OK, EXISTS k: 1]
            before: start + 150ms
          - wait: 155ms
          - steps: $steps
          - use: the transaction is aborted
      - name: a key that had expired before WATCH does not abort
        steps:
          - SET k v PX 1: +OK
          - wait: 5ms
          - WATCH k: +OK
          - GET k: null
          - use: the transaction runs

      - name: $line aborts if the key exists
        each: &wipes { line: [FLUSHDB, FLUSHALL, FLUSHDB ASYNC, SWAPDB 0 1] }
        steps:
          - SET k v: +OK
          - WATCH k: +OK
          - { $line: +OK, on: other }
          - use: the transaction is aborted
      - name: $line does not abort if the key is missing
        each: *wipes
        steps:
          - SET unwatched v: +OK
          - WATCH k: +OK
          - { $line: +OK, on: other }
          - use: the transaction runs
      - name: $line from another database aborts
        each: { line: [MOVE k 0, COPY k k DB 0, SWAPDB 1 0] }
        steps:
          - WATCH k: +OK
          - { pipeline: [SELECT 1: +OK, SET k v: +OK], on: other }
          - $line: { any: reply }
            lenient: Only its effect is checked here.
            on: other
          - use: the transaction is aborted
      - name: the same name in another database is another key
        steps:
          - SET k v: +OK
          - WATCH k: +OK
          - { pipeline: [SELECT 1: +OK, SET k v: +OK, FLUSHDB: +OK], on: other }
          - use: the transaction runs
      - name: the watch stays in the database where it began
        steps:
          - WATCH k: +OK
          - SELECT 1: +OK
          - { SET k v: +OK, on: other }
          - use: the transaction is aborted
      - name: a script's write aborts
        steps:
          - WATCH k: +OK
          - EVAL "return redis.call('INCR', KEYS[1])" 1 k: 1
          - use: the transaction is aborted
      - name: a script that only reads does not abort
        steps:
          - WATCH k: +OK
          - EVAL "return redis.call('EXISTS', KEYS[1])" 1 k: 0
          - use: the transaction runs
      - name: the push of a BLMOVE that had to wait aborts
        steps:
          - { send: BLMOVE source k LEFT LEFT 0, on: other }
          - wait: 20ms
          - WATCH k: +OK
          - RPUSH source v: 1
          - { expect: v, on: other }
          - use: the transaction is aborted
      - name: RESTORE aborts
        steps:
          - SET source v: +OK
          - { DUMP source: { any: bulk }, save: payload }
          - WATCH k: +OK
          - RESTORE k 0 $payload: +OK
          - use: the transaction is aborted

  - name: UNWATCH
    cases:
      - name: it succeeds with nothing watched
        steps:
          - UNWATCH: +OK
      - name: it forgets all keys and the writes so far
        steps:
          - WATCH a b: +OK
          - SET a v: +OK
          - UNWATCH: +OK
          - SET b v: +OK
          - use: the transaction runs
      - name: a key can be watched again
        steps:
          - WATCH k: +OK
          - UNWATCH: +OK
          - WATCH k: +OK
          - SET k v: +OK
          - use: the transaction is aborted
      - name: other clients keep watching
        steps:
          - WATCH k: +OK
          - { pipeline: [WATCH k: +OK, UNWATCH: +OK, SET k v: +OK], on: other }
          - use: the transaction is aborted
      - name: inside a transaction it is queued, and so comes too late
        steps:
          - WATCH k: +OK
          - SET k v: +OK
          - MULTI: +OK
          - UNWATCH: +QUEUED
          - EXEC: { nil: array }
