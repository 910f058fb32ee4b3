groups:
  start with both flags:
    - start: server
      port: 6379
      portFlag: false
      args: [--dir, $dir, --dbfilename, $(name).rdb]

  start without a file:
    - let: { name: word }
    - use: start with both flags

  start on a snapshot:
    - let: { name: word }
    - write: $(name).rdb
      content: $snapshot
    - hint: The server must get through loading DIR/DBFILENAME; read it as bytes, not as text.
      steps:
        - use: start with both flags
        # Redis listens before it loads, so only a reply shows that it has survived.
        - ECHO loaded: loaded
