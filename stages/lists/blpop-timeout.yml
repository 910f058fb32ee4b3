description_md: |
  A timeout other than 0 limits how long `BLPOP` waits. It counts seconds and can have a fraction: `0.25` is 250
  milliseconds.

  If a value arrives in time, the reply is as before. If not, answer with the null array, `*-1\r\n`, and take the client
  out of the queue.

import: groups.yml

cases:
  - name: BLPOP gets a value in time, or null when its time is up
    vars: { key: word, empty: word, value: word }
    steps:
      - use: start waiting
        with: { timeout: 0.9 }
        on: alice
      - RPUSH $key $value: 1
        on: pusher
        before: asked + 900ms
      - expect: [$key, $value]
        on: alice
        within: 3s
        lenient: The reply may come when the time is up, not as soon as the value is there.
        hint:
          - { failure: timeout, say: A value that arrives in time is handed over. }
          - The timeout is in seconds and can have a fraction. Wait that long for a value.
      - BLPOP $empty 0.1: { nil: array }
        on: pusher
        notBefore: 95ms
        hint:
          - failure: [timeout, too-early]
            say: Read the timeout as seconds with a fraction. Answer when it is over, and no sooner.
          - When the time is over, answer with the null array, *-1\r\n.

  - name: a wait ends once, by its value or by its time
    level: strict
    vars: { key: word, values: { words: 2 } }
    steps:
      - use: start waiting
        with: { timeout: 60 }
        on: alice
      - RPUSH $key $values.0: 1
      - expect: [$key, $values.0]
        on: alice
        hint: Wake the client as soon as the value is pushed.
      - BLPOP $key 0.01: { nil: array }
        on: alice
      - RPUSH $key $values.1: 1
      - LRANGE $key 0 -1: [$values.1]
        hint: A client whose time is up has left the queue, so the value stays in the list.

  - name: a client whose time is up leaves the others in their order
    level: strict
    vars: { key: word, value: word }
    steps:
      - use: start waiting
        on: alice
      - use: start waiting
        with: { timeout: 1 }
        on: hasty
        mark: hurried
      - use: start waiting
        each: { client: [bob, carol] }
        on: $client
        before: hurried + 1s
      - expect: { nil: array }
        on: hasty
        hint: A client's time can run out while others wait before it.
      - steps:
          - RPUSH $key $value: 1
          - expect: [$key, $value]
            on: $client
            hint: When a client's time is up, take that very client out of the queue, and keep the others in their order.
        each: { client: [alice, bob, carol] }

  - name: a served client's timer is stopped
    level: strict
    vars: { key: word, value: word }
    steps:
      - use: start waiting
        with: { timeout: 0.3 }
        on: alice
      - RPUSH $key $value: 1
        before: asked + 300ms
      - expect: [$key, $value]
        on: alice
      - silence: 350ms
        on: alice
        hint: Cancel the timeout when you hand a value over, or the client gets a second reply.

  - name: BLPOP needs a list and a timeout
    level: strict
    vars: { key: word }
    steps:
      - BLPOP $key: -ERR wrong number of arguments
      - BLPOP $key $timeout: -ERR
        each: { timeout: [soon, -1] }
      - use: refuses a string
        with: { command: BLPOP, arguments: 0.1 }
