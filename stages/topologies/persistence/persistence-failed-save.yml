description_md: |
  A server with save points writes a snapshot by itself. While that fails, it refuses writes with `-MISCONF`, and will
  not shut down and lose its data. The first save that succeeds ends this.

import: groups.yml

cases:
  - name: a save point that fails stops writes and SHUTDOWN, until a save succeeds
    since: "7.0"
    steps:
      - start: server
        args: [--dir, $server.dir, --dbfilename, taken.rdb, --appendonly, no, --enable-protected-configs, yes]
      - use: has loaded
      # No file can take the place of a directory.
      - write: $server.dir/taken.rdb/
      - SET key 1: +OK
      - CONFIG SET save "1 1": +OK
      - DEL missing: -MISCONF
        eventually: 10s
      - SHUTDOWN: -ERR
      - GET key: "1"
      - CONFIG SET dbfilename dump.rdb: +OK
      - { SAVE: +OK, eventually: 10s }
      - INCR key: 2
      - INFO persistence: { info: { rdb_changes_since_last_save: 0, rdb_last_bgsave_status: ok } }
        eventually: 10s
        hint: The save point is a second and one change.
      - kill: server
      - use: start with snapshots
      - use: has loaded
      - GET key: "2"
