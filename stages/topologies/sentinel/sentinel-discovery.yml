description_md: |
  A sentinel is told only of the master. It learns of the replicas from the master's `INFO`, and of the other sentinels
  from what they publish on the channel `__sentinel__:hello`.

import: groups.yml

cases:
  - name: sentinels find the replicas and each other ($role)
    each:
      - { role: data role, data: candidate, sentinels: partner }
      - { role: sentinel role, data: reference, sentinels: candidate }
    vars: { name: word }
    steps:
      - use: start all
        with: { data: $data, sentinels: $sentinels }
      - INFO server: { info: { run_id: { matches: "^[0-9a-f]{40}$" } } }
        on: master
        save: info
        hint: Sentinels tell a restart by the run_id.
      - SENTINEL MASTER $name:
          fields: { runid: "$(field(info, 'run_id'))", num-slaves: "2", num-other-sentinels: "2" }
        on: sentinel1
      - SENTINEL SENTINELS $name:
          unordered:
            - fields: { ip: 127.0.0.1, port: $sentinel2.port }
            - fields: { ip: 127.0.0.1, port: $sentinel3.port }
        on: sentinel1

      - use: start a replica
        with: { node: latecomer, program: $data }
      - SENTINEL REPLICAS $name:
          unordered:
            - fields: { ip: 127.0.0.1, port: $replica1.port, master-port: $master.port }
            - fields: { ip: 127.0.0.1, port: $replica2.port, master-port: $master.port }
            - fields: { ip: 127.0.0.1, port: $latecomer.port, master-port: $master.port }
        on: sentinel1
        eventually: 25s
        hint: A replica is known by the port that it gave with REPLCONF listening-port.

      - SUBSCRIBE __sentinel__:hello: [subscribe, __sentinel__:hello, 1]
        on: master
        ignoreRest: true
      - expect:
          - message
          - __sentinel__:hello
          - matches: ^127.0.0.1,\d+,[0-9a-f]{40},\d+,$name,127.0.0.1,$master.port,\d+$
        on: master
        within: 10s
        hint: A hello is the sentinel's address, id and epoch, and then the master's name, address and epoch.
