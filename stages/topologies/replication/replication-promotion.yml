description_md: |
  `REPLICAOF NO ONE`, or `SLAVEOF NO ONE`, makes a replica a master with the data that it has. It begins a new history
  and keeps the old ID as `master_replid2`, so that the other replicas can follow it without a snapshot.

import: groups.yml

cases:
  - name: $command NO ONE promotes a replica, and the other follows it
    each: { command: [REPLICAOF, SLAVEOF] }
    steps:
      - use: start a master and two replicas
      - use: write every type
      - use: replicas confirm
        with: { count: 2 }
      - remember: data
      - INFO replication: { info: { role: master } }
        save: old
      - kill: master
      - use: link is down
        on: $node
        each: { node: [replica1, replica2] }

      - on: replica1
        steps:
          - $command NO ONE: +OK
          - INFO replication:
              info:
                role: master
                master_replid: { not: "$(field(old, 'master_replid'))" }
                master_replid2: $(field(old, 'master_replid'))
          - holds: $data
          - use: change every type
      - on: replica2
        steps:
          - $command 127.0.0.1 $replica1.port: +OK
          - use: follows
            with: { port: $replica1.port }
          - use: has the data of
            with: { source: replica1 }
      - INFO stats: { info: { sync_full: 0, sync_partial_ok: 1 } }
        on: replica1

  - name: an old master that follows its replica gives up the writes that only it had
    steps:
      - use: start a pair
      - use: a write arrives
        on: replica
      - REPLICAOF NO ONE: +OK
        on: replica
      - SET only-old 1: +OK
      # More than the old master wrote, so that its offset lies within the new backlog.
      - SET only-new $(repeat('x', 500)): +OK
        on: replica
      - REPLICAOF 127.0.0.1 $replica.port: +OK
      - use: has the data of
        with: { source: replica }
        hint: The old ID is good only up to second_repl_offset. A replica that is past it needs a full sync.
      - SET only-old 2: -READONLY
