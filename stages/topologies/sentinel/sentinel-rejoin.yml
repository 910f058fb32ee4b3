description_md: |
  A master that comes back after a failover still believes that it is one. The sentinels make it a replica of the new
  master, and it takes on the writes that it missed.

import: groups.yml

cases:
  - name: the old master returns as a replica ($role)
    each:
      - { role: data role, data: candidate, sentinels: partner }
      - { role: sentinel role, data: reference, sentinels: candidate }
    vars: { name: word, key: word, value: word }
    steps:
      - use: start all
        with: { data: $data, sentinels: $sentinels }
      - kill: master
      - use: names a replica
        on: sentinel1
      - let: { port: $address.1 }
      - use: all sentinels name
      - connect: promoted
        port: $port
      - use: takes writes
        on: promoted

      - restart: master
      - use: follows
        on: master
      - SET $key stale: -READONLY
        on: master
        eventually: 2s
      - SENTINEL REPLICAS $name: { contains: [{ fields: { port: $master.port, flags: slave } }] }
        on: sentinel1
        eventually: 20s
      - SENTINEL GET-MASTER-ADDR-BY-NAME $name: [127.0.0.1, $port]
        on: sentinel1
        hint: The old master does not get its place back.
