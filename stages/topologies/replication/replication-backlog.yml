description_md: |
  The backlog keeps only the last `repl-backlog-size` bytes of the stream. A replica that has missed more, or that
  comes from another history, gets a full sync.

import: groups.yml

cases:
  - name: a replica that has missed more than the backlog gets a snapshot
    vars: { value: { letters: 5000 } }
    steps:
      - use: start a master
        with: { args: [--repl-backlog-size, 16384] }
      - use: start a replica behind a relay
      - SET doomed 1: +OK
      - use: replicas confirm
      - use: cut the link
      - INFO replication: { info: { connected_slaves: 0 } }
        eventually: 10s
      - DEL doomed: 1
      - repeat: 30
        steps:
          - SET key:$i $value: +OK
      - mend: link
      - use: has the data of
        on: replica
      - INFO stats: { info: { sync_full: 2, sync_partial_ok: 0, sync_partial_err: 1 } }
      - use: a write arrives
        on: replica

  - name: PSYNC with $what gets a full sync
    each:
      - [what, id, offset]
      - [another ID, $stranger, 1]
      - [an offset that is yet to come, "$(field(info, 'master_replid'))", 1000000]
    vars: { stranger: { hex: 40 } }
    steps:
      - use: start a pair
      - SET key 1: +OK
      - INFO replication: { info: { role: master } }
        save: info
      - PSYNC $id $offset: { simple: { starts: FULLRESYNC } }
        within: 15s
        ignoreRest: true
