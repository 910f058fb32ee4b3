description_md: |
  When most masters agree that one has failed, they elect its replica, which takes over its slots and data. The old
  master comes back as a replica. `CLUSTER FAILOVER` swaps the two with no failure, and loses no write. While a slot has
  no master, the cluster is down.

import: groups.yml

groups:
  the replica has taken over:
    - GET {b}$key: $value
      on: replica
      eventually: 30s
    - use: is redirected
      with: { command: "GET {b}$key", slot: 3300, port: $replica.port }
      on: $node
      each: { node: [m2, m3] }
      eventually: 10s
    - SET {b}$key $newer: +OK
      on: replica
      eventually: 10s

  m1 follows it:
    - on: m1
      eventually: 20s
      steps:
        - ROLE: { begins: [slave, 127.0.0.1, { integer: $replica.port }, connected] }
        - READONLY: +OK
        - GET {b}$key: $newer

cases:
  - name: a replica takes over from a dead master, which returns as its replica
    vars: { key: word, value: word, newer: word }
    steps:
      - use: start a cluster with a replica of m1
      - use: write through to the replica
      - kill: m1
      - use: the replica has taken over
      - CLUSTER NODES: { matches: '$m1Id \S+ master,fail ' }
        on: m2
        eventually: 5s
      - restart: m1
      - CLUSTER MYID: $m1Id
        on: m1
        hint: A node keeps its id, and what it knows of the cluster, in its directory.
      - use: m1 follows it

  - name: CLUSTER FAILOVER swaps a master and its replica
    vars: { key: word, value: word, newer: word }
    steps:
      - use: start a cluster with a replica of m1
      - SET {b}$key $value: +OK
        on: m1
      - CLUSTER FAILOVER: -ERR
        on: m1
      - CLUSTER FAILOVER: +OK
        on: replica
      - use: the replica has taken over
      - use: m1 follows it

  - name: the cluster is down while a master without a replica is
    vars: { key: word, value: word }
    steps:
      - use: start a cluster
      - SET {b}$key $value: +OK
        on: m1
      - kill: m3
      - GET {b}$key: -CLUSTERDOWN
        on: m1
        eventually: 20s
        hint: By default a node serves nothing unless every slot is served.
      - CLUSTER INFO: { info: { cluster_state: fail, cluster_slots_fail: 5461 } }
        on: m1
      - restart: m3
      - GET {b}$key: $value
        on: m1
        eventually: 20s
