stages:
  - name: BGSAVE
    cases:
      - name: after it has failed, writes and PING are refused with MISCONF
        steps:
          - start: server
            args: [--dir, $server.dir, --dbfilename, dump.rdb]
          - { SET key 1: +OK, eventually: 5s }
          # No file can take the place of a directory.
          - write: $server.dir/dump.rdb/
          - pipeline: [CONFIG SET save "3600 1": +OK, BGSAVE: +Background saving started]
          - { INFO persistence: { info: { rdb_last_bgsave_status: err } }, eventually: 5s }
          - { $line: -MISCONF, each: { line: [SET key 2, DEL key, PING] } }
          - EVAL "return redis.call('DEL', KEYS[1])" 1 key: -MISCONF
            since: "7.0"
          - pipeline: [MULTI: +OK, DEL key: -MISCONF, EXEC: -EXECABORT]
          - SAVE: -ERR
          - GET key: "1"
          - pipeline: [CONFIG SET stop-writes-on-bgsave-error no: +OK, INCR key: 2]
          - pipeline: [CONFIG SET stop-writes-on-bgsave-error yes: +OK, INCR key: -MISCONF]
          - pipeline: [CONFIG SET save "": +OK, INCR key: 3]
