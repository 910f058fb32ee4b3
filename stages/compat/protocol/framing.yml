stages:
  - name: Requests
    cases:
      - name: names of commands and options are read in any case, and keys are not
        steps:
          - send: sEt Key Value nX
            expect: +OK
          - send: get Key
            expect: Value
          - GET key: null

      - name: names of subcommands are read in any case
        steps:
          - send: client gEtNaMe
            expect: null

      - name: an argument may be $what
        each:
          - [what, bytes]
          - [empty, ""]
          - [a line break, 0d 0a]
          - [a zero byte between others, 61 00 62]
          - [invalid UTF-8, ff fe c3 28]
          - [a request itself, 2a 31 0d 0a 24 34 0d 0a 50 49 4e 47 0d 0a]
        vars: { text: $(unhex(bytes)) }
        steps:
          - SET $text $text: +OK
          - GET $text: $text

      - name: an argument of $size bytes arrives whole
        each: { size: [16383, 16384, 32768, 65537, 1048576] }
        vars: { text: "$(repeat('x', $size - 1))y" }
        steps:
          - pipeline:
              - ECHO $text: $text
              - PING: +PONG

      - name: a command may have 5,000 arguments
        vars: { keys: "$(split(repeat('k,', 4999), ','))" }
        steps:
          - SET k 1: +OK
          - EXISTS $keys: 4999

  - name: Pipelining
    cases:
      - name: replies come in the order of their commands
        steps:
          - pipeline:
              - SET n 1: +OK
              - INCR n: 2
              - GET n: "2"
              - DEL n: 1
              - GET n: null

      - name: an error does not end the pipeline
        steps:
          - pipeline:
              - NOSUCH: -ERR unknown command ...
              - GET: -ERR wrong number of arguments for 'get' command
              - SET key a: +OK
              - INCR key: -ERR value is not an integer or out of range
              - GET key: a

      - name: a thousand commands in one write are all answered
        steps:
          - raw: $(repeat(unhex('2a320d0a 24340d0a 494e4352 0d0a 24310d0a 6e0d0a'), 1000)) # INCR n
          - repeat: 1000
            steps:
              - expect: { integer: $i }

      - name: inline and array requests can be mixed
        steps:
          - raw: "ECHO a\r\n*2\r\n$$4\r\nECHO\r\n$$1\r\nb\r\nECHO c\n\r\n*1\r\n$$4\r\nPING\r\n"
          - expect: $reply
            each: { reply: [a, b, c, +PONG] }

      - name: large and small replies keep their order
        vars: { text: "$(repeat('x', 100000))" }
        steps:
          - SET key $text: +OK
          - pipeline:
              - PING: +PONG
              - GET key: $text
              - ECHO a: a
              - GET key: $text

      - name: commands behind a blocked one wait for it
        steps:
          - pipeline: [BLPOP list 0, SET key 1]
          - silence: 20ms
          - GET key: null
            on: other
          - RPUSH list a: 1
            on: other
          - expect: [list, a]
          - expect: +OK

      - name: replies before a blocked command are sent at once
        steps:
          - pipeline: [ECHO a, BLPOP list 0]
          - expect: a
          - RPUSH list b: 1
            on: other
          - expect: [list, b]

      - name: a change of protocol holds from the next command on
        steps:
          - pipeline:
              - GET key: { wire: "$$-1\r\n" }
              - HELLO 3: { any: map }
              - GET key: { wire: "_\r\n" }
              - HELLO 2: { any: array }
              - GET key: { wire: "$$-1\r\n" }

      - name: a whole transaction fits in one write
        steps:
          - pipeline:
              - MULTI: +OK
              - INCR n: +QUEUED
              - EXEC: [1]
              - INCR n: 2

  - name: Split frames
    cases:
      # *2␍␊$4␍␊ECHO␍␊$10␍␊0123456789␍␊
      - name: a request may be cut $where
        each:
          - [where, offset]
          - [after its first byte, 1]
          - [within the line break after its count, 3]
          - [after its count, 4]
          - [within the command's name, 10]
          - [between two arguments, 14]
          - [between the digits of a length, 16]
          - [before an argument's bytes, 19]
          - [before its last line break, -2]
          - [before its last byte, -1]
        steps:
          - ECHO 0123456789: "0123456789"
            split: [$offset]
          - PING: +PONG

      - name: a request may come a byte at a time
        steps:
          - ECHO "\r\n": "\r\n"
            split: bytes

      - name: an inline command may come a byte at a time
        steps:
          - raw: "ECHO \"a b\"\r\n"
            split: bytes
            expect: a b

      - name: a cut within a multi-byte character changes nothing
        steps:
          - ECHO "\xe2\x82\xac": { hex: e2 82 ac }
            split: [-4, -3]

      - name: a whole command is answered while the next is incomplete
        steps:
          - raw: "*1\r\n$$4\r\nPING\r\n*2\r\n$$4\r\nEC"
            expect: +PONG
          - raw: "HO\r\n$$1\r\na\r\n"
            expect: a

      - name: an incomplete request holds up no other client
        steps:
          - raw: "*2\r\n$$4\r\nECHO\r\n$$2\r\na"
          - ECHO other: other
            on: other
          - raw: "b\r\n"
            expect: ab

      - name: a request that the client abandons does not run
        steps:
          - raw: "*3\r\n$$3\r\nSET\r\n$$3\r\nkey\r\n$$5\r\nval"
          - close: client
          - wait: 10ms
          - GET key: null
            on: other
