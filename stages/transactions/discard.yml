description_md: |
  `DISCARD` closes the open transaction without running it: it empties the queue and answers `+OK\r\n`. Like `EXEC`, it
  is never queued itself. With no transaction open, it answers:

  ```text
  -ERR DISCARD without MULTI\r\n
  ```

cases:
  - name: DISCARD drops the queued commands
    vars: { key: word, kept: word, n: { integer: [1, 99] }, m: { integer: [1, 99] } }
    steps:
      - SET $kept $m: +OK
      - MULTI: +OK
      - SET $key $n: +QUEUED
      - INCR $key: +QUEUED
      - DISCARD: +OK
        hint: DISCARD is not queued. It acts at once.
      - GET $key: null
        hint: DISCARD closes the transaction, and its commands never run.
      - GET $kept: $m
        hint: What was stored before the transaction stays.
      - DISCARD: { error: { exactly: ERR DISCARD without MULTI } }
        hint:
          - { received: { any: error }, say: "It is right to refuse. Use the lesson's text, letter for letter." }
          - The first DISCARD closed the transaction.
      - beyondHosted: true
        steps:
          - MULTI: +OK
          - EXEC: []
            hint: DISCARD empties the queue, or its commands turn up in the next transaction.

  - name: DISCARD is understood in any letter case
    level: strict
    steps:
      - MULTI: +OK
      - send: Discard
        expect: +OK
        hint: Fold the name's case before you decide whether to queue the command.
      - EXEC: -ERR EXEC without MULTI
