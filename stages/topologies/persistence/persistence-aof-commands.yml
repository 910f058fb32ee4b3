description_md: |
  With `aof-use-rdb-preamble no`, a rewrite puts no snapshot at the head of the log. It must then spell out all that a
  snapshot would hold as commands, down to a stream's counters and consumers.

import: groups.yml

groups:
  start with a log of commands:
    - start: server
      args: [--dir, $server.dir, --appendonly, yes, --appendfsync, always, --aof-use-rdb-preamble, no]

  rewrite:
    - BGREWRITEAOF: { simple: { starts: Background append only file rewriting } }
    - use: await the rewrite

cases:
  - name: a log that is rewritten as commands keeps every type
    steps:
      - use: start with a log of commands
      - use: write every type
      - use: change every type
      - pipeline:
          - XADD emptied MAXLEN 0 7-7 f a: 7-7
          - XGROUP CREATE unused readers $ MKSTREAM: +OK
          - XGROUP CREATECONSUMER stream readers idle: 1
          - XGROUP CREATE stream latecomers $: +OK
          - XCLAIM stream readers alice 0 2-1 RETRYCOUNT 5 JUSTID: [2-1]
      - HPEXPIRE hash 3600000 FIELDS 1 visits: [1]
        since: 7.4 or valkey-9.0
      - use: rewrite
      - use: loses nothing in a crash

  - name: it keeps databases and functions
    since: "7.0"
    steps:
      - use: start with a log of commands
      - FUNCTION LOAD "#!lua name=lib\nredis.register_function('f', function() return 7 end)": lib
      - pipeline: [SELECT 9: +OK, SET key nine: +OK, SELECT 2: +OK, SET key two: +OK]
      - use: rewrite
      - APPEND key more: 7
      - use: crash and start again
      - pipeline: [FCALL f 0: 7, DBSIZE: 0, SELECT 2: +OK, GET key: twomore, SELECT 9: +OK, GET key: nine]
