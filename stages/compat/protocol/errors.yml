stages:
  - name: Protocol errors
    cases:
      - name: $fault is answered with an error, and ends the connection
        each:
          - [fault, bytes, problem]
          - [a count that is no number, "*abc\r\n", invalid multibulk length]
          - [an empty count, "*\r\n", invalid multibulk length]
          - [a count with a plus sign, "*+1\r\n", invalid multibulk length]
          - [a count with a fraction, "*1.0\r\n", invalid multibulk length]
          - [a count beyond 31 bits, "*2147483648\r\n", invalid multibulk length]
          - [a count beyond 64 bits, "*18446744073709551617\r\n", invalid multibulk length]
          - [a length that is no number, "*1\r\n$$abc\r\n", invalid bulk length]
          - [an empty length, "*1\r\n$$\r\n", invalid bulk length]
          - [a null argument, "*2\r\n$$4\r\nECHO\r\n$$-1\r\n", invalid bulk length]
          - [a negative length, "*1\r\n$$-5\r\n", invalid bulk length]
          - [a length beyond 512 MB, "*1\r\n$$536870913\r\n", invalid bulk length]
          - [a length beyond 64 bits, "*1\r\n$$18446744073709551620\r\n", invalid bulk length]
          - [a simple string as an argument, "*1\r\n+PING\r\n", "expected '$$', got '+'"]
          - [an integer as an argument, "*2\r\n$$4\r\nECHO\r\n:1\r\n", "expected '$$', got ':'"]
          - [an array as an argument, "*1\r\n*1\r\n", "expected '$$', got '*'"]
          - [an open double quote, "ECHO \"a\r\n", unbalanced quotes in request]
          - [an open single quote, "ECHO 'a\r\n", unbalanced quotes in request]
        steps:
          - raw: $bytes
            expect: { error: "ERR Protocol error: $problem" }
          - closed: client

      - name: text straight after a closing quote is an error
        only: redis
        steps:
          - raw: "ECHO \"a\"b\r\n"
            expect: { error: "ERR Protocol error: unbalanced quotes in request" }
          - closed: client

      - name: $line that does not end within 64 KB is an error
        each:
          - [line, start, problem]
          - [an inline command, "1", too big inline request]
          - [a count, "*", too big mbulk count string]
        steps:
          - raw: $start$(repeat('1', 65536))
            expect: { error: "ERR Protocol error: $problem" }
          - closed: client

      - name: commands before the error run, and those after it do not
        steps:
          - raw: "SET before 1\r\n*x\r\nSET after 1\r\n"
            expect: +OK
          - expect: { error: "ERR Protocol error: invalid multibulk length" }
          - closed: client
          - MGET before after: ["1", null]
            on: other

      - name: other connections are not disturbed
        steps:
          - PING: +PONG
            on: other
          - raw: "*x\r\n"
            expect: { error: "ERR Protocol error: invalid multibulk length" }
          - PING: +PONG
            on: other

      - name: an array of $count arguments gets no reply
        each: { count: [0, -1] }
        steps:
          - raw: "*$count\r\n*1\r\n$$4\r\nPING\r\n"
            expect: +PONG

      - name: a line of HTTP that starts with $word ends the connection
        each: { word: [POST, "Host:"] }
        steps:
          - raw: "$word /\r\nSET key 1\r\n"
          - closed: client
            hint: This keeps a web page from sending commands in the body of a request.
          - GET key: null
            on: other

  - name: Unknown commands
    cases:
      - name: the error names the command and its arguments
        steps:
          - NOSUCH a b: { error: "ERR unknown command 'NOSUCH', with args beginning with: 'a' 'b' " }
          - PING: +PONG

      - name: $name is no command
        each:
          - [name, word]
          - [an empty name, '""']
          - [the start of a name, PIN]
          - [a name with more letters, PINGS]
          - [a name with a space after it, '"PING "']
          # Not after it: Redis takes that for the name whenever the two happen to share a hash bucket.
          - [a name with a zero byte in it, '"PI\x00NG"']
          - [a command and its subcommand as one argument, '"CLIENT ID"']
          - [a subcommand's full name, client|id]
        steps:
          - send: $word
            expect: -ERR unknown command ...
          - PING: +PONG

      - name: line breaks in $place do not split the error
        each:
          - [place, line]
          - [the name, '"a\r\n+OK"']
          - [an argument, 'NOSUCH "a\r\n+OK"']
          - [a subcommand, 'CLIENT "a\r\n+OK"']
        steps:
          - send: $line
            expect: -ERR unknown ...
          - PING: +PONG
