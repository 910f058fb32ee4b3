description_md: |
  With `repl-diskless-sync yes`, a master streams its snapshot to a replica that has said `capa eof`. The length is
  not known, so the file stands between `$EOF:` with a mark of 40 bytes and that mark again. While the replica waits,
  the master sends it a newline each second. The stream begins after the replica's first `REPLCONF ACK`.

import: [groups.yml, ../redis-7.0-files.yml]

groups:
  start a diskless master:
    - start: master
      args: [--dir, $master.dir, --repl-diskless-sync, yes, --repl-diskless-sync-delay, $seconds]

cases:
  - name: a master keeps the link alive, and ends its snapshot with the mark
    vars: { key: word, value: word }
    steps:
      - use: start a diskless master
        with: { seconds: 2 }
      - SET $key $value: +OK
      - use: ask for a sync
        with: { capabilities: capa eof capa psync2 }
      - snapshot: [$key]
        on: spy
        framing: eof
        keptAlive: true
        within: 15s
      # Redis can miss an ACK that comes very early. A real replica sends one each second.
      - eventually: 10s
        steps:
          - send: REPLCONF ACK 0
            on: spy
          - INFO replication: { info: { slave0: { matches: state=online } } }
      - send: REPLCONF ACK 0
        on: spy
      - SET $value $key: +OK
      - receive: SET $value $key
        on: spy

  - name: a replica without capa eof gets the length
    steps:
      - use: start a diskless master
        with: { seconds: 0 }
      - use: read the stream

  - name: a replica skips newlines, and finds a mark that comes in two pieces
    since: 7.0 # The file is from that version.
    vars: { id: { hex: 40 }, head: { hex: 25 }, tail: { hex: 15 } }
    steps:
      - use: the file with strings
      - listen: master
        handshake: true
        psync: ["\n", "\n+FULLRESYNC $id 0\r\n\n", "\n$$EOF:$head$tail\r\n", $file$head, $tail]
      - use: start a replica
        with: { node: replica }
      - GET plain: pear

  - name: data of every type crosses without a disk
    steps:
      - use: start a diskless master
        with: { seconds: 0 }
      - use: write every type
      - use: start a replica
        with: { node: replica }
      - use: change every type
      - use: has the data of
        on: replica
