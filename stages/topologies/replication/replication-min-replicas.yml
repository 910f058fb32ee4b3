description_md: |
  With `min-replicas-to-write`, a master refuses writes with `-NOREPLICAS` unless so many replicas have acknowledged
  within the last `min-replicas-max-lag` seconds. That bounds what a master that is cut off can lose.

import: groups.yml

groups:
  takes writes:
    - eventually: 10s
      steps:
        - SET key $value: +OK
        - INFO replication: { info: { min_slaves_good_slaves: 1 } }

cases:
  - name: a master takes writes only while a replica keeps up
    steps:
      - use: start a master
        with: { args: [--min-replicas-to-write, 1, --min-replicas-max-lag, 1] }
      - SET key early: -NOREPLICAS
      - GET key: null
      - use: start a replica behind a relay
      - use: takes writes
        with: { value: first }

      - hold: link
      - INFO replication: { info: { connected_slaves: 1, min_slaves_good_slaves: 0 } }
        eventually: 10s
        hint: A replica that is connected but silent does not count.
      - SET key refused: -NOREPLICAS
      - GET key: first

      - mend: link
      - use: takes writes
        with: { value: second }

  - name: one replica is not enough where two are required
    steps:
      - use: start a master
        with: { args: [--min-replicas-to-write, 2] }
      - use: start a replica
        with: { node: replica1 }
      - INFO replication: { info: { min_slaves_good_slaves: 1 } }
        eventually: 10s
      - SET key 1: -NOREPLICAS
      - use: start a replica
        with: { node: replica2 }
      - SET key 1: +OK
        eventually: 10s
      - kill: replica1
      - SET key 1: -NOREPLICAS
        eventually: 10s
