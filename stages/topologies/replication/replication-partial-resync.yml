description_md: |
  A replica that has lost its link connects again and sends `PSYNC` with the replication ID and the offset of the
  next byte that it needs. If the master's backlog still has that byte, it answers `+CONTINUE` and sends only the rest.

import: groups.yml

cases:
  - name: after a cut, a replica gets what it missed and no snapshot
    steps:
      - use: start a pair with a relay
      - use: write every type
      - use: replicas confirm
      - use: cut the link
      - use: change every type
      - mend: link
      - use: has the data of
        on: replica
      - INFO stats: { info: { sync_full: 1, sync_partial_ok: 1 } }

  - name: a cut in the middle of a command loses and repeats nothing
    vars: { value: { letters: 3000 } }
    steps:
      - use: start a pair with a relay
      # The stream selects this database before the cut, and not again after it.
      - SELECT 2: +OK
        on: $node
        each: { node: [master, replica] }
      - hold: link
        after: 1000
      - pipeline: [INCR counter: 1, APPEND text $value: 3000, INCR counter: 2]
      - GET counter: "1"
        on: replica
        eventually: 10s
      - use: cut the link
      - mend: link
      - MGET counter text: ["2", $value]
        on: replica
        eventually: 10s
        hint: The offset counts whole commands that were applied, and the link keeps its database.
      - INFO stats: { info: { sync_full: 1, sync_partial_ok: 1 } }

  - name: PSYNC continues from the very byte that it names
    vars: { key: word, value: word }
    steps:
      - use: start a pair
      - SET earlier 1: +OK
      - INFO replication: { info: { role: master } }
        save: info
      - SET $key $value: +OK
      - connect: spy
        to: master
        ignore: [SELECT, PING]
      - on: spy
        steps:
          - REPLCONF capa psync2: +OK
          - PSYNC $(field(info, 'master_replid')) $(field(info, 'master_repl_offset') + 1):
              simple: CONTINUE $(field(info, 'master_replid'))
          - receive: SET $key $value
            ignoreRest: true
