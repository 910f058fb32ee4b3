description_md: |
  Sentinel finds replicas in their master's `INFO`, and ranks them by the `slave_priority` in their own. Behind address
  translation, a replica tells its master where it can be reached: `replica-announce-ip` and `replica-announce-port`.

import: groups.yml

cases:
  - name: a master lists a replica at the address that it announces
    vars: { host: { integer: [2, 250] }, port: { integer: [2000, 9000] } }
    steps:
      - use: start a master
      - use: start a replica
        with:
          node: replica
          args: [--replica-announce-ip, 127.0.0.$host, --replica-announce-port, $port]
      - INFO replication: { info: { slave0: { bulk: { starts: "ip=127.0.0.$host,port=$port," } } } }
        hint: The replica sends them as REPLCONF ip-address and REPLCONF listening-port.
      - ROLE: [master, { any: integer }, [[127.0.0.$host, $port, { any: bulk }]]]
        eventually: 10s

  - name: a replica reports its priority
    vars: { priority: { integer: [1, 99] } }
    steps:
      - use: start a master
      - use: start a replica
        with: { node: replica, args: [--replica-priority, $priority] }
      - on: replica
        steps:
          - INFO replication: { info: { slave_priority: $priority } }
          - CONFIG SET replica-priority 0: +OK
          - INFO replication: { info: { slave_priority: 0 } }
