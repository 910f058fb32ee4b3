# The library's connection is app. Its commands are spelt, ordered and pipelined as the library does it.
tables:
  - &ignored { oneOf: [+OK, { any: error }] }
  - &hello3 { fields: { server: { any: bulk }, version: { any: bulk }, proto: 3, id: { any: integer } } }

groups:
  draw settings:
    - let: { member: word, password: word, name: word, db: { integer: [1, 9] } }

  # HELLO always names a user. AUTH takes $login, which names one only if the library was given one.
  require a password:
    - use: draw settings
    - let: { user: "default", login: [$password] }
    - CONFIG SET requirepass $password: +OK
      on: admin

  require a user:
    - use: draw settings
    - let: { user: $member, login: [$member, $password] }
    - on: admin
      steps:
        - ACL SETUSER $user on >$password ~* &* +@all: +OK
          orSkip: the server has no users besides the default one
        - CONFIG SET requirepass other-$password: +OK

  is set up:
    - SET mark $name: +OK
      on: app
    - CLIENT GETNAME: $name
      on: app
    - SELECT $db: +OK
      on: admin
    - GET mark: $name
      on: admin
      hint: The handshake selected this database.

  ready check:
    - send: info
      expect: { info: { loading: 0 } }

  ioredis says hello:
    with:
      version: 3
      greeted: *hello3
      done: +OK
    steps:
      - pipeline:
          - { send: hello $version AUTH $user $password, expect: $greeted }
          - { send: select $db, expect: $done }
          - { send: client setname $name, expect: $done }
          - { send: client SETINFO LIB-VER 6.2.0, expect: *ignored }
          - { send: client SETINFO LIB-NAME ioredis, expect: *ignored }
          - { send: client MAINT_NOTIFICATIONS ON moving-endpoint-type internal-ip, expect: *ignored }

  ioredis connects:
    - use: ioredis says hello
    - use: ready check

  ioredis connects in RESP2:
    - pipeline:
        - { send: auth $login, expect: +OK }
        - { send: select $db, expect: +OK }
        - { send: client setname $name, expect: +OK }
        - { send: client SETINFO LIB-VER 6.2.0, expect: *ignored }
        - { send: client SETINFO LIB-NAME ioredis, expect: *ignored }
    - use: ready check

  node-redis connects:
    - pipeline:
        - &hello { HELLO 3 AUTH $user $password SETNAME $name: *hello3 }
        - &select { SELECT $db: +OK }
        - &version { CLIENT SETINFO LIB-VER 6.4.0: *ignored }
        - &library { CLIENT SETINFO LIB-NAME node-redis: *ignored }
        - &notices { CLIENT MAINT_NOTIFICATIONS ON moving-endpoint-type external-ip: *ignored }

  node-redis connects and subscribes:
    - pipeline: [*hello, *select, *version, *library, *notices, psubscribe alert*, subscribe news sport]

  node-redis connects in RESP2:
    - pipeline:
        - AUTH $login: +OK
        - CLIENT SETNAME $name: +OK
        - *select
        - *version
        - *library

  names its library:
    - pipeline:
        - CLIENT SETINFO LIB-NAME $library: *ignored
        - CLIENT SETINFO LIB-VER 1.0.0: *ignored

  says hello:
    - *hello

  go-redis goes on:
    - pipeline:
        - SELECT $db: +OK
        - CLIENT SETNAME $name: +OK
    - CLIENT MAINT_NOTIFICATIONS ON moving-endpoint-type internal-ip: *ignored
    - use: names its library
      with: { library: go-redis }

  go-redis connects:
    - use: says hello
    - use: go-redis goes on

  Lettuce connects:
    - use: says hello
    - SELECT $db: +OK
    - use: names its library
      with: { library: Lettuce }

  Jedis goes on:
    - pipeline:
        - CLIENT SETNAME $name: +OK
        - CLIENT SETINFO LIB-NAME jedis: *ignored
        - CLIENT SETINFO LIB-VER 1.0.0: *ignored
    - SELECT $db: +OK

  Jedis connects:
    - HELLO 3 AUTH $user $password: *hello3
    - use: Jedis goes on

  Jedis connects in RESP2:
    - AUTH $login: +OK
    - use: Jedis goes on

  redis-py connects in RESP2:
    - AUTH $login: +OK
    - CLIENT SETNAME $name: +OK
    - SELECT $db: +OK
