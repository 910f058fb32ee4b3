description_md: |
  A library whose `HELLO` is refused goes on in RESP2 on the same connection. ioredis, Lettuce, Jedis and redis-rb
  do so only if the error is `NOPROTO` or `ERR unknown command`, and redis-rb connects anew. A server without `HELLO`
  passes this stage. One that has it is also asked for version 4, so that it has something to refuse.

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
          - { send: hello 4 auth $user $password setname $name, expect: *refused }
          - { send: auth $login, expect: +OK }
          - use: go-redis goes on
          - GET missing: null
            hint: A refused HELLO leaves the connection in RESP2.
      - use: is set up

  - name: Jedis 8 falls back from HELLO 4 to HELLO 2
    steps:
      - use: require a password
      - on: app
        steps:
          - HELLO 4: *refused
          - AUTH $login: +OK
          - HELLO 2: { oneOf: [{ fields: { proto: 2 } }, -ERR unknown command] }
            hint: Jedis gives up at any other error.
          - use: Jedis goes on
      - use: is set up

  - name: redis-rb falls back from HELLO 4
    steps:
      - use: require a password
      - use: redis-rb sets up
        with: { opening: HELLO 4 AUTH $user $password, opened: *refused, done: -NOAUTH }
        on: first
      - close: first
      - use: redis-rb connects in RESP2
        on: app
      - use: is set up
