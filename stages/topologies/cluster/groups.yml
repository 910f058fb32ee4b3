# The masters are m1, m2 and m3. The hash tags {b}, {c} and {a} lead to the slots 3300, 7365 and 15495, one on each.
groups:
  start a node:
    - start: $node
      args: [--dir, $node.dir, --cluster-enabled, "yes", --cluster-node-timeout, 2000]
    # Redis waits five seconds before a diskless sync. Whether this works changes only how long a case takes.
    - CONFIG SET repl-diskless-sync no: { oneOf: [+OK, { any: error }] }
      on: $node

  # As redis-cli --cluster create does it. Only m1 is introduced: the others hear of each other by gossip.
  start three masters:
    - parallel:
        - each:
            - [node, slots, epoch]
            - [m1, 0 5460, 1]
            - [m2, 5461 10922, 2]
            - [m3, 10923 16383, 3]
          on: $node
          steps:
            - use: start a node
              with: { node: $node }
            - CLUSTER ADDSLOTSRANGE $slots: +OK
            - CLUSTER SET-CONFIG-EPOCH $epoch: +OK
            - use: learn its id
              with: { node: $node }
    - use: meet
      with: { node: $node }
      each: { node: [m2, m3] }

  learn its id:
    - CLUSTER MYID: { matches: "^[0-9a-f]{40}$" }
      on: $node
      save: $(node)Id

  meet:
    - CLUSTER MEET 127.0.0.1 $m1.port: +OK
      on: $node

  agree:
    - CLUSTER INFO: { info: { cluster_state: ok, cluster_slots_assigned: 16384, cluster_known_nodes: $count } }
      on: $node
      each: { node: $nodes }
      eventually: 20s
      hint: Nodes tell each other of their slots, and of the nodes that they know, over the cluster bus.

  start a cluster:
    - use: start three masters
    - use: agree
      with: { nodes: [m1, m2, m3], count: 3 }

  start a cluster with a replica of m1:
    - use: start three masters
    - use: start a node
      with: { node: replica }
    - use: learn its id
      with: { node: replica }
    - use: meet
      with: { node: replica }
    - CLUSTER REPLICATE $m1Id: +OK
      on: replica
      eventually: 10s
    - INFO replication: { info: { master_link_status: up } }
      on: replica
      eventually: 15s
    - use: agree
      with: { nodes: [m1, m2, m3, replica], count: 4 }
    # Redis does not advertise a replica that has had no write.
    - use: write through to the replica
      with: { key: first, value: write }
    - CLUSTER SLOTS: { contains: [[0, 5460, { any: array }, { begins: [127.0.0.1, { integer: $replica.port }] }]] }
      on: $node
      each: { node: [m1, m2, m3, replica] }
      eventually: 20s
      hint: Each range is its first and last slot, its master, and then its replicas. A node is address, port and id.

  write through to the replica:
    - SET {b}$key $value: +OK
      on: m1
    - WAIT 1 200: 1
      on: m1
      eventually: 10s

  is redirected:
    - send: $command
      expect: { error: { exactly: MOVED $slot 127.0.0.1:$port } }
