# What each command answers. Replication itself has a suite of its own.
stages:
  - name: ROLE
    cases:
      - name: a master gives its offset and its replicas
        protocols: [2, 3]
        steps:
          - ROLE: [master, { any: integer }, []]

  - name: $replicaof
    each: { replicaof: [REPLICAOF, SLAVEOF] }
    cases:
      - name: the server becomes a read-only replica, until NO ONE
        fresh: true
        steps:
          - listen: master
          - SET key 1: +OK
          - $replicaof 127.0.0.1 $master.port: +OK
          - ROLE: [slave, 127.0.0.1, { integer: $master.port }, { any: bulk }, { any: integer }]
          - SET key 2: -READONLY You can't write against a read only replica.
          - $replicaof 127.0.0.1 $master.port: { simple: { starts: OK Already connected to specified } }
          - $replicaof no one: +OK
          - INCR key: 2
      - name: the port must be a number, and NO ONE leaves a master as it is
        fresh: true
        steps:
          - $replicaof 127.0.0.1 port: -ERR Invalid master port
          - $replicaof 127.0.0.1 65536: -ERR Invalid master port
            since: 7.0
          - $replicaof NO ONE: +OK
          - ROLE: { begins: [master] }

  - name: REPLCONF
    cases:
      - name: a replica's port and capabilities are taken, known or not
        steps:
          - REPLCONF listening-port 1234: +OK
          - REPLCONF capa psync2 capa nosuch: +OK
      - name: options must be known, and come in pairs
        steps:
          - REPLCONF nosuch 1: { error: "ERR Unrecognized REPLCONF option: nosuch" }
          - REPLCONF capa: -ERR syntax error
      - name: ACK gets no reply
        steps:
          - send: REPLCONF ACK 0
          - PING: +PONG
          - silence: 20ms

  - name: PSYNC
    cases:
      - name: an unknown history gets a full resynchronisation
        fresh: true
        steps:
          - PSYNC ? -1: { simple: { matches: '^FULLRESYNC [0-9a-f]{40} \d+$' } }
            within: 10s
            ignoreRest: true

  - name: SYNC
    cases:
      - name: the client becomes a replica
        fresh: true
        steps:
          - send: SYNC
            on: replica
            ignoreRest: true
          - INFO replication: { info: { connected_slaves: 1 } }
            eventually: 2s

  - name: FAILOVER
    cases:
      - name: it needs a replica, and well-formed options
        fresh: true
        steps:
          - FAILOVER: -ERR FAILOVER requires connected replicas.
          - FAILOVER ABORT: -ERR No failover in progress.
          - FAILOVER TIMEOUT 0: -ERR FAILOVER timeout must be greater than 0
          - FAILOVER NOSUCH: -ERR syntax error

  - name: RESTORE-ASKING
    cases:
      - name: it restores a key as RESTORE does
        steps:
          - SET key 1: +OK
          - DUMP key: { any: bulk }
            save: dump
          - RESTORE-ASKING copy 0 $dump: +OK
          - GET copy: "1"
          - RESTORE-ASKING copy 0 $dump: -BUSYKEY Target key name already exists.
