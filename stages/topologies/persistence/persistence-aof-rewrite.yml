description_md: |
  `BGREWRITEAOF` replaces the log by a short one that gives the same data, while writes go on. Turning `appendonly` on
  in a running server begins with such a rewrite.

import: groups.yml

cases:
  - name: a rewrite shrinks the log and keeps every type
    vars: { ballast: { bytes: 100000 } }
    steps:
      - use: start with a log
      - use: write every type
      - pipeline: [SET ballast $ballast: +OK, DEL ballast: 1]
      - INFO persistence: { info: { aof_current_size: { between: [100000, 1000000] } } }
      - BGREWRITEAOF: &started { simple: { starts: Background append only file rewriting } }
      - use: await the rewrite
      - INFO persistence: { info: { aof_current_size: { between: [1, 99999] } } }
      - use: change every type
      - use: loses nothing in a crash

  - name: SIGKILL $when a rewrite under load loses no acknowledged write
    each:
      - { when: at the start of, meanwhile: [] }
      - { when: after, meanwhile: [use: await the rewrite, use: await more writes] }
    steps:
      - use: start with a log
      - load: RPUSH journal
        save: acknowledged
        steps:
          - use: await more writes
          - BGREWRITEAOF: *started
          - $meanwhile
          - kill: server
      - use: crash and start again
      - use: has every acknowledged write

  - name: turning the log on keeps the data from before
    steps:
      - use: start with snapshots
      - use: write every type
      - CONFIG SET appendfsync always: +OK
      - CONFIG SET appendonly yes: +OK
      - use: await the rewrite
      - use: change every type
      - remember: data
      - use: start with a log
      - use: has loaded
      - holds: $data
