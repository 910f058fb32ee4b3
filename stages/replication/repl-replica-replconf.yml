description_md: |
  Once the master has answered `PING`, the replica introduces itself with two commands. Each is an array of bulk
  strings. Send one, read the master's `+OK\r\n`, and then send the next.

  | Command | Tells the master |
  |---|---|
  | `REPLCONF listening-port PORT` | the port on which the replica serves clients: that of its own `--port` |
  | `REPLCONF capa psync2` | a capability: the version of the sync protocol that the replica speaks |

import: groups.yml

cases:
  - name: the replica announces its port and its capability
    steps:
      - use: start a replica
      - use: answer PING
      - use: answer REPLCONF
        on: link
        ignoreRest: true
      - check: $announcement
        is: { contains: [psync2] }
        beyondHosted: true
        hint: The capability is called psync2.

  - name: the replica waits for PONG, and announces the port that it was given
    level: strict
    steps:
      - use: start a replica
        with: { port: 6391 }
      - receive: PING
        on: link
      - silence: 100ms
        on: link
        hint: Read the master's reply to PING before you send anything else.
      - raw: "+PONG\r\n"
        on: link
      - use: answer REPLCONF
        on: link
        ignoreRest: true
