description_md: |
  Now for the master's side of the handshake. A replica arrives on the usual port, like any client, and sends `PING`,
  `REPLCONF listening-port PORT` and `REPLCONF capa psync2`.

  You answer `PING` already. Answer `REPLCONF` with `+OK\r\n`; its arguments can be ignored.

import: groups.yml

cases:
  - name: both REPLCONF commands are answered with OK
    steps:
      - use: start a master
      - use: introduce a replica

  - name: the introduction of real Redis is accepted
    level: strict
    steps:
      - use: start a master
      - PING: +PONG
      - pipeline:
          - REPLCONF listening-port 6380: +OK
          - REPLCONF capa eof capa psync2: +OK
        hint: Real Redis sends both commands in one write, and names several capabilities.
