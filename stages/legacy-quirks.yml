# Probes that find out which old spellings a server needs. Each case is named for its quirk in
# src/runner/legacy-quirks.ts, and asks as little as shows that the server understood.
settings: { port: default }

cases:
  - name: $quirk
    each:
      - { quirk: ping, command: PING, reply: +PONG }
      - { quirk: echo, command: ECHO word, reply: word }
      - { quirk: set, command: SET key value, reply: +OK }
      - { quirk: info, command: INFO replication, reply: { matches: role } }
      - { quirk: type, command: TYPE key, reply: +none }
      - { quirk: xadd, command: XADD key 1-1 field value, reply: 1-1 }
    steps:
      - send: $command
        expect: $reply

  - name: get
    steps:
      - SET key value: +OK
      - GET key: value

  - name: px
    steps:
      - SET key value PX 50: +OK
      - wait: 100ms
      - GET key: null

  - name: $quirk
    each:
      - { quirk: xrange, command: XRANGE key 1-1 1-1 }
      - { quirk: xread, command: XREAD streams key 0-0 }
    steps:
      - XADD key 1-1 field value: 1-1
      - send: $command
        expect: { length: 1 }

  - name: config
    steps:
      - start: server
        port: 6379
        portFlag: false
        args: [--dir, $dir, --dbfilename, dump.rdb]
      - CONFIG GET dir: { length: 2 }

  - name: replicaof
    steps:
      - listen: master
        port: 6379
        handshake: true
      - start: replica
        port: 6380
        args: [--replicaof, localhost $master.port]
      - INFO replication: { matches: "role:slave" }
        within: 6s
