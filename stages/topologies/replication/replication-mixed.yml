description_md: |
  Moving to or from Redis without a stop means replicating between the two. These cases need `--reference`. A server
  cannot be asked to load a newer RDB version than it writes, so such a pair is skipped.

import: groups.yml

groups:
  note the RDB version:
    - use: read the stream
      with: { server: $node }
    - close: spy
    - let:
        $variable: $(extract(file, '^[A-Z]+0*(\d+)'))

cases:
  - name: the candidate is the $role of real Redis
    each:
      - { role: replica, leader: reference, follower: candidate }
      - { role: master, leader: candidate, follower: reference }
    steps:
      - use: start a data node
        with: { node: master, program: $leader }
      - use: start a data node
        with: { node: replica, program: $follower }
      - use: note the RDB version
        with: { node: master, variable: sent }
      - use: note the RDB version
        with: { node: replica, variable: understood }
      - check: $sent
        is: { between: [0, $understood] }
        orSkip: the master writes a newer RDB version than the replica

      - use: write every type
      - relay: link
        to: master
      - REPLICAOF 127.0.0.1 $link.port: +OK
        on: replica
      - use: has the data of
        on: replica
      - use: a write arrives
        on: replica
      - use: cut the link
      - use: change every type
      - mend: link
      - use: replicas confirm
      - use: has the data of
        on: replica
      - INFO stats: { info: { sync_partial_ok: 1 } }
