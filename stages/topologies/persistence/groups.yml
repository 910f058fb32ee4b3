import: ../every-type.yml

groups:
  start with snapshots:
    with: { node: server }
    steps:
      - start: $node
        args: [--dir, $node.dir, --dbfilename, dump.rdb, --appendonly, no]

  start from the file:
    - write: $server.dir/dump.rdb
      content: $file
    - use: start with snapshots
    - use: has loaded

  start with a log:
    - start: server
      args: [--dir, $server.dir, --appendonly, yes, --appendfsync, always]

  crash and start again:
    - restart: server
    - use: has loaded

  has loaded:
    - INFO persistence: { info: { loading: 0 } }
      eventually: 10s

  loses nothing in a crash:
    - remember: data
    - use: crash and start again
    - holds: $data

  await the rewrite:
    - INFO persistence:
        info: { aof_enabled: 1, aof_rewrite_in_progress: 0, aof_rewrite_scheduled: 0, aof_last_bgrewrite_status: ok }
      eventually: 15s

  # Sets $log to the file that new writes are appended to.
  find the log:
    - until: 7.0
      let: { log: $server.dir/appendonly.aof }
    - since: 7.0
      steps:
        - file: $server.dir/appendonlydir/appendonly.aof.manifest
          save: manifest
        - let:
            log: $server.dir/appendonlydir/$(extract(manifest, 'file (\S+) seq \d+ type i.*\n*$'))
