description_md: |
  Before it sends the application's commands, ioredis asks for `INFO` and waits for `loading:0`. Other libraries read the
  version and the mode there, and check a pooled connection with `PING` or `ECHO`.

import: groups.yml
protocols: [2, 3]

cases:
  - name: INFO without a section says that the server is ready, and what it is
    steps:
      - use: ready check
      - INFO: { info: { redis_version: { matches: '^\d+\.\d+\.\d+$' }, role: master } }
      - INFO server: { oneOf: [{ info: { redis_mode: standalone } }, { info: { server_mode: standalone } }] }

  - name: a pooled connection can be checked
    vars: { token: { bytes: 16 } }
    steps:
      - PING: +PONG
      - PING $token: $token
      - ECHO $token: $token
        hint: StackExchange.Redis sends 16 bytes of any kind.

  - name: phpredis logs in again when it takes a connection from its pool
    protocols: [2]
    steps:
      - use: require a password
      - on: app
        steps:
          - use: phpredis connects in RESP2
          - pipeline:
              - AUTH $login: +OK
              - ECHO phpredis:$name: phpredis:$name
      - use: is set up
