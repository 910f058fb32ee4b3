groups:
  meet other:
    - CLIENT ID: { any: integer }
      on: other
      save: id

  block other:
    with: { line: BLPOP list 0 }
    steps:
      - use: meet other
      - send: $line
        on: other
      - silence: 20ms
        on: other

stages:
  - name: CLIENT REPLY
    cases:
      - name: ON is answered
        steps:
          - CLIENT REPLY ON: +OK
      - name: after OFF, commands run without a reply until ON
        steps:
          - pipeline: [CLIENT REPLY OFF, INCR n, INCR n]
          - CLIENT REPLY ON: +OK
          - GET n: "2"
          - silence: 20ms
      - name: OFF silences errors too
        steps:
          - pipeline: [CLIENT REPLY off, NOSUCH, GET]
          - CLIENT REPLY on: +OK
          - silence: 20ms
      - name: SKIP drops the reply of the next command alone
        steps:
          - pipeline: [CLIENT REPLY SKIP, INCR n]
          - INCR n: 2
          - silence: 20ms
      - name: SKIP does not end OFF
        steps:
          - pipeline: [CLIENT REPLY OFF, CLIENT REPLY SKIP, INCR n, INCR n]
          - CLIENT REPLY ON: +OK
          - silence: 20ms
      - name: other connections get their replies
        steps:
          - send: CLIENT REPLY OFF
          - PING: +PONG
            on: other
      - name: messages arrive while replies are off
        protocols: [3]
        steps:
          - SUBSCRIBE news: { push: [subscribe, news, 1] }
          - pipeline: [CLIENT REPLY OFF, SET ready 1]
          - GET ready: "1"
            on: other
            eventually: 2s
          - PUBLISH news hello: 1
            on: other
          - expect: { push: [message, news, hello] }
          - silence: 20ms
      - name: an unknown mode is refused
        steps:
          - CLIENT REPLY MAYBE: -ERR syntax error

  - name: CLIENT KILL
    cases:
      - name: ID closes that connection
        steps:
          - use: meet other
          - CLIENT KILL ID $id: 1
          - closed: other
          - CLIENT KILL ID $id: 0
      - name: $form closes the connection from that address
        each:
          - [form, filter, reply]
          - [an address alone, "", +OK]
          - [ADDR, ADDR, 1]
        steps:
          - CLIENT INFO: { any: bulk }
            on: other
            save: info
          - CLIENT KILL $filter $(extract(info, ' addr=(\S+)')): $reply
          - closed: other
      - name: an unknown address is an error alone, and counts 0 in a filter
        steps:
          - CLIENT KILL 127.0.0.1:1: -ERR No such client
          - CLIENT KILL ADDR 127.0.0.1:1: 0
          - CLIENT KILL LADDR 127.0.0.1:1: 0
      - name: the caller is spared unless SKIPME is no
        steps:
          - CLIENT ID: { any: integer }
            save: id
          - CLIENT KILL ID $id: 0
          - CLIENT KILL ID $id SKIPME yes: 0
          - CLIENT KILL ID $id SKIPME no: 1
          - closed: client
      - name: all filters must hold
        steps:
          - use: meet other
          - CLIENT KILL ID $id TYPE pubsub: 0
          - SUBSCRIBE news: [subscribe, news, 1]
            on: other
          - CLIENT KILL ID $id TYPE normal: 0
          - CLIENT KILL ID $id TYPE pubsub: 1
          - closed: other
      - name: USER closes every connection of that user
        steps:
          - ACL SETUSER alice on nopass: +OK
          - AUTH alice any: +OK
            on: $connection
            each: { connection: [one, two] }
          - CLIENT KILL USER alice: 2
          - closed: one
          - closed: two
      - name: MAXAGE spares younger connections
        steps:
          - use: meet other
          - CLIENT KILL ID $id MAXAGE 1000: 0
          - PING: +PONG
            on: other
      - name: a killed client no longer waits for its key
        steps:
          - use: block other
          - wait: 20ms
          - CLIENT KILL ID $id: 1
          - RPUSH list a: 1
          - LLEN list: 1
      - name: a malformed filter is refused
        steps:
          - CLIENT KILL $filter: $error
            each:
              - [filter, error]
              - [ID 0, -ERR client-id should be greater than 0]
              - [ID abc, -ERR]
              - [TYPE nosuch, -ERR Unknown client type 'nosuch']
              - [USER nobody, -ERR No such user 'nobody']
              - [ID 999999999 SKIPME maybe, -ERR syntax error]
              - [ID 999999999 TYPE, -ERR syntax error]
              - [NOSUCH 1, -ERR syntax error]

  - name: CLIENT UNBLOCK
    cases:
      - name: $line ends as if it had timed out
        each:
          line: [BLPOP list 0, BLMOVE list to LEFT LEFT 0, BZPOPMIN scores 0, XREAD BLOCK 0 STREAMS stream 0]
        steps:
          - use: block other
            with: { line: $line }
          - CLIENT UNBLOCK $id: 1
            eventually: 2s
          - expect: { nil: array }
            on: other
      - name: TIMEOUT is the default, and the client stops waiting for its key
        steps:
          - use: block other
          - CLIENT UNBLOCK $id timeout: 1
            eventually: 2s
          - expect: { nil: array }
            on: other
          - RPUSH list a: 1
          - LLEN list: 1
            on: other
      - name: ERROR ends the wait with an error
        steps:
          - use: block other
          - CLIENT UNBLOCK $id ERROR: 1
            eventually: 2s
          - expect: -UNBLOCKED client unblocked via CLIENT UNBLOCK
            on: other
      - name: a client that is not blocked, or not there, counts 0
        steps:
          - use: meet other
          - CLIENT UNBLOCK $id: 0
          - CLIENT UNBLOCK 999999999: 0
      - name: a malformed ID or reason is refused
        steps:
          - CLIENT UNBLOCK abc: -ERR value is not an integer or out of range
          - CLIENT UNBLOCK 1 NOSUCH: -ERR CLIENT UNBLOCK reason should be TIMEOUT or ERROR

  - name: CLIENT PAUSE
    cases:
      - name: $mode holds every command until the time is up
        each:
          - [mode, word]
          - [ALL, ALL]
          - [the default mode, ""]
        steps:
          - pipeline:
              - CLIENT PAUSE 30 $word
              - GET key
          - expect: +OK
          - expect: null
            notBefore: 30ms
      - name: WRITE holds writes, scripts and messages, and lets reads through
        steps:
          - CLIENT PAUSE 5000 WRITE: +OK
            mark: paused
          - send: $line
            on: $connection
            each: &held
              - [connection, line, reply]
              - [writer, SET key 1, +OK]
              - [scripter, EVAL "return 1" 0, 1]
              - [publisher, PUBLISH news hello, 0]
          - silence: 10ms
            on: $connection
            each: *held
            before: paused + 4500ms
          - GET key: null
            before: paused + 4500ms
          - CLIENT UNPAUSE: +OK
          - expect: $reply
            on: $connection
            each: *held
      - name: a malformed time or mode is refused
        steps:
          - CLIENT PAUSE abc: -ERR timeout is not an integer or out of range
          - CLIENT PAUSE -1: -ERR timeout is negative
          - CLIENT PAUSE 1 READ: -ERR CLIENT PAUSE mode must be WRITE or ALL

  - name: CLIENT UNPAUSE
    cases:
      - name: without a pause it does nothing
        steps:
          - CLIENT UNPAUSE: +OK
      - name: it ends a pause early
        steps:
          - CLIENT PAUSE 5000 WRITE: +OK
          - CLIENT UNPAUSE: +OK
          - SET key 1: +OK
