description_md: |
  A transaction runs several commands as one. To have something worth running, start with a counter.

  `INCR key` reads the key's value as a whole number, adds 1 and stores the result, still as a string. It answers with
  the new number as an integer reply: `:`, the digits and `\r\n`, as in `:42\r\n`.

  In this stage the key always exists and holds a number.

cases:
  - name: INCR adds 1 to a number
    vars: { key: word, n: { integer: [1, 99] } }
    steps:
      - SET $key $n: +OK
      - INCR $key: { integer: $(n + 1) }
        hint:
          - { received: { integer: $n }, say: This is the old number. Add 1 first. }
          - Answer with the new number as an integer reply, such as :42\r\n.
      - INCR $key: { integer: $(n + 2) }
        beyondHosted: true
        hint: Store the new number, so that the next INCR counts on from it.

  - name: a counter is a signed 64-bit integer
    level: strict
    vars: { key: word }
    steps:
      - steps:
          - SET $key $old: +OK
          - INCR $key: $new
            hint: A counter needs all 64 bits. A floating-point number loses digits above 2^53.
        each:
          - [old, new]
          - [-1, 0]
          - [2147483647, 2147483648]
          - [9007199254740992, 9007199254740993]
          - [-9223372036854775808, -9223372036854775807]
          - [9223372036854775806, 9223372036854775807]
      - INCR $key: -ERR
        hint: One more would not fit in 64 bits. Refuse, and leave the value as it is.
      - GET $key: "9223372036854775807"

  - name: INCR keeps the key's lifetime
    level: strict
    vars: { key: word }
    steps:
      - SET $key 1 PX 150: +OK
        mark: set
      - INCR $key: 2
        before: set + 150ms
      - wait: set + 170ms
      - GET $key: null
        hint: Unlike SET, INCR changes only the value. The key ends when it would have.

  - name: no increment is lost among 200 clients
    level: strict
    vars: { key: word }
    steps:
      - SET $key 0: +OK
      - repeat: 200
        together: true
        steps:
          - INCR $key: { between: [1, 200] }
            on: client$i
      - GET $key: "200"
        hint: No other client may get between reading the number and storing the new one.
