description_md: |
  A library that sends reads to replicas finds them through `ROLE` or `INFO replication`. When a write comes back as
  `-READONLY`, it knows that the master has changed. StackExchange.Redis asks each server what it is in one pipeline, and
  takes an error for a no.

groups:
  start a master and a replica:
    - start: master
    # Redis waits five seconds before a diskless sync. Whether this works changes only how long a case takes.
    - CONFIG SET repl-diskless-sync no: { oneOf: [+OK, { any: error }] }
    - start: replica
      args: [--replicaof, 127.0.0.1, $master.port]
    - INFO replication: { info: { master_link_status: up } }
      on: replica
      eventually: 15s

cases:
  - name: a client finds the replica, reads from it, and cannot write to it
    vars: { key: word, value: word }
    steps:
      - use: start a master and a replica
      - ROLE: [master, { any: integer }, [[127.0.0.1, $replica.port, { matches: '^\d+$' }]]]
        eventually: 5s
      - INFO replication: { info: { slave0: { matches: "^ip=127.0.0.1,port=$replica.port,state=online," } } }
      - SET $key $value: +OK
      - on: replica
        steps:
          - ROLE: [slave, 127.0.0.1, { integer: $master.port }, connected, { any: integer }]
          - GET $key: $value
            eventually: 5s
          - SET $key other: -READONLY

  - name: StackExchange.Redis tells a master from a replica
    vars: { id: { bytes: 16 } }
    steps:
      - use: start a master and a replica
      - on: $node
        each:
          - { node: master, lines: { role: master } }
          - { node: replica, lines: { role: slave, master_host: 127.0.0.1, master_port: $master.port } }
        pipeline:
          - CLIENT SETNAME app: +OK
          - CLIENT ID: { any: integer }
          - CONFIG GET replica-read-only: { oneOf: [[replica-read-only, "yes"], [], { any: error }] }
          - CONFIG GET databases: { oneOf: [[databases, { matches: '^\d+$' }], [], { any: error }] }
          - SENTINEL MASTERS: { any: error }
          - INFO replication: { info: $lines }
          - INFO server: { info: { redis_version: { any: bulk } } }
          - CLUSTER NODES: { any: error }
          - GET __Booksleeve_TieBreak: null
          - ECHO $id: $id
