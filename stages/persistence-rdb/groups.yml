groups:
  start with both flags:
    - start: server
      port: 6379
      portFlag: false
      args: [--dir, $dir, --dbfilename, $(name).rdb]

  start without a file:
    - let: { name: word }
    - use: start with both flags
      hint: Take both flags. The file that they name does not exist, and that is no error.

  # Give it a hint about what is new in the snapshot, since a reader that cannot parse that ends the server.
  start on a snapshot:
    - let: { name: word }
    - write: $(name).rdb
      content: $snapshot
    - use: start with both flags
    # Redis listens before it loads, so only a reply shows that it has survived.
    - ECHO loaded: loaded
