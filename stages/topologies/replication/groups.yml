import: [../data-nodes.yml, ../every-type.yml]

groups:
  start a master:
    with: { args: [] }
    steps:
      - use: start a data node
        with: { node: master, args: $args }

  start a pair:
    - use: start a master
    - use: start a replica
      with: { node: replica }

  start a replica behind a relay:
    with: { args: [], delay: 0ms }
    steps:
      - relay: link
        to: master
        delay: $delay
      - use: start a replica
        with: { node: replica, port: $link.port, args: $args }

  start a pair with a relay:
    - use: start a master
    - use: start a replica behind a relay

  # The relay holds the link in the middle of the snapshot.
  begin a sync:
    - let: { ballast: { bytes: 20000 } }
    - SET ballast $ballast: +OK
    - relay: link
      to: master
    - hold: link
      after: 5000
    - use: start a data node
      with: { node: replica, args: [--replicaof, 127.0.0.1, $link.port] }
    - INFO replication: { info: { master_sync_in_progress: 1 } }
      on: replica
      eventually: 15s

  link is down:
    - INFO replication: { info: { master_link_status: down } }
      eventually: 10s

  cut the link:
    - cut: link
    - use: link is down
      on: replica

  replicas confirm:
    with: { count: 1 }
    steps:
      - WAIT $count 500: { integer: $count }
        eventually: 10s

  has the data of:
    with: { source: master }
    steps:
      - remember: data
        on: $source
      - holds: $data
        eventually: 10s

  a write arrives:
    with: { from: master }
    steps:
      - let: { key: word, value: word }
      - SET $key $value: +OK
        on: $from
      - GET $key: $value
        eventually: 10s

  follows:
    - ROLE: [slave, 127.0.0.1, { integer: $port }, connected, { any: integer }]
      eventually: 15s

  # respcheck plays a replica on the connection `spy`.
  ask for a sync:
    with: { server: master, capabilities: capa psync2 }
    steps:
      - connect: spy
        to: $server
        ignore: [SELECT, PING]
      - on: spy
        steps:
          - REPLCONF $capabilities: +OK
          - PSYNC ? -1: { simple: { matches: '^FULLRESYNC \w{40} \d+$' } }
            within: 15s

  read the stream:
    with: { server: master }
    steps:
      - use: ask for a sync
        with: { server: $server }
      - snapshot: []
        on: spy
        within: 15s
        save: file
