# The state of a connection beside the commands that change another part of it, and subscriptions of several kinds at once.
import: [groups.yml, ../pub-sub/groups.yml]

groups:
  # A user, a name, a database, a protocol, tracking and a watched key.
  take on state:
    - pipeline:
        - ACL SETUSER alice on >secret +@all ~* &*: +OK
        - HELLO 3 AUTH alice secret SETNAME first: { any: map }
        - SELECT 2: +OK
        - SET here 1: +OK
        - CLIENT TRACKING ON OPTIN: +OK
        - WATCH key: +OK

  subscribe in every way:
    - pipeline:
        - SUBSCRIBE a: { push: [subscribe, a, 1] }
        - PSUBSCRIBE a*: { push: [psubscribe, a*, 2] }
        - SSUBSCRIBE a: { push: [ssubscribe, a, 1] }

stages:
  - name: $command
    each:
      - [command, what, steps]
      - [HELLO, it, [HELLO 2: { any: array }, HELLO 3: { any: map }, HELLO: { any: map }, HELLO 2 AUTH default: -ERR]]
      - [HELLO, a login with it, [HELLO 3 AUTH alice secret: { any: map }, HELLO 2 AUTH alice wrong: -WRONGPASS]]
      - [AUTH, it, [AUTH default any: +OK, AUTH alice secret: +OK, AUTH alice wrong: -WRONGPASS]]
      - [SELECT, it, [SELECT 1: +OK, SELECT 2: +OK, SELECT 99: -ERR]]
      - [UNSUBSCRIBE, it, [SUBSCRIBE a: { push: [subscribe, a, 1] }, UNSUBSCRIBE: { push: [unsubscribe, a, 0] }]]
      - [BLPOP, a wait, [BLPOP none 0.01: null]]
      - [WATCH, an error, [NOSUCH: -ERR unknown command..., GET: -ERR, LLEN here: -WRONGTYPE, EVAL "error('boom')" 0: -ERR]]
      - [CLIENT SETNAME, it, [CLIENT SETNAME second: +OK, CLIENT SETNAME first: +OK, CLIENT REPLY ON: +OK]]
    cases:
      - name: the rest of a connection's state outlasts $what
        steps:
          - use: take on state
          # Redis 7.2 does not answer a failed login while earlier replies wait to be sent, so this is no pipeline.
          - steps: $steps
          - pipeline: [ACL WHOAMI: alice, CLIENT GETNAME: first, EXISTS here: 1, CLIENT GETREDIR: 0, GET key: { wire: "_\r\n" }]
          - pipeline: [SET key 1: +OK, MULTI: +OK, EXEC: { wire: "_\r\n" }]

  - name: RESET
    since: "7.0"
    cases:
      - name: it undoes all state at once, also $when
        each:
          - [when, steps]
          - [in a transaction that has failed, [pipeline: [MULTI: +OK, GET: -ERR]]]
          - [under subscriptions of every kind, [pipeline: [SUBSCRIBE a: &joined { push: { length: 3 } }, PSUBSCRIBE a*: *joined, SSUBSCRIBE a: *joined]]]
          - [after SKIP, [send: CLIENT REPLY SKIP, send: PING]]
        steps:
          - use: take on state
          - SET key 1: +OK
          - steps: $steps
          - RESET: +RESET
          - pipeline: [ACL WHOAMI: default, CLIENT GETNAME: { wire: "$$-1\r\n" }, EXISTS here: 0, CLIENT GETREDIR: -1]
          - pipeline: [MULTI: +OK, PUBLISH a 1: +QUEUED, SPUBLISH a 1: +QUEUED, EXEC: [0, 0]]
          - silence: 1ms
      - name: it turns NO-EVICT and NO-TOUCH off
        steps:
          - pipeline: [CLIENT NO-EVICT ON: +OK, CLIENT NO-TOUCH ON: +OK, CLIENT INFO: { matches: ' flags=(?=\w*e)\w*T' }]
          - pipeline: [RESET: +RESET, CLIENT INFO: { matches: " flags=[NU] " }]

  - name: HELLO
    cases:
      - name: the version, AUTH and SETNAME each hold beside the others, in any order
        steps:
          - ACL SETUSER alice on >secret +@all: +OK
          - pipeline:
              - HELLO $version $options: { any: $type }
              - ACL WHOAMI: alice
              - CLIENT GETNAME: $name
              - HELLO: { any: $type }
              - AUTH default any: +OK
            each:
              - [version, type, options, name]
              - [3, map, AUTH alice secret SETNAME a, a]
              - [2, array, AUTH alice secret SETNAME b, b]
              - [3, map, SETNAME c AUTH alice secret, c]
              - [2, array, SETNAME d AUTH alice secret, d]
      - name: a user who is off cannot log in, with or without a password
        steps:
          - steps: [ACL SETUSER alice off $rule: +OK, HELLO 3 AUTH alice secret: -WRONGPASS, AUTH alice secret: -WRONGPASS]
            each: { rule: [">secret", nopass] }
      - name: subscriptions of every kind follow a change of protocol
        protocols: [3]
        steps:
          - use: subscribe in every way
          - HELLO 2: { any: array }
          - { SPUBLISH a x: 1, on: publisher }
          - expect: { wire: "*3\r\n$8\r\nsmessage\r\n$1\r\na\r\n$1\r\nx\r\n" }
          - GET key: -ERR Can't execute...

  - name: $command
    each:
      - [command, other, joined, left]
      - [UNSUBSCRIBE, PSUBSCRIBE, SUBSCRIBE, unsubscribe]
      - [UNSUBSCRIBE, SSUBSCRIBE, SUBSCRIBE, unsubscribe]
      - [PUNSUBSCRIBE, SUBSCRIBE, PSUBSCRIBE, punsubscribe]
      - [PUNSUBSCRIBE, SSUBSCRIBE, PSUBSCRIBE, punsubscribe]
      - [SUNSUBSCRIBE, PSUBSCRIBE, SSUBSCRIBE, sunsubscribe]
    cases:
      - name: leaving all keeps a client in subscribed mode while $other holds
        steps:
          - pipeline: [$joined a: { length: 3 }, $other b: { length: 3 }, $command: { begins: [$left, a] }]
          - pipeline: [GET key: -ERR Can't execute..., PING: [pong, ""]]

  - name: $command
    each:
      - [command, subscribe, message]
      - [PUBLISH, SUBSCRIBE, [message, a, $text]]
      - [PUBLISH, PSUBSCRIBE, [pmessage, a, a, $text]]
      - [SPUBLISH, SSUBSCRIBE, [smessage, a, $text]]
    cases:
      - name: odd messages reach a client of $subscribe, however they are sent
        protocols: [3]
        since: "7.0"
        steps:
          - { SELECT 1: +OK, on: alice }
          - { $subscribe a: { push: { length: 3 } }, on: alice }
          - each: [[way, sent], [directly, ""], [directly, "a\0\r\n"], [in a transaction, "1"], [from a script, ""], [from a function, "2"]]
            steps:
              - let: { text: "$sent" }
              - { use: send $way, with: { line: $command a $text, reply: 1 } }
              - { expect: { push: $message }, on: alice }

  - name: PSUBSCRIBE
    cases:
      - name: it can be queued, and holds after EXEC
        steps:
          - pipeline: [MULTI: +OK, PSUBSCRIBE a*: +QUEUED, EXEC: [[psubscribe, a*, 1]]]
          - { PUBLISH ab hello: 1, on: publisher }
          - expect: [pmessage, a*, ab, hello]

  - name: CLIENT REPLY
    cases:
      - name: SKIP drops one reply of any kind
        steps:
          - { pipeline: [CLIENT REPLY SKIP, $line, ECHO next: next], each: { line: [NOSUCH, GET, MGET a b, EVAL "return 1" 0] } }
          - pipeline: [CLIENT REPLY SKIP, MULTI, INCR n: +QUEUED, EXEC: [1]]
          - silence: 1ms
      - name: a transaction and a script run while replies are off
        steps:
          - pipeline: [CLIENT REPLY OFF, MULTI, INCR n, EXEC, "EVAL \"return redis.call('INCR', KEYS[1])\" 1 n", CLIENT REPLY ON: +OK, GET n: "2"]
          - silence: 1ms

  - name: CLIENT LIST
    cases:
      - name: a client of $subscribe has the type pubsub, for CLIENT KILL too
        protocols: [3]
        each: { subscribe: [PSUBSCRIBE, SSUBSCRIBE] }
        steps:
          - { CLIENT ID: { any: integer }, on: alice, save: id }
          - { $subscribe a: { push: { length: 3 } }, on: alice }
          - CLIENT LIST TYPE pubsub: { verbatim: { matches: '(^|\n)id=$id ' } }
          - pipeline: [CLIENT KILL ID $id TYPE normal: 0, CLIENT KILL ID $id TYPE pubsub: 1]
      - name: ID takes several connections, and shows the state of each
        steps:
          - { use: take on state, on: alice }
          - { CLIENT ID: { any: integer }, on: alice, save: alice }
          - { CLIENT ID: { any: integer }, save: id }
          - CLIENT LIST ID $id $alice: { bulk: { matches: '^(id=($id|$alice) .*\n){2}$', contains: [" name=first ", " db=2 ", " user=alice "] } }
          - CLIENT LIST ID $alice: { matches: ' flags=\w*t\w* .* redir=0\s' }

  - name: CLIENT KILL
    cases:
      - name: each filter must hold beside the others, and SKIPME beside each
        fresh: true
        steps:
          - ACL SETUSER alice on nopass +@all: +OK
          - { AUTH alice any: +OK, on: $client, each: { client: [client, other] } }
          - { CLIENT INFO: { any: bulk }, on: other, save: info }
          - let:
              id: $(extract(info, '^id=(\d+)'))
              addr: $(extract(info, ' addr=(\S+)'))
              laddr: $(extract(info, ' laddr=(\S+)'))
          - CLIENT KILL $filters: 0
            each:
              filters: [ID $id USER default, ID $id ADDR 127.0.0.1:1, ID $id LADDR 127.0.0.1:1, USER alice TYPE pubsub,
                USER alice ID 999999999, TYPE normal ADDR 127.0.0.1:1, ADDR $addr USER default, LADDR $laddr TYPE master,
                ADDR $addr LADDR 127.0.0.1:1 SKIPME no]
          - each: { filters: [USER alice, USER alice TYPE normal, LADDR $laddr USER alice SKIPME yes] }
            steps:
              - CLIENT KILL $filters: 1
              - closed: other
              - connect: other
              - { AUTH alice any: +OK, on: other }
          - CLIENT KILL SKIPME no USER alice: 2
          - closed: client

  - name: $command
    each: [[command, other], [FLUSHDB, 1], [FLUSHALL, 0]]
    cases:
      - name: each mode holds inside a transaction, and aborts a watcher
        steps:
          - each: { mode: [SYNC, ASYNC] }
            steps:
              - pipeline: [SELECT 0: +OK, SET key 1: +OK, SELECT 1: +OK, SET key 1: +OK]
              - { pipeline: [SELECT 1: +OK, WATCH key: +OK], on: watcher }
              - pipeline: [MULTI: +OK, $command $mode: +QUEUED, DBSIZE: +QUEUED, EXEC: [+OK, 0], SELECT 0: +OK, EXISTS key: $other]
              - { pipeline: [MULTI: +OK, EXEC: { nil: array }], on: watcher }

  - name: WATCH
    cases:
      - name: one name is watched in two databases, and UNWATCH ends both
        steps:
          - pipeline: [SELECT 0: +OK, WATCH key: +OK, SELECT 1: +OK, WATCH key: +OK, $last: +OK, SELECT $db: +OK, SET key 1: +OK, MULTI: +OK, EXEC: $reply]
            each: [[last, db, reply], [SELECT 2, 0, { nil: array }], [SELECT 2, 1, { nil: array }], [SELECT 2, 2, []], [UNWATCH, 0, []]]

  - name: EXEC
    cases:
      - name: the replies of server commands keep their types of RESP3
        protocols: [3]
        since: "7.0"
        steps:
          - { use: send in a transaction, with: { line: $line, reply: $reply }, each: [
              [line, reply],
              [INFO server, { info: { arch_bits: { any: integer } } }],
              [CLIENT LIST TYPE master, { verbatim: "" }],
              [CLIENT TRACKINGINFO, { fields: { flags: { set: ["off"] } } }],
              [CONFIG GET timeout maxclients, { map: { timeout: { any: bulk }, maxclients: { any: bulk } } }],
              [ACL GETUSER default, { fields: { flags: { set: { contains: ["on"] } } } }],
              [COMMAND DOCS get, { map: { get: { any: map } } }],
              [FUNCTION STATS, { fields: { running_script: null } }]] }

  - name: MONITOR
    cases:
      - name: each monitor sees each command with the database that it runs in
        steps:
          - SELECT 1: +OK
          - { connect: $monitor, each: &monitors { monitor: [one, two] } }
          - { MONITOR: +OK, on: one }
          - pipeline: [MULTI: +OK, SELECT 2: +QUEUED, PUBLISH a "": +QUEUED, EXEC: [+OK, 0]]
          - expect: { simple: { matches: $line } }
            on: one
            each: { line: ['\[1 \S+\] "MULTI"$', '"SELECT" "2"$', '\[2 \S+\] "PUBLISH" "a" ""$', '"EXEC"$'] }
          - { MONITOR: +OK, on: two }
          - EVAL "redis.call('SELECT', 3) redis.call('ECHO', ARGV[1])" 0 "\t\a\b": null
          - on: $monitor
            each: *monitors
            steps:
              - expect: { simple: { matches: $line } }
                each: { line: ['\[2 \S+\] "EVAL"', 'lua\] "SELECT" "3"$', '\[3 lua\] "ECHO" "\\t\\a\\b"$'] }

  - name: SLOWLOG GET
    cases:
      - name: a queued command has an entry of its own, and IDs go on after a reset
        steps:
          - pipeline: [CONFIG SET slowlog-log-slower-than 0: +OK, CLIENT SETNAME alice: +OK]
          - { SLOWLOG GET 1: [{ any: array }], save: before }
          - pipeline: [SLOWLOG RESET: +OK, MULTI: +OK, ECHO a: +QUEUED, EXEC: [a], HELLO 3 AUTH default secret: { any: map }]
          - SLOWLOG GET:
              contains:
                - [{ between: [$(before.0.0 + 1), $(before.0.0 + 99)] }, { any: integer }, { any: integer }, [ECHO, a], { any: bulk }, alice]
                - contains: [[HELLO, "3", AUTH, (redacted), (redacted)]]
