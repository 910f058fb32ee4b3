description_md: |
  Older libraries, and newer ones that are told to use RESP2, set a connection up with `AUTH`, `SELECT` and
  `CLIENT SETNAME`, each in an order of its own.

import: groups.yml

cases:
  - name: $library connects in RESP2
    each: &libraries
      library: [ioredis, node-redis, Jedis, redis-py, StackExchange.Redis, redis-rs, redis-rb, phpredis, valkey-glide]
    steps:
      - use: require a password
      - use: $library connects in RESP2
        on: app
      - use: is set up

  - name: $library connects as a user in RESP2
    each: *libraries
    steps:
      - use: require a user
      - use: $library connects in RESP2
        on: app
      - use: is set up
      - { ACL WHOAMI: $user, on: app }

  - name: a password alone is the default user's
    vars: { password: word }
    steps:
      - CONFIG SET requirepass $password: +OK
        on: admin
      - on: app
        steps:
          - PING: -NOAUTH
          - AUTH not-$password: -WRONGPASS
          - AUTH $password: +OK
          - PING: +PONG

  - name: a wrong password at the head of a pipeline is answered, and so is each command behind it
    steps:
      - use: require a password
      - on: app
        pipeline:
          - AUTH not-$password: -WRONGPASS
          - SELECT $db: -NOAUTH
          - ECHO $name: -NOAUTH
