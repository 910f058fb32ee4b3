groups:
  start a data node:
    with: { program: candidate, args: [] }
    steps:
      - start: $node
        program: $program
        args: [--dir, $node.dir, $args]
      # Redis waits five seconds before a diskless sync. Whether this works changes only how long a case takes.
      - CONFIG SET repl-diskless-sync no: { oneOf: [+OK, { any: error }] }
        on: $node

  start a replica:
    with: { program: candidate, port: $master.port, args: [] }
    steps:
      - use: start a data node
        with: { node: $node, program: $program, args: [--replicaof, 127.0.0.1, $port, $args] }
      - use: link is up
        on: $node

  link is up:
    - INFO replication: { info: { master_link_status: up } }
      eventually: 15s

  start a master and two replicas:
    with: { program: candidate }
    steps:
      - use: start a data node
        with: { node: master, program: $program }
      - parallel:
          - use: start a replica
            with: { node: $node, program: $program }
            each: { node: [replica1, replica2] }
