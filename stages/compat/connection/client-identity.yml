stages:
  - name: CLIENT ID
    cases:
      - name: a connection keeps its ID
        steps:
          - CLIENT ID: { any: integer }
            save: id
          - CLIENT ID: { integer: $id }
      - name: a later connection has a greater ID, even if the earlier one is gone
        steps:
          - CLIENT ID: { any: integer }
            save: first
          - connect: client
          - CLIENT ID: { between: [$(first + 1), 9223372036854775807] }

  - name: CLIENT GETNAME
    cases:
      - name: a new connection has no name
        protocols: [2, 3]
        steps:
          - CLIENT GETNAME: null
      - name: a name belongs to one connection
        steps:
          - CLIENT SETNAME alice: +OK
          - CLIENT GETNAME: alice
          - CLIENT GETNAME: null
            on: other

  - name: CLIENT SETNAME
    cases:
      - name: a new name replaces the old one
        steps:
          - CLIENT SETNAME alice: +OK
          - CLIENT SETNAME !Bob=~: +OK
          - CLIENT GETNAME: "!Bob=~"
      - name: an empty name removes it
        steps:
          - CLIENT SETNAME alice: +OK
          - CLIENT SETNAME "": +OK
          - CLIENT GETNAME: null
      - name: two connections may share a name
        steps:
          - CLIENT SETNAME alice: +OK
            on: $connection
            each: { connection: [one, two] }
      - name: a name with $what is refused, and the old one stays
        each:
          - [what, text]
          - [a space, a b]
          - [a line break, a\nb]
          - [a control byte, a\x01b]
          - [a byte beyond ASCII, a\xc3\xa9]
        steps:
          - CLIENT SETNAME alice: +OK
          - CLIENT SETNAME "$text": -ERR Client names cannot contain spaces, newlines or special characters.
          - CLIENT GETNAME: alice

  - name: CLIENT SETINFO
    since: 7.2
    cases:
      - name: the library's name and version show in CLIENT INFO
        steps:
          - CLIENT SETINFO LIB-NAME pear: +OK
          - CLIENT SETINFO lib-ver 1.2.3: +OK
          - CLIENT INFO: { matches: ' lib-name=pear lib-ver=1\.2\.3\s' }
      - name: an empty value removes it, and RESET does not
        steps:
          - CLIENT SETINFO LIB-NAME pear: +OK
          - RESET: +RESET
          - CLIENT INFO: { matches: " lib-name=pear " }
          - CLIENT SETINFO LIB-NAME "": +OK
          - CLIENT INFO: { matches: " lib-name= " }
      - name: an unknown attribute is refused
        steps:
          - CLIENT SETINFO colour red: -ERR Unrecognized option 'colour'
      - name: a value with a space is refused
        steps:
          - CLIENT SETINFO lib-name "a b": -ERR lib-name cannot contain spaces, newlines or special characters.

  # A client without flags shows N, but one on a Unix socket always has U.
  - name: CLIENT INFO
    cases:
      - name: the reply is one line of fields, with the ID first
        protocols: [2, 3]
        steps:
          - CLIENT ID: { any: integer }
            save: id
          - CLIENT INFO: { verbatim: { matches: '^id=$id( [\w-]+=\S*)+\n$' } }
      - name: a new connection shows $field
        each:
          field: ['addr=\S+', 'laddr=\S+', name=, 'age=\d+', "flags=[NU]", db=0, sub=0, psub=0, multi=-1, user=default, resp=2]
        steps:
          - CLIENT INFO: { matches: ' $field\s' }
      - name: it shows the name and the database
        steps:
          - CLIENT SETNAME alice: +OK
          - SELECT 3: +OK
          - CLIENT INFO: { bulk: { contains: [" name=alice ", " db=3 "] } }
      - name: it shows the command, with its subcommand
        steps:
          - CLIENT INFO: { bulk: { contains: [" cmd=client|info "] } }
      - name: it counts each kind of subscription
        protocols: [3]
        steps:
          - SUBSCRIBE a: { push: [subscribe, a, 1] }
          - PSUBSCRIBE b: { push: [psubscribe, b, 2] }
          - SSUBSCRIBE c: { push: [ssubscribe, c, 1] }
          - CLIENT INFO: { verbatim: { bulk: { contains: [" sub=1 ", " psub=1 ", " ssub=1 ", " resp=3"] } } }

  - name: CLIENT LIST
    cases:
      - name: each connection has a line
        protocols: [2, 3]
        steps:
          - CLIENT SETNAME alice: +OK
          - CLIENT SETNAME bob: +OK
            on: other
          - CLIENT LIST: { verbatim: { bulk: { matches: '^(id=\d+ .*\n)+$', contains: [" name=alice ", " name=bob "] } } }
      - name: a closed connection leaves the list
        steps:
          - CLIENT SETNAME leaver: +OK
            on: other
          - close: other
          - CLIENT LIST: { allOf: [any: bulk, not: { matches: " name=leaver " }] }
            eventually: 2s
      - name: ID picks connections, and passes over unknown ones
        steps:
          - CLIENT ID: { any: integer }
            on: other
            save: id
          - CLIENT LIST ID $id 999999999: { matches: '^id=$id .*\n$' }
          - CLIENT LIST ID 999999999: ""
      - name: TYPE tells subscribers from normal clients
        steps:
          - CLIENT SETNAME reader: +OK
            on: other
          - SUBSCRIBE news: [subscribe, news, 1]
            on: other
          - CLIENT LIST TYPE pubsub: { matches: ' name=reader .*flags=\w*P\w* ' }
          - CLIENT LIST TYPE normal: { allOf: [any: bulk, not: { matches: " name=reader " }] }
      - name: TYPE $type finds nobody on a lone server
        each: { type: [master, replica, slave] }
        steps:
          - CLIENT LIST TYPE $type: ""
      - name: a blocked client has the flag b
        steps:
          - CLIENT SETNAME waiter: +OK
            on: other
          - steps: [send: BLPOP list 0, silence: 20ms]
            on: other
          - CLIENT LIST: { matches: ' name=waiter .*flags=\w*b\w* .* cmd=blpop ' }
            eventually: 2s
      - name: a client in a transaction has the flag x, and a count of its commands
        steps:
          - steps:
              - CLIENT SETNAME queuer: +OK
              - MULTI: +OK
              - PING: +QUEUED
            on: other
          - CLIENT LIST: { matches: ' name=queuer .*flags=\w*x\w* .* multi=1 ' }
      - name: CLIENT LIST $arguments is refused
        each:
          - [arguments, error]
          - [TYPE nosuch, -ERR Unknown client type 'nosuch']
          - [TYPE, -ERR syntax error]
          - [ID, -ERR syntax error]
          - [ID abc, -ERR]
          - [NOSUCH 1, -ERR syntax error]
        steps:
          - CLIENT LIST $arguments: $error

  - name: CLIENT $switch
    each:
      - [switch, flag, version]
      - [NO-EVICT, e, 7.0]
      - [NO-TOUCH, T, 7.2]
    since: $version
    cases:
      - name: it sets and clears the flag $flag
        steps:
          - CLIENT $switch on: +OK
          - CLIENT INFO: { matches: ' flags=\w*$flag\w* ' }
          - CLIENT $switch OFF: +OK
          - CLIENT INFO: { matches: " flags=[NU] " }
      - name: it takes only ON or OFF
        steps:
          - CLIENT $switch yes: -ERR syntax error

  - name: CLIENT NO-TOUCH
    since: 7.2
    cases:
      - name: reads do not count as uses of a key, but TOUCH does
        steps:
          - CONFIG SET maxmemory-policy allkeys-lfu lfu-log-factor 0 lfu-decay-time 0: +OK
          # Not a small number: Redis shares those among keys, with a counter that may be full already.
          - SET key value: +OK
          - OBJECT FREQ key: { any: integer }
            save: uses
          - CLIENT NO-TOUCH ON: +OK
          - GET key: value
          - OBJECT FREQ key: { integer: $uses }
          - TOUCH key: 1
          - OBJECT FREQ key: { integer: $(uses + 1) }
