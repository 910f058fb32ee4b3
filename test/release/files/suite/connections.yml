cases:
  - name: every way to talk
    since: "7.0"
    until: "99.0"
    only: redis
    level: course
    steps:
      - { send: [ECHO, pear], expect: pear, split: bytes, save: fruit, within: 5s }
      - { raw: "PING\r\n", expect: +PONG, split: [2], save: pong, within: 5s, notBefore: 0ms }
      - { send: BLPOP list 0.02, expect: { nil: array }, notBefore: 10ms }
      - connect: alice
        to: server
      - { send: BLPOP list 0, on: alice }
      - { silence: 20ms, on: alice }
      - RPUSH list $fruit: 1
        hint: A push answers with the length.
        beyondHosted: true
      - { expect: [list, pear], on: alice, save: popped, within: 5s, notBefore: 0ms }
      - close: alice
      - pipeline:
          - SET n 1: +OK
          - INCR n: 2
        split: [5]
        within: 5s
      - { scan: SCAN 0, finds: { unordered: [n] }, save: keys }
      - SET brief 1 PX 60000: +OK
        mark: set
      - GET brief: "1"
        before: set + 60s
      - wait: set + 10ms
      - RANDOMKEY: { any: bulk }
        lenient: Any key will do.
      - OBJECT ENCODING n: int
        orSkip: It has no encodings.
      - repeat: 2
        as: round
        together: true
        steps:
          - { ECHO $round: $round, on: client$round }
      - parallel:
          - { PING: +PONG, on: bob }
          - { PING: +PONG, on: cy }
      - steps:
          - INCR tries: { any: integer }
          - GET tries: "3"
        eventually: 10s
      - load: RPUSH journal
        save: acknowledged
        steps:
          - { EXISTS journal: 1, eventually: 10s }
      - { connect: dee, port: $server.port, ignore: [PING] }
      - { SUBSCRIBE a b: [subscribe, a, 1], on: dee, ignoreRest: true }
      - { QUIT: +OK, on: bob }
      - { closed: bob, within: 5s }
