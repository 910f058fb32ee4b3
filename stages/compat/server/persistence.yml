# These cases write files or end the process, so each has a server of its own.
groups:
  start with a key:
    with: { flags: [] }
    steps:
      - start: server
        args: [--dir, $server.dir, $flags]
      - SET key 1: +OK

  restart and find:
    with: { value: "1" }
    steps:
      - restart: server
      - GET key: $value

stages:
  - name: SAVE
    cases:
      - name: what was saved outlasts a crash, and later writes do not
        steps:
          - use: start with a key
          - SAVE: +OK
          - SET key 2: +OK
          - use: restart and find

  - name: BGSAVE
    cases:
      - name: the snapshot holds the data as it was at the command
        steps:
          - use: start with a key
          - pipeline:
              - BGSAVE: +Background saving started
              - BGSAVE: -ERR Background save already in progress
              - SET key 2: +OK
          - INFO persistence: { info: { rdb_bgsave_in_progress: 0, rdb_last_bgsave_status: ok } }
            eventually: 5s
          - use: restart and find
      - name: SCHEDULE is its only option
        fresh: true
        steps:
          - BGSAVE NOW: -ERR syntax error
          - BGSAVE SCHEDULE: +Background saving started

  - name: BGREWRITEAOF
    cases:
      - name: one rewrite runs at a time, and it ends well
        fresh: true
        steps:
          - pipeline:
              - BGREWRITEAOF: +Background append only file rewriting started
              - BGREWRITEAOF: -ERR Background append only file rewriting already in progress
          - INFO persistence: { info: { aof_rewrite_in_progress: 0, aof_last_bgrewrite_status: ok } }
            eventually: 5s

  - name: LASTSAVE
    cases:
      - name: it is the Unix time of the last save
        fresh: true
        steps:
          - SAVE: +OK
          - LASTSAVE: { between: [$(floor(now / 1000) - 60), $(floor(now / 1000) + 1)] }

  - name: SHUTDOWN
    cases:
      - name: $mode ends the process without a reply, and $what
        each:
          - [mode, what, value]
          - [SAVE, keeps the data, "1"]
          - [NOSAVE NOW FORCE, drops the data, null]
        steps:
          - use: start with a key
          - send: SHUTDOWN $mode
          - closed: client
          - exits: server
          - use: restart and find
            with: { value: $value }
      - name: conflicting or unknown options are refused, and the server goes on
        fresh: true
        steps:
          - SHUTDOWN $options: -ERR syntax error
            each: { options: [LATER, SAVE NOSAVE, ABORT NOW] }
          - SHUTDOWN ABORT: -ERR No shutdown in progress.
          - MULTI: +OK
          - SHUTDOWN: -ERR Command ...
