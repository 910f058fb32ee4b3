description_md: |
  `FAILOVER` swaps a master and a replica without losing a write. The master pauses its writers, waits until the replica
  has everything, and then follows it. `TO` picks the replica, `TIMEOUT` and `ABORT` give up, and `FORCE` goes ahead.

import: groups.yml

groups:
  failover is:
    - INFO replication: { info: { role: master, master_failover_state: $state } }
      eventually: 10s

cases:
  - name: a failover under load loses no acknowledged write
    steps:
      - use: start a pair
      - use: replicas confirm
      - load: RPUSH journal
        save: acknowledged
        steps:
          - use: await more writes
          - FAILOVER: +OK
          - use: follows
            with: { port: $replica.port }
      - use: has every acknowledged write
        on: replica
      - SET key 1: -READONLY
      - use: a write arrives
        with: { from: replica }

  - name: FAILOVER TO picks the replica
    steps:
      - use: start a master and two replicas
      - use: replicas confirm
        with: { count: 2 }
      - FAILOVER TO 127.0.0.1 $master.port: -ERR
      - FAILOVER TO 127.0.0.1 $replica2.port: +OK
      - use: follows
        with: { port: $replica2.port }
      - FAILOVER: -ERR
      - use: a write arrives
        with: { from: replica2 }
        on: $node
        each: { node: [master, replica1] }

  - name: a replica that lags does not take over, unless by FORCE
    steps:
      - use: start a pair with a relay
      - use: replicas confirm
      - hold: link
      - SET unsent 1: +OK

      - FAILOVER: +OK
      - use: failover is
        with: { state: waiting-for-sync }
      - connect: writer
        to: master
      - send: SET paused 1
        on: writer
      - silence: 50ms
        on: writer
      - GET unsent: "1"
      - FAILOVER ABORT: +OK
      - expect: +OK
        on: writer

      - FAILOVER TIMEOUT 50: +OK
      - use: failover is
        with: { state: no-failover }

      - FAILOVER TO 127.0.0.1 $replica.port FORCE TIMEOUT 50: +OK
      - use: follows
        with: { port: $replica.port }
      - ROLE: { begins: [master] }
        on: replica
