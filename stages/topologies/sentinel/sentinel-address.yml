description_md: |
  Clients know a master by its name, and ask a sentinel where it is with `SENTINEL GET-MASTER-ADDR-BY-NAME`. Some use
  `SENTINEL MASTERS` instead, and most first check with `ROLE` that they have reached a sentinel.

import: groups.yml
protocols: [2, 3]

cases:
  - name: each name leads to its own master ($role)
    each:
      - { role: data role, data: candidate, sentinels: partner }
      - { role: sentinel role, data: reference, sentinels: candidate }
    vars: { name: word, other: word, unknown: word }
    steps:
      - use: start a data node
        with: { node: $node, program: $data }
        each: { node: [master, another] }
      - use: start a sentinel
        with: { node: sentinel, program: $sentinels }
      - on: sentinel
        steps:
          - SENTINEL GET-MASTER-ADDR-BY-NAME $name: [127.0.0.1, $master.port]
            hint: The port is a bulk string too.
          - SENTINEL GET-MASTER-ADDR-BY-NAME $unknown: { nil: array }
          - SENTINEL MONITOR $other 127.0.0.1 $another.port 1: +OK
          - SENTINEL GET-MASTER-ADDR-BY-NAME $other: [127.0.0.1, $another.port]
          - ROLE: [sentinel, { unordered: [$name, $other] }]
          - SENTINEL MASTERS:
              unordered:
                - fields: { name: $name, ip: 127.0.0.1, port: $master.port, quorum: "2", flags: master }
                - fields: { name: $other, ip: 127.0.0.1, port: $another.port, quorum: "1", flags: master }
            eventually: 10s
          - SENTINEL REMOVE $name: +OK
          - SENTINEL GET-MASTER-ADDR-BY-NAME $name: { nil: array }
          - SENTINEL MASTER $name: -ERR
          - SET $name 1: -ERR
            hint: A sentinel holds no data.
