description_md: |
  A master that one sentinel cannot reach is subjectively down. Only when a quorum of them agree is it objectively down,
  and a failover also takes the votes of a majority. `SENTINEL CKQUORUM` says whether both are to be had.

import: groups.yml

groups:
  leave one sentinel and no master:
    - SENTINEL CKQUORUM $name: { simple: { starts: OK } }
      on: sentinel1
    - kill: $node
      each: { node: [sentinel2, sentinel3, master] }
    - SENTINEL CKQUORUM $name: -NOQUORUM
      on: sentinel1
      eventually: 10s

  nothing is promoted:
    # No reply shows that a failover will not come. An election takes less than this.
    - wait: 1200ms
    - SENTINEL GET-MASTER-ADDR-BY-NAME $name: [127.0.0.1, $master.port]
      on: sentinel1
    - INFO replication: { info: { role: slave } }
      on: $node
      each: { node: [replica1, replica2] }

cases:
  - name: a failover waits for the quorum ($role)
    each: &roles
      - { role: data role, data: candidate, sentinels: partner }
      - { role: sentinel role, data: reference, sentinels: candidate }
    vars: { name: word }
    steps:
      - use: start all
        with: { data: $data, sentinels: $sentinels }
      - use: leave one sentinel and no master
      - SENTINEL MASTER $name: { fields: { flags: { matches: s_down } } }
        on: sentinel1
        eventually: 10s
      - use: nothing is promoted
        hint: One sentinel is not a quorum of 2.
      - SENTINEL MASTER $name: { fields: { flags: { not: { matches: o_down } } } }
        on: sentinel1
        hint: One sentinel is not a quorum of 2.

      - restart: sentinel2
      - use: hurry
        on: sentinel2
      - use: names a replica
        on: sentinel1
        hint: A second sentinel is back, and the two are both a quorum and a majority.

  - name: a quorum without a majority promotes nobody ($role)
    each: *roles
    vars: { name: word }
    steps:
      - use: start all
        with: { data: $data, sentinels: $sentinels, quorum: 1 }
      - use: leave one sentinel and no master
      - SENTINEL MASTER $name: { fields: { flags: { matches: o_down } } }
        on: sentinel1
        eventually: 10s
      - use: nothing is promoted
        hint: A leader needs the votes of most of the sentinels that it has ever known.
