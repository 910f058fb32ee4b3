# A step's comment says what an audit finds there: the corruptions that pass, and what allows them.
slug: sloppy
settings: { server: reused, errors: code }
cases:
  - name: exact replies
    steps:
      - pipeline:
          - SET a 1: +OK
          - SET b 1: +OK
      - MGET a none: ["1", null]
  - name: vague matchers
    steps:
      - RPUSH list a: { any: reply } # type value: hole
      - LPOP list: { not: z } # type value: hole
  - name: a reply that is never read
    steps:
      - PING: +PONG # extra: hole
      - send: ECHO a # extra none type value: hole
  - name: an unread reply that stands in for another
    steps:
      - send: PING
      - send: PING # extra none type value: hole
      - expect: +PONG # extra: hole, none: hole
  - name: leniency that is stated
    steps:
      - SADD set 1 2: { between: [1, 5] } # value: between
      - SMEMBERS set: { unordered: ["1", "2"] } # order: unordered
      - GET set: -WRONGTYPE # wording: error
      - lenient: Any reply shows that the server lives.
        steps:
          - PING: { any: reply } # type value: lenient
  - name: a saved reply that a later step checks
    steps:
      - SCRIPT LOAD "return 1": { any: bulk }
        save: sha
      - EVALSHA $sha 0: 1
  - name: a saved reply that no step checks
    steps:
      - ECHO a: { any: bulk } # value: any
        save: word
      - ECHO $word: $word
  - name: a retried reply is wrong in every try
    steps:
      - INCR n: 3
        eventually: 500ms
  - name: the rest is ignored
    steps:
      - PING: +PONG # extra: ignoreRest
        ignoreRest: true
  - name: an extra reply is seen before its connection ends
    steps:
      - start: server
      - { PING: +PONG, on: alice }
      - close: alice
      - { PING: +PONG, on: bob }
      - connect: bob
      - PING: +PONG
      - restart: server
      - PING: +PONG
      - kill: server
  - name: a replica's handshake
    steps:
      - listen: master
      - start: replica
        args: [--replicaof, 127.0.0.1, $master.port]
      - accept: link
      - receive: PING # extra: ignoreRest
        on: link
        ignoreRest: true
