description_md: |
  A replica can have replicas of its own. It passes its master's stream on unchanged, so the whole chain has one
  replication ID and counts the same offsets.

import: groups.yml

groups:
  start a chain:
    - use: start a replica
      with: { node: middle }
    - use: start a replica
      with: { node: last, port: $middle.port }

cases:
  - name: old data and new writes reach the end of a chain
    steps:
      - use: start a master
      - use: write every type
      - use: start a chain
      - use: change every type
      - use: has the data of
        on: last
      - INFO replication: { info: { role: slave, connected_slaves: 1 } }
        on: middle
      - eventually: 10s
        steps:
          - INFO replication: { info: { connected_slaves: 1 } }
            save: info
          - INFO replication:
              info:
                master_replid: $(field(info, 'master_replid'))
                slave_repl_offset: $(field(info, 'master_repl_offset'))
            on: last

  - name: the end of a chain follows when the middle changes its master
    steps:
      - use: start a master
      - use: start a chain
      - use: a write arrives
        on: last
      - use: start a data node
        with: { node: other }
      - SET from other: +OK
        on: other
      - REPLICAOF 127.0.0.1 $other.port: +OK
        on: middle
      - use: has the data of
        with: { source: other }
        on: last
        hint: After a full sync a replica drops its own replicas, so that they sync anew.
