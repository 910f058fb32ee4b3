description_md: |
  Clients load the map of slots from any node, with `CLUSTER SLOTS`, `CLUSTER SHARDS` or `CLUSTER NODES`, and check its
  health with `CLUSTER INFO`. Every node must tell the same story.

import: groups.yml

tables:
  - &nodes { node: [m1, m2, m3, replica] }

cases:
  - name: CLUSTER SLOTS lists each range with its master and replicas
    steps:
      - use: start a cluster with a replica of m1
      - CLUSTER SLOTS:
          unordered:
            - - 0
              - 5460
              - begins: [127.0.0.1, { integer: $m1.port }, $m1Id]
              - begins: [127.0.0.1, { integer: $replica.port }, $replicaId]
            - [5461, 10922, { begins: [127.0.0.1, { integer: $m2.port }, $m2Id] }]
            - [10923, 16383, { begins: [127.0.0.1, { integer: $m3.port }, $m3Id] }]
        on: $node
        each: *nodes

  - name: CLUSTER SHARDS lists each shard with its slots and nodes
    steps:
      - use: start a cluster with a replica of m1
      - CLUSTER SHARDS: { length: 3 }
        on: m2
        eventually: 10s
      - CLUSTER SHARDS:
          contains:
            - fields:
                slots: $slots
                nodes:
                  allOf:
                    - length: $size
                    - contains:
                        - fields:
                            id: $id
                            endpoint: 127.0.0.1
                            port: { integer: $member.port }
                            role: $role
                            health: online
                            replication-offset: { any: integer }
        on: m2
        eventually: 10s
        each:
          - [member, id, role, slots, size]
          - [m1, $m1Id, master, [0, 5460], 2]
          - [replica, $replicaId, replica, [0, 5460], 2]
          - [m2, $m2Id, master, [5461, 10922], 1]
          - [m3, $m3Id, master, [10923, 16383], 1]

  - name: CLUSTER NODES has a line for each node
    steps:
      - use: start a cluster with a replica of m1
      - CLUSTER NODES: { matches: '^(.+\n){4}$' }
        on: m2
      - CLUSTER NODES:
          matches: (^|\n)$id 127.0.0.1:$member.port@\d+\S* $flags $master \d+ \d+ $rest\n
        on: m2
        eventually: 5s
        hint: A line is id, address@bus port, flags, master, last ping, last pong, epoch, link and slots.
        each:
          - [member, id, flags, master, rest]
          - [m1, $m1Id, master, "-", 1 connected 0-5460]
          - [m2, $m2Id, "myself,master", "-", 2 connected 5461-10922]
          - [m3, $m3Id, master, "-", 3 connected 10923-16383]
          - [replica, $replicaId, slave, $m1Id, \d+ connected]

  - name: CLUSTER INFO counts slots, nodes and epochs
    steps:
      - use: start a cluster
      - CLUSTER INFO:
          info:
            cluster_slots_ok: 16384
            cluster_slots_pfail: 0
            cluster_slots_fail: 0
            cluster_size: 3
            cluster_current_epoch: 3
            cluster_my_epoch: $epoch
        on: m$epoch
        each: { epoch: [1, 2, 3] }
        eventually: 5s
