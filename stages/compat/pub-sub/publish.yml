import: groups.yml

stages:
  - name: $command
    each:
      - [command, subscribe, joined, message]
      - [PUBLISH, SUBSCRIBE, subscribe, message]
      - [SPUBLISH, SSUBSCRIBE, ssubscribe, smessage]
    cases:
      - name: a message without subscribers is lost and makes no key
        steps:
          - $command a early: 0
          - EXISTS a: 0
          - $subscribe a: [$joined, a, 1]
          - use: nothing else arrives
      - name: the subscribers of just that channel are counted and served
        steps:
          - { $subscribe a: [$joined, a, 1], on: alice }
          - { $subscribe a: [$joined, a, 1], on: bob }
          - { $subscribe A: [$joined, A, 1], on: carol }
          - $command a hello: 2
          - { expect: [$message, a, hello], on: alice }
          - { expect: [$message, a, hello], on: bob }
          - { use: nothing else arrives, on: carol }
      - name: messages arrive in order and unchanged
        vars: { large: { bytes: 20000 } }
        steps:
          - { $subscribe a: [$joined, a, 1], on: alice }
          - pipeline: [$command a "": 1, $command a "\x00\r\n\xff": 1, $command a $large: 1, $command a 7: 1]
          - expect: [$message, a, $text]
            on: alice
            each: [[text], [""], [{ hex: 00 0d 0a ff }], [$large], ["7"]]
      - name: a queued message goes out at EXEC, and a discarded one never
        steps:
          - pipeline: [MULTI: +OK, $command a never: +QUEUED, DISCARD: +OK, MULTI: +OK, $command a hello: +QUEUED]
          - { $subscribe a: [$joined, a, 1], on: alice }
          - EXEC: [1]
          - { expect: [$message, a, hello], on: alice }
      - name: a key of the same name does not matter
        steps:
          - RPUSH a v: 1
          - $command a hello: 0
      - name: a client's own message comes before the reply
        until: 7.2
        protocols: [3]
        steps:
          - $subscribe a: { push: [$joined, a, 1] }
          - $command a hello: { push: [$message, a, hello] }
          - expect: 1
      - name: a client's own message comes after the reply
        since: 7.2
        protocols: [3]
        steps:
          - $subscribe a: { push: [$joined, a, 1] }
          - $command a hello: 1
          - expect: { push: [$message, a, hello] }
      - name: a client's own message does not break into the reply of EXEC
        since: 7.2
        protocols: [3]
        steps:
          - $subscribe a: { push: [$joined, a, 1] }
          - pipeline: [MULTI: +OK, $command a hello: +QUEUED, PING: +QUEUED, EXEC: [1, +PONG]]
          - expect: { push: [$message, a, hello] }

  - name: PUBLISH
    cases:
      - name: a client gets a message once for its channel and once for its pattern
        steps:
          - { SUBSCRIBE news: [subscribe, news, 1], on: alice }
          - { PSUBSCRIBE n*: [psubscribe, n*, 2], on: alice }
          - PUBLISH news hello: 2
          - expect: &either { oneOf: [[message, news, hello], [pmessage, n*, news, hello]] }
            on: alice
            save: first
          - { expect: { allOf: [*either, { not: $first }] }, on: alice }
      - name: each pattern that matches delivers
        steps:
          - { PSUBSCRIBE n*: [psubscribe, n*, 1], on: alice }
          - { PSUBSCRIBE ne*: [psubscribe, ne*, 2], on: alice }
          - PUBLISH news hello: 2
          - { expect: [pmessage, { oneOf: [n*, ne*] }, news, hello], on: alice, save: first }
          - { expect: [pmessage, { allOf: [{ oneOf: [n*, ne*] }, { not: $first.1 }] }, news, hello], on: alice }
      - name: each subscriber gets the message in its own protocol
        steps:
          - { HELLO 3: { any: map }, on: alice }
          - { SUBSCRIBE a: { wire: ">3\r\n$9\r\nsubscribe\r\n$1\r\na\r\n:1\r\n" }, on: alice }
          - { SUBSCRIBE a: [subscribe, a, 1], on: bob }
          - PUBLISH a x: 2
          - { expect: { wire: ">3\r\n$7\r\nmessage\r\n$1\r\na\r\n$1\r\nx\r\n" }, on: alice }
          - { expect: [message, a, x], on: bob }

  - name: $command
    each:
      - [command, subscribe, joined]
      - [PUBLISH, SSUBSCRIBE, ssubscribe]
      - [SPUBLISH, SUBSCRIBE, subscribe]
      - [SPUBLISH, PSUBSCRIBE, psubscribe]
    cases:
      - name: it does not reach a client of $subscribe
        steps:
          - { $subscribe a: [$joined, a, 1], on: alice }
          - $command a hello: 0
          - { use: nothing else arrives, on: alice }
