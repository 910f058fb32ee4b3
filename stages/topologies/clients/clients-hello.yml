description_md: |
  Current libraries open with `HELLO 3`, which also authenticates. Most send the rest of their set-up behind it without
  waiting. They ignore an error to `CLIENT SETINFO` and `CLIENT MAINT_NOTIFICATIONS`, but need one reply to each.
  redis-py 8 and valkey-glide do so by default, and cannot connect to a server that refuses it.

import: groups.yml

cases:
  - name: $library connects
    each: &libraries
      library:
        [ioredis, node-redis, go-redis, Lettuce, Jedis, Jedis 8, redis-py, StackExchange.Redis, redis-rs, redis-rb, valkey-glide]
    steps:
      - use: require a password
      - use: $library connects
        on: app
      - use: is set up
      - GET missing: null
        on: app
        hint: The connection speaks RESP3 now.

  - name: $library connects as a user
    each: *libraries
    steps:
      - use: require a user
      - use: $library connects
        on: app
      - use: is set up
      - { ACL WHOAMI: $user, on: app }

  - name: a wrong password leaves the commands behind it undone
    steps:
      - use: require a password
      - on: app
        pipeline:
          - HELLO 3 AUTH $user not-$password SETNAME $name: -WRONGPASS
          - SELECT $db: -NOAUTH
          - SET mark 1: -NOAUTH

  - name: CLIENT SETINFO shows in CLIENT INFO
    since: "7.2"
    vars: { library: word }
    steps:
      - CLIENT SETINFO LIB-NAME $library: +OK
      - CLIENT SETINFO LIB-VER 1.2.3: +OK
      - CLIENT INFO: { bulk: { contains: [lib-name=$library, lib-ver=1.2.3] } }
