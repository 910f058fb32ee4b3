description_md: |
  A crash can leave half a command, or a transaction without its `EXEC`, at the end of the log. The server loads all
  before it and cuts the rest off. With `aof-load-truncated no` it refuses to start.

import: groups.yml

groups:
  tear the log:
    - kill: server
    - use: find the log
    - truncate: $log
      by: $bytes

cases:
  - name: half $what at the end of the log is dropped
    each:
      - what: a command
        bytes: 3
        last:
          SET torn $value: +OK
      # The whole EXEC. After a cut inside it, Redis and Valkey leave the MULTI in the file, and lose the later write.
      - what: a transaction
        bytes: 14
        last:
          pipeline: [MULTI: +OK, SET torn $value: +QUEUED, SET kept other: +QUEUED, EXEC: [+OK, +OK]]
    vars: { value: word }
    steps:
      - use: start with a log
      - SET kept $value: +OK
      - $last
      - use: tear the log
        with: { bytes: $bytes }
      - use: crash and start again
      - MGET kept torn: [$value, null]
      - SET later $value: +OK
      - use: crash and start again
      - MGET kept torn later: [$value, null, $value]
        hint: Cut the torn end off the file before you append to it.

  - name: with aof-load-truncated no, the server does not start
    steps:
      - use: start with a log
      - SET torn 1: +OK
      - use: tear the log
        with: { bytes: 3 }
      - restart: server
        args: [--dir, $server.dir, --appendonly, yes, --aof-load-truncated, no]
        background: true
      - exits: server
