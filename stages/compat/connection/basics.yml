stages:
  - name: PING
    cases:
      - name: the reply is a simple string
        protocols: [2, 3]
        steps:
          - PING: +PONG
      - name: an argument comes back as a bulk string
        steps:
          - PING hello: hello
          - PING PONG: PONG
          - PING "": ""
          - PING "\x00\r\n\xff": { hex: 00 0d 0a ff }
      - name: two arguments are too many
        steps:
          - PING a b: -ERR wrong number of arguments for 'ping' command

  - name: ECHO
    cases:
      - name: the argument comes back as a bulk string
        steps:
          - ECHO "hello world": hello world
          - ECHO 12: "12"
          - ECHO "": ""
      - name: any bytes come back unchanged
        vars: { bytes: { bytes: 300 } }
        steps:
          - ECHO $bytes: $bytes

  - name: SELECT
    cases:
      - name: each database has its own keys
        steps:
          - SET key zero: +OK
          - SELECT 1: +OK
          - GET key: null
          - SET key one: +OK
          - SELECT 0: +OK
          - GET key: zero
      - name: the choice holds for this connection alone
        steps:
          - SELECT 1: +OK
          - SET key one: +OK
          - GET key: null
            on: other
          - SELECT 1: +OK
            on: other
          - GET key: one
            on: other
      - name: there are 16 databases
        steps:
          - SELECT 15: +OK
          - SELECT 16: -ERR DB index is out of range
      - name: an index of $index is refused, and the choice stays
        each:
          - [index, error]
          - [-1, -ERR DB index is out of range]
          - [one, -ERR value is not an integer or out of range]
          - [1.0, -ERR value is not an integer or out of range]
          - ['""', -ERR value is not an integer or out of range]
          - [4294967296, -ERR value is out of range ...]
        steps:
          - SELECT 2: +OK
          - SET key two: +OK
          - SELECT $index: $error
          - GET key: two
      - name: a choice made in a transaction outlasts it
        steps:
          - MULTI: +OK
          - SELECT 1: +QUEUED
          - SET key one: +QUEUED
          - EXEC: [+OK, +OK]
          - GET key: one
          - GET key: null
            on: other

  - name: QUIT
    cases:
      - name: the server answers, and closes the connection
        steps:
          - QUIT: +OK
          - closed: client
      - name: arguments are ignored
        steps:
          - QUIT now: +OK
          - closed: client
      - name: earlier commands of a pipeline are answered, and later ones do not run
        steps:
          - pipeline:
              - SET before 1: +OK
              - QUIT: +OK
              - SET after 1
          - closed: client
          - MGET before after: ["1", null]
            on: other
      - name: it is not queued, and drops the transaction
        steps:
          - MULTI: +OK
          - SET key 1: +QUEUED
          - QUIT: +OK
          - closed: client
          - GET key: null
            on: other
      - name: a subscriber may quit
        steps:
          - SUBSCRIBE news: [subscribe, news, 1]
          - QUIT: +OK
          - closed: client

  - name: RESET
    cases:
      - name: the reply is RESET, and the data stays
        steps:
          - SET key 1: +OK
          - RESET: +RESET
          - GET key: "1"
      - name: it selects database 0
        steps:
          - SET key zero: +OK
          - SELECT 1: +OK
          - RESET: +RESET
          - GET key: zero
      - name: it returns to RESP2
        steps:
          - HELLO 3: { any: map }
          - RESET: +RESET
          - GET key: { wire: "$$-1\r\n" }
      - name: it drops a transaction
        steps:
          - MULTI: +OK
          - SET key 1: +QUEUED
          - RESET: +RESET
          - EXEC: -ERR EXEC without MULTI
          - GET key: null
      - name: it forgets watched keys
        steps:
          - WATCH key: +OK
          - SET key 1: +OK
          - RESET: +RESET
          - MULTI: +OK
          - EXEC: []
      - name: it ends what $subscribe began, without a confirmation
        each:
          - [subscribe, publish]
          - [SUBSCRIBE, PUBLISH]
          - [PSUBSCRIBE, PUBLISH]
          - [SSUBSCRIBE, SPUBLISH]
        steps:
          - $subscribe news: { any: array }
          - RESET: +RESET
          - $publish news hello: 0
      - name: it clears the name
        steps:
          - CLIENT SETNAME alice: +OK
          - RESET: +RESET
          - CLIENT GETNAME: null
      - name: it keeps the ID
        steps:
          - CLIENT ID: { any: integer }
            save: id
          - RESET: +RESET
          - CLIENT ID: { integer: $id }
      - name: it turns replies on
        steps:
          - send: CLIENT REPLY OFF
          - RESET: +RESET
          - silence: 20ms
      - name: it turns tracking off
        steps:
          - CLIENT TRACKING ON: +OK
          - RESET: +RESET
          - CLIENT GETREDIR: -1
      - name: it ends monitoring
        steps:
          - MONITOR: +OK
          - RESET: +RESET
          - SET key 1: +OK
            on: other
          - GET key: "1"
      - name: it returns to the default user
        steps:
          - ACL SETUSER alice on nopass: +OK
          - AUTH alice any: +OK
          - RESET: +RESET
          - ACL WHOAMI: default
