description_md: |
  The writes of a transaction or a script travel between `MULTI` and `EXEC`, and a replica applies all of them or
  none. Reads, and transactions that did not run, are not sent.

import: groups.yml

cases:
  - name: the writes of $what are sent between MULTI and EXEC
    each:
      - what: a transaction
        writes:
          pipeline:
            - MULTI: +OK
            - SET first $value: +QUEUED
            - GET first: +QUEUED
            - RPUSH second $value: +QUEUED
            - EXEC: [+OK, $value, 1]
      - what: a script
        writes:
          send:
            - EVAL
            - redis.call('SET', KEYS[1], ARGV[1]) return redis.call('RPUSH', KEYS[2], ARGV[1])
            - [2, first, second, $value]
          expect: 1
    vars: { value: word }
    steps:
      - use: start a master
      - use: read the stream
      - pipeline: [MULTI: +OK, SET discarded 1: +QUEUED, DISCARD: +OK]
      - $writes
      - receive: $command
        on: spy
        each: { command: [MULTI, SET first $value, RPUSH second $value, EXEC] }

  - name: a replica shows nothing of half a transaction, and applies it once after a cut
    vars: { value: { letters: 3000 } }
    steps:
      - use: start a pair with a relay
      - hold: link
        after: 1000
      - pipeline:
          - MULTI: +OK
          - INCR counter: +QUEUED
          - SET text $value: +QUEUED
          - EXEC: [1, +OK]
      - on: replica
        steps:
          - INFO replication: { info: { slave_read_repl_offset: { between: [900, 2000] } } }
            eventually: 10s
          - GET counter: null
            hint: Queue what follows the master's MULTI until its EXEC has come.
          - use: cut the link
          - mend: link
          - MGET counter text: ["1", $value]
            eventually: 10s
            hint: The offset of a replica stays before the MULTI until the EXEC has run.
