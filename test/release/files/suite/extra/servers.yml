cases:
  - name: a replica behind a relay
    steps:
      - { start: master, port: 6379, portFlag: false, program: candidate }
      - { relay: link, to: master, delay: 1ms }
      - { start: replica, args: [--replicaof, localhost $link.port], program: partner }
      - SET pear 1: +OK
      - { remember: data, on: master }
      - { holds: $data, on: replica, eventually: 20s }
      - { hold: link, after: 1000 }
      - mend: link
      - cut: link
      - freeze: replica
      - thaw: replica
      - kill: replica
      - { restart: replica, args: [--dir, $replica.dir], background: false }
      - stop: replica
      - { send: SHUTDOWN NOSAVE, on: master }
      - exits: master
  - name: respcheck as a master
    vars: { id: { hex: 40 }, file: { snapshot: [{ key: pear, value: ripe }] } }
    steps:
      - { listen: master, port: 6379 }
      - { start: replica, args: [--replicaof, localhost $master.port], background: true }
      - { accept: link, from: master, ignore: [SELECT], heartbeat: REPLCONF ACK, within: 10s }
      - on: link
        steps:
          - { receive: PING, answer: +PONG, save: greeting, within: 10s }
          - { receive: REPLCONF LISTENING-PORT ..., answer: +OK, anyCase: true }
          - { receive: REPLCONF capa ..., answer: +OK }
          - receive: PSYNC ? -1
          - { fullresync: $id, snapshot: $file, followedBy: [SET plum 1], split: [10] }
      - { MGET pear plum: [ripe, "1"], on: replica, eventually: 10s }
  - name: respcheck as a master that leads the handshake
    steps:
      - { listen: master, handshake: true }
      - { listen: refusing, handshake: true, psync: ["-ERR no\r\n"] }
      - { start: replica, args: [--replicaof, localhost $master.port] }
      - { INFO replication: { info: { master_link_status: up } }, eventually: 10s }
  - name: respcheck as a replica
    steps:
      - SET pear 1: +OK
      - { PSYNC ? -1: { simple: { starts: FULLRESYNC } }, on: replica }
      - { snapshot: [pear], on: replica, framing: length, keptAlive: false, save: file, within: 10s }
  - name: files
    steps:
      - { write: $dir/note, content: pears }
      - { truncate: $dir/note, by: 1 }
      - { file: $dir/note, is: file, content: pear, save: note }
      - { write: $dir/log.aof, commands: [SELECT 0, SET pear 1] }
      - { file: $dir/log.aof, commands: [SET pear 1], ignore: [SELECT] }
      - { file: $dir/other, is: absent }
  - name: other programs
    steps:
      - { start: real, program: reference }
      - { start: store, program: backend }
      - { PING: +PONG, on: real }
      - { PING: +PONG, on: store }
