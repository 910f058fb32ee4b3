# These settings would lock out or cut off a server's other users, so no case runs at a URL.
stages:
  - name: Client limits
    primary_extension_slug: connection
    cases:
      - name: beyond maxclients a connection is refused, until another ends
        fresh: true
        steps:
          - CONFIG SET maxclients 2: +OK
          - { PING: +PONG, on: second, eventually: 1s }
          - CONFIG RESETSTAT: +OK
          - connect: third
          - { expect: -ERR max number of clients reached, on: third }
          - closed: third
          - INFO all: { info: { connected_clients: 2, rejected_connections: 1 } }
          - close: second
          - { PING: +PONG, on: fourth, eventually: 1s }
      - name: a lower maxclients leaves open connections alone
        disruptive: true
        steps:
          - { PING: +PONG, on: second }
          - CONFIG SET maxclients 1: +OK
          - { PING: +PONG, on: second }
          - connect: third
          - { expect: -ERR max number of clients reached, on: third }
          - closed: third

      - name: timeout closes idle connections, but none that is subscribed or blocked
        fresh: true
        steps:
          - { SUBSCRIBE news: [subscribe, news, 1], on: subscriber }
          - { PSUBSCRIBE news: [psubscribe, news, 1], on: by-pattern }
          - { send: BLPOP list 0, on: waiter }
          - { pipeline: [MULTI: +OK, SET key 1: +QUEUED], on: queueing }
          - wait: 20ms
          - { CONFIG SET timeout 1: +OK, mark: set }
          - { silence: 500ms, before: set + 1s }
          - { closed: client, within: 5s }
          - closed: queueing
          # Once it is served, the waiter counts as idle, and Redis may close it before its reply has left.
          - { CONFIG SET timeout 0: +OK, on: latecomer, eventually: 5s }
          - steps: [PUBLISH news hello: 2, RPUSH list a: 1, EXISTS key: 0]
            on: latecomer
          - { expect: [message, news, hello], on: subscriber }
          - { expect: [pmessage, news, news, hello], on: by-pattern }
          - { expect: [list, a], on: waiter }

      - name: a reply beyond the output buffer's limit closes its connection alone
        disruptive: true
        steps:
          - RPUSH list $(split(repeat('element ', 20000), ' ')): 20001
          - CONFIG SET client-output-buffer-limit "normal 64kb 0 0": +OK
          - { LRANGE list 0 999: { length: 1000 }, on: reader }
          - { pipeline: [LRANGE list 0 -1, SET behind 1], on: reader }
          - closed: reader
          - EXISTS list behind: 1
      - name: a transaction whose reply is beyond the limit still runs whole
        disruptive: true
        steps:
          - RPUSH list $(split(repeat('element ', 20000), ' ')): 20001
          - CONFIG SET client-output-buffer-limit "normal 64kb 0 0": +OK
          - { pipeline: [MULTI: +OK, LRANGE list 0 -1: +QUEUED, SET behind 1: +QUEUED], on: reader }
          - { send: EXEC, on: reader }
          - closed: reader
          - GET behind: "1"
      - name: after $subscribe, the output buffer has the limit of the class pubsub
        disruptive: true
        each:
          - [subscribe, publish]
          - [SUBSCRIBE, PUBLISH]
          - [PSUBSCRIBE, PUBLISH]
          - [SSUBSCRIBE, SPUBLISH]
        vars: { message: "$(repeat('a', 1000))" }
        steps:
          - CONFIG SET client-output-buffer-limit "pubsub 64kb 0 0": +OK
          - { $subscribe news: ["$(lower(subscribe))", news, 1], on: subscriber }
          # A script leaves the server no moment to write in between.
          - EVAL "for i = 1, 200 do redis.call(unpack(ARGV)) end" 1 news $publish news $message: null
          - closed: subscriber
          - $publish news hello: 0
          - ECHO $(repeat(message, 200)): $(repeat(message, 200))

      - name: a request beyond the query buffer's limit closes its connection alone
        disruptive: true
        steps:
          - CONFIG SET client-query-buffer-limit 1mb: +OK
          - { "SET small $(repeat('a', 900000))": +OK, on: writer }
          - { send: "SET large $(repeat('a', 1100000))", on: writer }
          - closed: writer
          - EXISTS small large: 1

      - name: beyond maxmemory-clients the largest client is closed, unless it has NO-EVICT
        fresh: true
        vars: { large: "$(repeat('a', 600000))" }
        steps:
          - { CLIENT NO-EVICT ON: +OK, on: spared }
          - CLIENT NO-EVICT ON: +OK
          - pipeline: [MULTI: +OK, ECHO $large: +QUEUED, ECHO $large: +QUEUED]
            on: $client
            each: { client: [spared, hog] }
          - CONFIG SET maxmemory-clients 1mb: +OK
          - PING: +PONG
          - closed: hog
          - { DISCARD: +OK, on: spared }
          - INFO stats: { info: { evicted_clients: 1 } }

      - name: proto-max-bulk-len limits arguments, and the strings that commands build
        disruptive: true
        steps:
          - CONFIG SET proto-max-bulk-len 1mb: +OK
          - SETRANGE key 1048575 a: 1048576
          - { $line: -ERR, each: { line: [APPEND key a, SETRANGE key 1048576 a, SETBIT key 8388608 1] } }
          - STRLEN key: 1048576
          - { raw: "*2\r\n$$4\r\nECHO\r\n$$1048577\r\n", expect: { error: "ERR Protocol error: invalid bulk length" } }
          - closed: client
