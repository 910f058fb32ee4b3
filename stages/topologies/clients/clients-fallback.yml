description_md: |
  A library whose `HELLO` is refused goes on in RESP2 on the same connection. ioredis and Lettuce do so only if the error
  is `NOPROTO` or `ERR unknown command`. A server without `HELLO` passes this stage. One that has it is also asked for
  version 4, so that it has something to refuse.

import: groups.yml

tables:
  - &refused { oneOf: [-NOPROTO, -ERR unknown command] }
  - &either { oneOf: [{ any: map }, -NOPROTO, -ERR unknown command] }

cases:
  - name: ioredis falls back from HELLO $version
    each:
      - { version: 3, greeted: *either, done: { oneOf: [+OK, -NOAUTH] } }
      - { version: 4, greeted: *refused, done: -NOAUTH }
    steps:
      - use: require a password
      - on: app
        steps:
          - use: ioredis says hello
            with: { version: $version, greeted: $greeted, done: $done }
          - use: ioredis connects in RESP2
      - use: is set up

  - name: go-redis falls back from HELLO 4
    steps:
      - use: require a password
      - on: app
        steps:
          - HELLO 4 AUTH $user $password SETNAME $name: *refused
          - AUTH $login: +OK
          - use: go-redis goes on
          - GET missing: null
            hint: A refused HELLO leaves the connection in RESP2.
      - use: is set up
