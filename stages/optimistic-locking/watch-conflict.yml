description_md: |
  After `MULTI`, a connection's commands are not run but queued, and each is answered `+QUEUED\r\n`. `EXEC` closes the
  transaction, runs the queue and answers with an array of the replies: `*1\r\n+OK\r\n` for a single `SET`.

  Now give `WATCH` its effect. If the watched key was written at any time between `WATCH` and `EXEC`, then `EXEC` closes
  the transaction, runs nothing and answers with the null array, `*-1\r\n`.

  It is the write that counts, even if it puts the old value back, so comparing values is not enough. Let each write
  mark the connections that watch its key, or count the writes to each key and compare the counts.

import: groups.yml

cases:
  - name: a write to the watched key aborts the transaction
    vars: { keys: { words: 6 }, old: word, mine: word, theirs: word }
    steps:
      - SET $keys.0 $old: +OK
        on: alice
      - SET $keys.1 $old: +OK
        on: alice
      - use: watch and queue
        with: { watched: $keys.0, target: $keys.1 }
        on: alice
      - SET $keys.0 $theirs: +OK
        on: rival
      - EXEC: { nil: array }
        on: alice
        hint: Another client wrote to the watched key, so EXEC answers with the null array, *-1\r\n.
      - GET $keys.1: $old
        on: alice
        hint: An aborted transaction is closed, and runs none of its commands.

      - SET $key $old: +OK
        each: { key: [$keys.2, $keys.3] }
        on: bob
      - use: watch and queue
        with: { watched: $keys.2, target: $keys.3 }
        on: bob
      - SET $keys.3 $theirs: +OK
        on: rival
      - EXEC: [+OK]
        on: bob
        hint:
          - received: { nil: array }
            say: Only a write to the watched key, after the WATCH, aborts the transaction.
          - When no watched key has changed, EXEC runs the queue and answers with an array of the replies.
      - GET $keys.3: $mine
        on: bob
        hint: EXEC runs the queued write, after the other client's.

      - steps:
          - SET $keys.4 $old: +OK
          - WATCH $keys.4: +OK
          - SET $keys.4 $value: +OK
            each: { value: [$theirs, $old] }
            on: rival
          - use: queue a write
            with: { target: $keys.5 }
          - EXEC: { nil: array }
            hint: Every write since the WATCH counts, even one before MULTI or one that puts the old value back.
        on: carol
        beyondHosted: true

      - beyondHosted: true
        steps:
          - use: watch and queue
            with: { watched: $keys.0, target: $keys.1 }
            each: { client: [alice, bob] }
            on: $client
          - steps:
              - use: queue a write
                with: { target: $keys.0 }
              - EXEC: [+OK]
                hint: This connection watches nothing. Other clients' watches do not abort its transaction.
            on: rival
          - EXEC: { nil: array }
            each: { client: [alice, bob] }
            on: $client
            hint: A write marks every connection that watches its key, also when it is EXEC that runs it.

  - name: $command counts as a write
    level: strict
    each:
      - [command, arguments, extension]
      - [INCR, $watched, transactions]
      - [RPUSH, $watched value, lists]
      - [ZADD, $watched 1 member, sorted-sets]
    vars: { watched: word, target: word, mine: word }
    steps:
      - use: watch and queue
      - send: $command $arguments
        expect: 1
        on: rival
        orSkip: it needs $command, from the $extension extension
      - EXEC: { nil: array }
        hint: Every command that changes a key counts. Note the write in one place that they all go through.

  - name: the watcher's own write and an expiry count, and a read does not
    level: strict
    vars: { watched: word, target: word, old: word, mine: word }
    steps:
      - WATCH $watched: +OK
      - SET $watched $old: +OK
      - use: queue a write
      - EXEC: { nil: array }
        hint: A write outside the transaction counts, even if it comes from the watcher.
      - use: watch and queue
        on: alice
      - GET $watched: $old
        on: rival
      - EXEC: [+OK]
        on: alice
        hint: Reading a watched key does not change it.
      - SET $watched $old PX 100: +OK
        mark: set
      - use: watch and queue
        on: bob
      - wait: set + 120ms
      - EXEC: { nil: array }
        on: bob
        hint: A watched key that expires has changed too.
