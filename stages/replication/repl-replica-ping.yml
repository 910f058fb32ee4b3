description_md: |
  A replica is a client of its master. At start-up it connects to the address of `--replicaof` and goes through a
  **handshake**:

  1. `PING`
  2. `REPLCONF`, twice
  3. `PSYNC`

  In this stage, connect and send the first command, as any client would: `*1\r\n$4\r\nPING\r\n`. The master answers
  `+PONG\r\n`. Keep the connection, since all of replication happens on it.

import: groups.yml

cases:
  - name: the replica connects and sends PING
    steps:
      - use: start a replica
      - use: answer PING
        on: link
        ignoreRest: true
        lenient: A finished replica goes on with its handshake.

  - name: the master can be at any address
    level: strict
    steps:
      - listen: master
      - start: replica
        args: [--replicaof, 127.0.0.1 $master.port]
        background: true
      - accept: link
        from: master
        hint: Take both the host and the port from --replicaof.
      - use: answer PING
        on: link
        ignoreRest: true
