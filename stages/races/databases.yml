# Commands that reach into another database, or over a whole one.
stages:
  - name: $command
    primary_extension_slug: keys
    each:
      - [command, arguments]
      - [MOVE, a 1]
      - [COPY, a a DB 1]
    cases:
      - name: $command $arguments comes wholly before or after $what
        each:
          - [what, rival]
          - [a write to its source, APPEND a 2]
          - [a write to its target, [SELECT 1, APPEND a 3, SELECT 0]]
          - [another one, $command $arguments]
        steps:
          - race: { ann: $command $arguments, ben: $rival }
            keys: [a]
            given: SET a 1
            afterwards: [SELECT 1, GETDEL a, SELECT 0]
            hint: Hold the key's lock in both databases.

  - name: $command
    primary_extension_slug: server
    each:
      - [command, line, undo]
      - [FLUSHDB, FLUSHDB, MSET a 1 b 2]
      - [FLUSHDB, FLUSHDB ASYNC, MSET a 1 b 2]
      - [FLUSHALL, FLUSHALL, MSET a 1 b 2]
      - [SWAPDB, SWAPDB 0 1, SWAPDB 0 1]
    cases:
      - name: $line takes all keys at once
        steps:
          - churn: [$line, $undo]
            reader: MGET a b
            keys: [a, b]
            given: MSET a 1 b 2
            rounds: 120
