description_md: |
  `EXEC` runs the queued commands in order, with no other client's command in between. It answers with an array of
  their replies: `*`, their number and `\r\n`, then each reply just as it would have been sent alone.

  Reads are queued like writes. For `SET n 5`, `INCR n` and `GET n` the reply is:

  ```text
  *3\r\n+OK\r\n:6\r\n$1\r\n6\r\n
  ```

  This is easiest if your commands return their reply and one place writes it to the socket.

cases:
  - name: EXEC runs the queue and returns every reply
    vars: { key: word, other: word, n: { integer: [1, 99] } }
    steps:
      - MULTI: +OK
        on: alice
      - send: $command
        each: { command: [SET $key $n, INCR $key, INCR $other, GET $other] }
        expect: +QUEUED
        on: alice
        hint: Every command is queued, reads too.
      - EXEC: [+OK, { integer: $(n + 1) }, 1, "1"]
        on: alice
        hint: Run the commands in order and send one array, in which each reply keeps its own type.
      - GET $key: $(n + 1)
        on: bob
        hint: After EXEC, every client sees the transaction's writes.
      - steps:
          - MULTI: +OK
          - EXEC: []
        on: alice
        beyondHosted: true
        hint: EXEC empties the queue, or its commands run again in the next transaction.

  - name: a transaction can come in one write, and leaves an empty queue
    level: strict
    vars: { key: word, missing: word, value: "two\r\nlines, żółw\0" }
    steps:
      - pipeline:
          - MULTI: +OK
          - SET $key $value: +QUEUED
          - GET $missing: +QUEUED
          - EXEC: [+OK, null]
      - pipeline:
          - MULTI: +OK
          - GET $key: +QUEUED
          - EXEC: [$value]
        split: bytes
        hint: Empty the queue after EXEC, and queue copies of the arguments, not views of the read buffer.

  - name: no other client gets between the commands of a transaction
    level: strict
    vars: { key: word }
    steps:
      - repeat: 50
        together: true
        steps:
          - pipeline:
              - MULTI: +OK
              - SET $key $(i * 10): +QUEUED
              - INCR $key: +QUEUED
              - GET $key: +QUEUED
              - EXEC: [+OK, { integer: $(i * 10 + 1) }, $(i * 10 + 1)]
            on: client$i
            hint: Hold the lock on the data for the whole of EXEC, not for each command in turn.
