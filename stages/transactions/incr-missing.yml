description_md: |
  A missing key counts as 0, so the first `INCR` creates it and answers `:1\r\n`. From then on it is an ordinary string
  that `GET` can read.

cases:
  - name: a new counter starts at 1
    vars: { key: word, other: word }
    steps:
      - INCR $key: 1
        hint: A missing key counts as 0.
      - INCR $key: 2
        hint: The first INCR has to store the key.
      - GET $key: "2"
        hint: A counter is stored as a string, so GET answers with a bulk string.
      - INCR $other: 1
        beyondHosted: true
        hint: Each key is a counter of its own.

  - name: an expired counter starts again
    level: strict
    vars: { key: word, n: { integer: [2, 99] } }
    steps:
      - SET $key $n PX 20: +OK
      - wait: 40ms
      - INCR $key: 1
        hint: An expired key is a missing key, for every command.
      - GET $key: "1"
        hint: The new counter does not inherit the old key's lifetime.

  - name: INCR counts however it is sent
    level: strict
    vars: { key: word }
    steps:
      - pipeline:
          - INCR $key: 1
          - INCR $key: 2
          - { send: incr $key, expect: 3 }
      - INCR $key: 4
        split: bytes
      - send: $line
        each: { line: [INCR, INCR $key 5] }
        expect: -ERR wrong number of arguments
