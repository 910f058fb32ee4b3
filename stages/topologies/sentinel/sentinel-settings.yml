description_md: |
  `SENTINEL SET` changes how one master is watched, and `SENTINEL CONFIG` the sentinel's own settings. Both take effect
  at once, and are written to its file. `SENTINEL RESET` makes it forget what it has found out.

import: groups.yml

cases:
  - name: SET and CONFIG SET take effect, and outlast a crash ($role)
    each: &roles
      - { role: data role, data: candidate, sentinels: partner }
      - { role: sentinel role, data: reference, sentinels: candidate }
    vars: { name: word, unknown: word, password: word }
    steps:
      - use: start a data node
        with: { node: master, program: $data }
      - use: start a sentinel
        with: { node: sentinel, program: $sentinels }
      - on: sentinel
        steps:
          - { SENTINEL MYID: { matches: "^[0-9a-f]{40}$" }, save: id }
          - SENTINEL CKQUORUM $name: -NOQUORUM
          - SENTINEL SET $name quorum 1 down-after-milliseconds 30000 failover-timeout 7000 parallel-syncs 3: +OK
          - SENTINEL CKQUORUM $name: { simple: { starts: OK } }
          - SENTINEL CONFIG SET announce-port 7: +OK
          - SENTINEL $wrong: -ERR
            each:
              wrong:
                - SET $unknown quorum 1
                - SET $name quorum 0
                - SET $name down-after-milliseconds soon
                - SET $name failover-timeout -1
                - SET $name parallel-syncs
                - SET $name $unknown 1
                - CONFIG SET announce-port 65536
                - CONFIG SET resolve-hostnames perhaps
                - CONFIG SET $unknown 1
          - SENTINEL SET $name auth-pass $password: +OK
      - CONFIG SET requirepass $password: +OK
      - restart: sentinel
      - on: sentinel
        steps:
          - use: hurry
          - SENTINEL MYID: $id
          - SENTINEL MASTER $name:
              fields: { quorum: "1", down-after-milliseconds: "30000", failover-timeout: "7000", parallel-syncs: "3" }
          - SENTINEL CONFIG GET announce-p*: { map: { announce-port: "7" } }
      - { connect: listener, to: master }
      - on: listener
        steps:
          - AUTH $password: +OK
          - SUBSCRIBE __sentinel__:hello: [subscribe, "__sentinel__:hello", 1]
          - expect: [message, "__sentinel__:hello", { bulk: { starts: "127.0.0.1,7,$id," } }]
            within: 10s
            ignoreRest: true
            hint: The sentinel logs in with auth-pass, and names announce-port as its own.

  - name: RESET forgets a replica that is gone ($role)
    each: *roles
    vars: { name: word }
    steps:
      - use: start a data node
        with: { node: master, program: $data }
      - use: start a replica
        with: { node: replica, program: $data }
      - use: start a sentinel
        with: { node: sentinel, program: $sentinels }
      - { SENTINEL REPLICAS $name: { length: 1 }, on: sentinel, eventually: 25s }
      - kill: replica
      - { INFO replication: { info: { connected_slaves: 0 } }, eventually: 10s }
      - on: sentinel
        steps:
          - SENTINEL RESET $name?: 0
          - SENTINEL REPLICAS $name: { length: 1 }
          - SENTINEL RESET $name*: 1
          - SENTINEL REPLICAS $name: []
          - SENTINEL GET-MASTER-ADDR-BY-NAME $name: [127.0.0.1, $master.port]
