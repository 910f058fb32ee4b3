groups:
  add alice:
    - ACL SETUSER alice on >secret +@all ~*: +OK

stages:
  - name: HELLO
    cases:
      - name: HELLO $version describes the server and the connection
        each: { version: [2, 3] }
        steps:
          - CLUSTER INFO: { any: error }
            orSkip: it needs a server that is not a cluster
          - HELLO $version:
              fields:
                server: { any: bulk }
                version: { matches: '^\d+\.\d+\.\d+' }
                proto: $version
                id: { any: integer }
                mode: standalone
                role: master
                modules: { any: array }
      - name: without a version it keeps the protocol
        steps:
          - HELLO: { fields: { proto: 2 } }
          - HELLO 3: { any: map }
          - HELLO: { fields: { proto: 3 } }
      - name: the protocol can be changed back and forth
        steps:
          - HELLO 3: { any: map }
          - GET key: { wire: "_\r\n" }
          - HELLO 2: { any: array }
          - GET key: { wire: "$$-1\r\n" }
      - name: the protocol holds for this connection alone
        steps:
          - HELLO 3: { any: map }
          - GET key: { wire: "$$-1\r\n" }
            on: other
      - name: the id is that of CLIENT ID
        steps:
          - CLIENT ID: { any: integer }
            save: id
          - HELLO 2: { fields: { id: { integer: $id } } }
      - name: HELLO $arguments is refused, and the protocol stays
        each:
          - [arguments, message]
          - [1, NOPROTO unsupported protocol version]
          - [4, NOPROTO unsupported protocol version]
          - [-3, NOPROTO unsupported protocol version]
          - [three, ERR Protocol version is not an integer or out of range]
          - [SETNAME alice, ERR Protocol version is not an integer or out of range]
          - [3 NOSUCH, ERR Syntax error in HELLO option 'NOSUCH']
          - [3 SETNAME, ERR Syntax error in HELLO option 'SETNAME']
          - [3 AUTH default, ERR Syntax error in HELLO option 'AUTH']
          - [3 SETNAME "a b", "ERR Client names cannot contain spaces, newlines or special characters."]
          - [3 AUTH nobody secret, WRONGPASS invalid username-password pair or user is disabled.]
        steps:
          - HELLO $arguments: { error: $message }
          - GET key: { wire: "$$-1\r\n" }
      - name: SETNAME names the connection
        steps:
          - HELLO 3 setname alice: { any: map }
          - CLIENT GETNAME: alice
      - name: AUTH logs in, before or after SETNAME
        steps:
          - use: add alice
          - HELLO 3 AUTH alice secret SETNAME first: { fields: { proto: 3 } }
          - ACL WHOAMI: alice
          - HELLO 2 SETNAME second AUTH default any: { fields: { proto: 2 } }
          - ACL WHOAMI: default
          - CLIENT GETNAME: second
      - name: a failed login sets no name
        steps:
          - HELLO 2 AUTH nobody secret SETNAME alice: -WRONGPASS invalid username-password pair or user is disabled.
          - CLIENT GETNAME: null
      - name: the chosen database stays
        steps:
          - SELECT 1: +OK
          - SET key one: +OK
          - HELLO 3: { any: map }
          - GET key: one
      - name: where a password is required, it must come with AUTH
        fresh: true
        steps:
          - CONFIG SET requirepass secret: +OK
          - connect: client
          - HELLO 3: -NOAUTH HELLO must be called with the client already authenticated...
          - HELLO 3 AUTH default secret: { fields: { proto: 3 } }
          - PING: +PONG

  - name: AUTH
    cases:
      - name: a password alone is an error while none is set
        steps:
          - AUTH secret: -ERR AUTH <password> called without any password configured for the default user...
      - name: the default user takes any password while none is set
        steps:
          - AUTH default any: +OK
      - name: three arguments are too many
        steps:
          - AUTH default a b: -ERR syntax error
      - name: a name and its password log in, on this connection alone
        steps:
          - use: add alice
          - AUTH alice secret: +OK
          - ACL WHOAMI: alice
          - ACL WHOAMI: default
            on: other
      - name: a wrong name or password is refused, and the user stays
        steps:
          - use: add alice
          - AUTH alice secret: +OK
          - AUTH $login: -WRONGPASS invalid username-password pair or user is disabled.
            each: { login: [alice SECRET, alice secre, alice secrets, 'alice ""', ALICE secret, nobody secret] }
          - ACL WHOAMI: alice
      - name: a password may hold any bytes
        steps:
          - ACL SETUSER alice on ">a\x00 \xff": +OK
          - AUTH alice a: -WRONGPASS invalid username-password pair or user is disabled.
          - AUTH alice "a\x00 \xff": +OK
      - name: with requirepass, a new connection must log in first
        fresh: true
        steps:
          - CONFIG SET requirepass secret: +OK
          - connect: client
          - $line: -NOAUTH Authentication required.
            each: { line: [PING, GET key, SET key 1, SELECT 1, MULTI, SUBSCRIBE news, INFO] }
          - AUTH wrong: -WRONGPASS invalid username-password pair or user is disabled.
          - GET key: -NOAUTH Authentication required.
          - AUTH secret: +OK
          - GET key: null
      - name: requirepass leaves open connections logged in, until RESET
        fresh: true
        steps:
          - CONFIG SET requirepass secret: +OK
          - PING: +PONG
          - RESET: +RESET
          - PING: -NOAUTH Authentication required.
          - QUIT: +OK
      - name: an empty requirepass lifts the password
        fresh: true
        steps:
          - CONFIG SET requirepass secret: +OK
          - CONFIG SET requirepass "": +OK
          - PING: +PONG
            on: other
      - name: before logging in, only small requests are taken
        fresh: true
        steps:
          - CONFIG SET requirepass secret: +OK
          - raw: "*11\r\n"
            expect: { error: "ERR Protocol error: unauthenticated multibulk length" }
            on: many
          - raw: "*1\r\n$$16385\r\n"
            expect: { error: "ERR Protocol error: unauthenticated bulk length" }
            on: long
