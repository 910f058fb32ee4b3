description_md: |
  `CLUSTER RESET` makes a node forget its slots and the other nodes, and with `HARD` its id and epochs too. A master must
  be empty for it. A replica drops its data and becomes a master. `CLUSTER FORGET` removes it from the others' lists.

import: groups.yml

groups:
  is alone:
    - CLUSTER INFO: { info: { cluster_state: fail, cluster_slots_assigned: 0, cluster_known_nodes: 1 } }
      eventually: 10s
    - CLUSTER SLOTS: []

cases:
  - name: a soft reset keeps a node's id and epoch, and a hard one does not
    steps:
      - use: start a node
        with: { node: node }
      - use: learn its id
        with: { node: node }
      - CLUSTER SET-CONFIG-EPOCH 7: +OK
      - CLUSTER ADDSLOTSRANGE 0 16383: +OK
      - { SET key 1: +OK, eventually: 10s }
      - CLUSTER $command: -ERR
        each: { command: [RESET, RESET HARD, FLUSHSLOTS] }
        hint: The node still has a key.
      - DEL key: 1
      - CLUSTER RESET GENTLY: -ERR
      - CLUSTER RESET: +OK
      - use: is alone
      - CLUSTER MYID: $nodeId
      - CLUSTER INFO: { info: { cluster_my_epoch: 7 } }
      - CLUSTER ADDSLOTS 1 2 3: +OK
      - CLUSTER RESET HARD: +OK
      - { CLUSTER MYID: { allOf: [{ length: 40 }, { not: $nodeId }] }, save: newId }
      - restart: node
      - use: is alone
      - CLUSTER MYID: $newId
      - CLUSTER INFO: { info: { cluster_my_epoch: 0, cluster_current_epoch: 0 } }

  - name: a replica that is forgotten and reset is an empty master on its own
    vars: { unknown: { hex: 40 } }
    steps:
      - use: start a cluster with a replica of m1
      - CLUSTER FORGET $id: -ERR
        on: replica
        each: { id: [$replicaId, $m1Id] }
        hint: A node can forget neither itself nor its master.
      - { CLUSTER FORGET $unknown: -ERR, on: m1 }
      - { CLUSTER FORGET $replicaId: +OK, on: $node, each: { node: [m1, m2, m3] } }
      - on: replica
        steps:
          - CLUSTER RESET SOFT: +OK
          - use: is alone
          - INFO replication: { info: { role: master } }
          - DBSIZE: 0
      - use: agree
        with: { nodes: [m1, m2, m3], count: 3 }
      - { "GET {b}first": write, on: m1 }
