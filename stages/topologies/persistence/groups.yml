import: ../every-type.yml

groups:
  start with snapshots:
    with: { node: server }
    steps:
      - start: $node
        args: [--dir, $node.dir, --dbfilename, dump.rdb, --appendonly, no]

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

  # Sets $log to the file that new writes are appended to.
  find the log:
    - file: $server.dir/appendonlydir/appendonly.aof.manifest
      save: manifest
    - let:
        log: $server.dir/appendonlydir/$(extract(manifest, 'file (\S+) seq \d+ type i.*\n*$'))
