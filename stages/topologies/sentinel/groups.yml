import: ../data-nodes.yml

groups:
  start a sentinel:
    with: { quorum: 2 }
    steps:
      - write: $node.dir/sentinel.conf
        content: |
          sentinel monitor $name 127.0.0.1 $master.port $quorum
          sentinel down-after-milliseconds $name 2000
          sentinel failover-timeout $name 3000
      - start: $node
        program: $program
        portFlag: false
        args: [$node.dir/sentinel.conf, --sentinel, --port, $node.port]
      - use: hurry
        on: $node

  # Shorter periods, and no protective pause after the machine has stalled. The limits hold without them too.
  hurry:
    - SENTINEL DEBUG info-period 200 publish-period 200 tilt-trigger 60000: { oneOf: [+OK, { any: error }] }

  start three sentinels:
    with: { quorum: 2, replicas: 2 }
    steps:
      - parallel:
          - use: start a sentinel
            with: { node: $node, program: $program, quorum: $quorum }
            each: { node: [sentinel1, sentinel2, sentinel3] }
      - use: know the others
        with: { replicas: $replicas }
        on: $node
        each: { node: [sentinel1, sentinel2, sentinel3] }

  know the others:
    - SENTINEL SENTINELS $name: [&sentinel { fields: { flags: sentinel } }, *sentinel]
      eventually: 20s
      hint: Sentinels find each other by publishing on the master's channel __sentinel__:hello.
    - SENTINEL REPLICAS $name:
        allOf: [{ length: $replicas }, { every: { fields: { flags: slave, master-link-status: ok } } }]
      eventually: 25s
      hint: A sentinel learns of replicas from the slaveN lines of the master's INFO, and then asks each for its own.

  start all:
    with: { quorum: 2 }
    steps:
      - use: start a master and two replicas
        with: { program: $data }
      - use: start three sentinels
        with: { program: $sentinels, quorum: $quorum }

  names a replica:
    - SENTINEL GET-MASTER-ADDR-BY-NAME $name: [127.0.0.1, { oneOf: [$replica1.port, $replica2.port] }]
      eventually: 30s
      save: address

  all sentinels name:
    - SENTINEL GET-MASTER-ADDR-BY-NAME $name: [127.0.0.1, $port]
      on: $node
      each: { node: [sentinel1, sentinel2, sentinel3] }
      eventually: 30s

  # A sentinel drops the clients of a node whose role it changes, so every step here may have to connect again.
  takes writes:
    - SET $key $value: +OK
      eventually: 10s
      hint: A sentinel promotes a replica with SLAVEOF NO ONE, inside MULTI.

  follows:
    - ROLE: { begins: [slave, 127.0.0.1, { integer: $port }, connected] }
      eventually: 30s
      hint: A sentinel repoints a node with SLAVEOF, inside MULTI.
    - GET $key: $value
      eventually: 10s
