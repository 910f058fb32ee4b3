description_md: |
  `INFO replication` and `ROLE` tell Sentinel, clients and monitors who follows whom, and how far behind. A master has
  one `slaveN:` line for each replica, with the offset that the replica has last acknowledged.

import: groups.yml

groups:
  has a first history:
    - INFO replication:
        info:
          master_failover_state: no-failover
          master_replid: { matches: "^[0-9a-f]{40}$" }
          master_replid2: $(repeat('0', 40))
          second_repl_offset: -1
          repl_backlog_size: { between: [16384, 1000000000000] }

  # The backlog ends where the stream does.
  has a backlog:
    - INFO replication: { info: { repl_backlog_active: 1 } }
      save: own
    - check: $(field(own, 'repl_backlog_first_byte_offset') + field(own, 'repl_backlog_histlen') - 1)
      is: $(field(own, 'master_repl_offset'))

cases:
  - name: a lone master has no replicas and no stream
    steps:
      - use: start a master
      - use: has a first history
      - INFO replication:
          info:
            role: master
            connected_slaves: 0
            slave0: null
            master_host: null
            master_repl_offset: 0
            repl_backlog_active: 0
            repl_backlog_first_byte_offset: 0
            repl_backlog_histlen: 0
      - ROLE: [master, 0, []]

  - name: a master lists its replicas with their offsets
    vars: { value: { letters: 500 } }
    steps:
      - use: start a master and two replicas
      - SET key $value: +OK
      - use: replicas confirm
        with: { count: 2 }
      - use: has a first history
      - use: has a backlog
      # A PING in the stream can move the offset between two steps.
      - eventually: 10s
        steps:
          - ROLE: [master, { between: [500, 2000] }, { length: 2 }]
            save: role
          - ROLE:
              - master
              - integer: $role.1
              - unordered: [[127.0.0.1, $replica1.port, $role.1], [127.0.0.1, $replica2.port, $role.1]]
          - INFO replication:
              info:
                role: master
                connected_slaves: 2
                master_repl_offset: $role.1
                slave0: &line
                  matches: ^ip=127\.0\.0\.1,port=\d+,state=online,offset=$role.1,lag=[01](,|$)
                slave1: *line
                slave2: null
            save: info
      - check:
          - $(extract(info, 'slave0:.*?port=(\d+)'))
          - $(extract(info, 'slave1:.*?port=(\d+)'))
        is: { unordered: [$replica1.port, $replica2.port] }
        hint: The port is the one from REPLCONF listening-port, not that of the connection.
      - kill: replica1
      - INFO replication:
          info: { connected_slaves: 1, slave0: { matches: "port=$replica2.port," }, slave1: null }
        eventually: 10s

  - name: a replica describes its master and its link
    steps:
      - use: start a pair with a relay
      - use: a write arrives
        on: replica
      - eventually: 10s
        steps:
          - INFO replication: { info: { role: master } }
            save: info
          - let: { offset: "$(field(info, 'master_repl_offset'))" }
          - ROLE: [slave, 127.0.0.1, { integer: $link.port }, connected, { integer: $offset }]
            on: replica
          - INFO replication:
              info:
                role: slave
                master_host: 127.0.0.1
                master_port: $link.port
                master_link_status: up
                master_last_io_seconds_ago: { between: [0, 60] }
                master_sync_in_progress: 0
                master_link_down_since_seconds: null
                slave_read_repl_offset: $offset
                slave_repl_offset: $offset
                slave_priority: 100
                slave_read_only: 1
                replica_announced: 1
                connected_slaves: 0
                master_replid: $(field(info, 'master_replid'))
                master_repl_offset: $offset
            on: replica
      - on: replica
        steps:
          - use: has a first history
          - use: has a backlog
          - use: cut the link
          - INFO replication:
              info: { master_last_io_seconds_ago: -1, master_link_down_since_seconds: { between: [0, 60] } }
          - ROLE: [slave, 127.0.0.1, { integer: $link.port }, { oneOf: [connect, connecting, handshake] }, -1]

  - name: a replica reports the progress of a sync
    steps:
      - use: start a master
        with: { args: [--repl-diskless-sync, no] }
      - use: begin a sync
      - on: replica
        steps:
          - INFO replication:
              info:
                master_link_status: down
                master_sync_total_bytes: { between: [20000, 22000] }
                master_sync_read_bytes: { between: [4000, 5000] }
                master_sync_left_bytes: { between: [15000, 18000] }
                master_sync_perc: { near: [23, 5] }
                master_sync_last_io_seconds_ago: { between: [0, 60] }
            eventually: 15s
          - ROLE: [slave, 127.0.0.1, { integer: $link.port }, sync, -1]
