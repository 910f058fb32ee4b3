description_md: |
  Of the replicas that are fit, the one with the lowest `replica-priority` is promoted. One with priority 0 never is.
  A replica reports its priority in `INFO replication`, as `slave_priority`.

import: groups.yml

cases:
  - name: the lowest priority wins ($role)
    each: &roles
      - { role: data role, data: candidate, sentinels: partner }
      - { role: sentinel role, data: reference, sentinels: candidate }
    vars: { name: word, low: { integer: [2, 9] }, high: { integer: [10, 19] } }
    steps:
      - use: start a master and two replicas
        with: { program: $data }
      - INFO server: { any: bulk }
        on: $node
        save: $(node)Info
        each: { node: [replica1, replica2] }
      # A tie goes to the smaller run_id. The other replica is preferred here, so that it cannot win by luck.
      - let:
          first: $(field(replica1Info, 'run_id')) $replica1.port
          second: $(field(replica2Info, 'run_id')) $replica2.port
          port: $(extract(at(sort(list(first, second)), 1), ' (.*)'))
      - CONFIG SET replica-priority $high: +OK
        on: $node
        each: { node: [replica1, replica2] }
      - connect: preferred
        port: $port
      - CONFIG SET replica-priority $low: +OK
        on: preferred
      - INFO replication: { info: { slave_priority: $low } }
        on: preferred

      - use: start three sentinels
        with: { program: $sentinels }
      - kill: master
      - use: names a replica
        on: sentinel1
      - SENTINEL GET-MASTER-ADDR-BY-NAME $name: [127.0.0.1, $port]
        on: sentinel1
        hint: The lower number is the better one.

  - name: a replica of priority 0 is never promoted ($role)
    each: *roles
    vars: { name: word }
    steps:
      - use: start a data node
        with: { node: master, program: $data }
      - use: start a replica
        with: { node: replica, program: $data, args: [--replica-priority, 0] }
      - use: start a sentinel
        with: { node: sentinel, program: $sentinels, quorum: 1 }
      - SENTINEL REPLICAS $name: [{ fields: { flags: slave, master-link-status: ok } }]
        on: sentinel
        eventually: 25s
      - SENTINEL FAILOVER $name: -NOGOODSLAVE
        on: sentinel
