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

  go-redis goes on:
    - pipeline:
        - { send: select $db, expect: +OK }
        - { send: client setname $name, expect: +OK }
    - { send: client maint_notifications on moving-endpoint-type internal-ip, expect: *ignored }
    - pipeline:
        - { send: "client setinfo LIB-NAME go-redis(,go1.26.0)", expect: *ignored }
        - { send: client setinfo LIB-VER 9.23.0, expect: *ignored }

  go-redis connects:
    - { send: hello 3 auth $user $password setname $name, expect: *hello3 }
    - use: go-redis goes on

  Lettuce connects:
    - *hello
    - *select
    - use: names its library
      with: { library: Lettuce }

  Jedis goes on:
    - pipeline:
        - &name { CLIENT SETNAME $name: +OK }
        - CLIENT SETINFO LIB-NAME jedis: *ignored
        - CLIENT SETINFO LIB-VER 1.0.0: *ignored
    - *select

  Jedis connects:
    - &greet { HELLO 3 AUTH $user $password: *hello3 }
    - use: Jedis goes on

  Jedis 8 connects:
    - HELLO 3: -NOAUTH
      hint: Jedis 8 sends its password only if this is refused with NOAUTH.
    - &auth { AUTH $login: +OK }
    - use: Jedis connects

  Jedis connects in RESP2:
    - *auth
    - use: Jedis goes on

  redis-py connects:
    - *greet
    - pipeline:
        - CLIENT MAINT_NOTIFICATIONS ON moving-endpoint-type internal-ip: *ignored
        - *name
        - &py { CLIENT SETINFO LIB-NAME redis-py: *ignored }
        - &pyVersion { CLIENT SETINFO LIB-VER 8.1.0: *ignored }
        - *select

  redis-py connects in RESP2:
    - *auth
    - pipeline: [*name, *py, *pyVersion, *select]

  # It goes on whatever HELLO and CONFIG answer, and ends with an ECHO that tells it that all has been answered.
  StackExchange.Redis introduces itself:
    - let: { tracer: { bytes: 16 } }
    - pipeline:
        - *auth
        - HELLO $protocol: $greeted
        - *name
        - CLIENT SETINFO lib-name SE.Redis: *ignored
        - CLIENT SETINFO lib-ver 3.1.0: *ignored
        - CLIENT ID: { oneOf: [{ any: integer }, { any: error }] }
        - CONFIG GET timeout: { oneOf: [{ map: { timeout: { matches: '^\d+$' } } }, { map: {} }, { any: error }] }
        - ECHO $tracer: $tracer

  StackExchange.Redis connects:
    - use: StackExchange.Redis introduces itself
      with: { protocol: 3, greeted: *hello3 }
    - SUBSCRIBE __Booksleeve_MasterChanged: &subscribed { push: [subscribe, __Booksleeve_MasterChanged, 1] }
    - *select

  StackExchange.Redis connects in RESP2:
    - use: StackExchange.Redis introduces itself
      with: { protocol: 2, greeted: { oneOf: [{ fields: { proto: 2, role: master } }, { any: error }] } }
    - *select
    - on: subscriber
      pipeline: [*auth, *name, SUBSCRIBE __Booksleeve_MasterChanged: *subscribed]

  # It has no setting for a name, so the application gives one.
  redis-rs connects:
    - pipeline:
        - *greet
        - *select
        - &rs { CLIENT SETINFO LIB-NAME redis-rs: *ignored }
        - &rsVersion { CLIENT SETINFO LIB-VER 1.7.1: *ignored }
    - *name

  redis-rs connects in RESP2:
    - pipeline: [*auth, *select, *rs, *rsVersion]
    - *name

  redis-rb sets up:
    with: { done: +OK }
    steps:
      - pipeline:
          - { send: $opening, expect: $opened }
          - SELECT $db: $done
          - CLIENT SETINFO LIB-NAME redis-client(redis-rb_v6.0.0): *ignored
          - CLIENT SETINFO LIB-VER 0.31.0: *ignored
          - CLIENT SETINFO LIB-NAME redis-rb: *ignored
          - CLIENT SETINFO LIB-VER 6.0.0: *ignored
          - CLIENT SETNAME $name: $done

  redis-rb connects:
    - use: redis-rb sets up
      with: { opening: HELLO 3 AUTH $user $password, opened: *hello3 }

  redis-rb connects in RESP2:
    - use: redis-rb sets up
      with: { opening: AUTH $login, opened: +OK }

  # It sends only what the application calls.
  phpredis connects in RESP2:
    - *auth
    - *select
    - CLIENT setname $name: +OK

  valkey-glide goes on:
    - *select
    - *name
    - use: names its library
      with: { library: GlideJS }
    - INFO REPLICATION: { info: { role: master } }
      hint: valkey-glide finds the master by this line.

  valkey-glide connects:
    - *greet
    - use: valkey-glide goes on

  valkey-glide connects in RESP2:
    - *auth
    - use: valkey-glide goes on
