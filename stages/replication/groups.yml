groups:
  # The candidate is the replica, and respcheck plays its master on the connection `link`.

  start a replica:
    with: { port: 6380 }
    steps:
      - listen: master
        port: 6379
      - start: replica
        port: $port
        args: [--replicaof, localhost $master.port]
        background: true
      - accept: link
        from: master
        heartbeat: REPLCONF ACK
        hint: At start-up, connect to the host and port of --replicaof. They come as one argument, with a space.

  answer PING:
    - receive: PING
      on: link
      answer: +PONG
      within: 3s
      hint: The replica speaks first. Send PING as a client would, as an array of one bulk string.

  answer REPLCONF:
    - receive: REPLCONF listening-port $replica.port
      on: link
      answer: +OK
      within: 3s
      hint: After the PONG, send REPLCONF listening-port and the port that the replica itself listens on, as bulk strings.
    - receive: REPLCONF capa ...
      on: link
      anyCase: true
      answer: +OK
      within: 3s
      save: announcement
      lenient: Real Redis announces several capabilities, and does not wait for the first OK.
      hint: The second REPLCONF is a command of its own, REPLCONF capa psync2.

  await PSYNC:
    - use: start a replica
    - use: answer PING
    - use: answer REPLCONF
    - let: { id: { hex: 40 } }
    - receive: PSYNC ? -1
      on: link
      within: 3s
      hint: After the second OK, send PSYNC, ? and -1 as three bulk strings.

  sync the replica:
    - use: await PSYNC
    - fullresync: $id
      on: link
    # No reply shows that the replica has read the snapshot.
    - wait: 50ms

  ask for the offset:
    - send: REPLCONF GETACK *
      on: link
    - receive: REPLCONF ACK $link.offset
      on: link

  # A master does not wait for its replica to read the snapshot, so the first command can share a segment with it.
  sync and ask for the first offset:
    - use: await PSYNC
    - fullresync: $id
      on: link
      followedBy: [REPLCONF GETACK *]
    - receive: REPLCONF ACK 0
      on: link
      hint:
        - failure: [timeout, closed]
          say: >-
            Answer GETACK on the master's connection. This one came in the same segment as the snapshot, so keep what
            is left in the buffer after the snapshot's last byte.
        - received: [{ any: bulk }, ACK, { any: bulk }]
          say: The offset is 0. Neither the handshake, the snapshot nor the GETACK being answered counts.
        - Answer with REPLCONF, ACK and 0, as an array of three bulk strings, and send nothing else.

  # The candidate is the master, and respcheck plays its replicas.

  start a master:
    - start: master
      port: 6379
      hint: A master can be started with --port too.

  introduce a replica:
    with: { replica: replica, port: 6380, ignore: [SELECT, PING] }
    steps:
      - connect: $replica
        ignore: $ignore
        lenient: Real Redis also sends its replicas SELECT 0, and a PING every ten seconds.
      - on: $replica
        steps:
          - PING: +PONG
          - REPLCONF listening-port $port: +OK
            hint: Answer REPLCONF with +OK\r\n. There is no need to connect to that port.
          - REPLCONF capa psync2: +OK
            hint: Answer REPLCONF with +OK\r\n, whatever its arguments.

  offer a full sync:
    - PSYNC ? -1: { simple: { matches: "FULLRESYNC [A-Za-z0-9]{40} 0" } }
      example: +FULLRESYNC 5d0c9be41f7a3c68e2b7904da1c35f8e6b27d0a9 0
      save: offer
      hint: The reply is a simple string of three words, FULLRESYNC, the ID of 40 characters, and 0.

  attach a replica:
    with: { replica: replica, port: 6380, ignore: [SELECT, PING] }
    steps:
      - use: introduce a replica
        with: { replica: $replica, port: $port, ignore: $ignore }
      - use: offer a full sync
        on: $replica
      - snapshot: { any: array }
        padded: true
        on: $replica
        lenient: Like the hosted tester, this looks only for a file that can be read. One case looks closer.
        hint: Send a dollar sign, the length, \r\n and the file's raw bytes, not their hex digits. No \r\n follows.

  start a master with a replica:
    - use: start a master
    - use: attach a replica
    # No reply shows that the master has put the replica on its list.
    - wait: 50ms

  start a master with three replicas:
    with: { ignore: [SELECT, PING] }
    steps:
      - use: start a master
      - use: attach a replica
        with: { replica: $name, port: $number, ignore: $ignore }
        each:
          - [name, number]
          - [first, 6380]
          - [second, 6381]
          - [third, 6382]
      - wait: 50ms

  write to three replicas:
    with: { draw: word }
    steps:
      - let: { key: word, value: $draw }
      - SET $key $value: +OK
        on: master
      - receive: SET $key $value
        on: $replica
        each: { replica: [first, second, third] }
        hint:
          - { failure: timeout, say: "Keep a list of all the replicas' connections, and send every write to each of them." }
          - { received: +OK, say: An ACK gets no reply. The replica would take it for a command. }
          - A replica gets each write once, as the client sent it, and nothing in between.
