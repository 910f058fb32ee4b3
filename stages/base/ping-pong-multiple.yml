description_md: |
  A client keeps its connection and sends one command after another. Put a loop around your code: read, answer
  `+PONG\r\n`, and read again. A read that returns no bytes means that the client has left, and ends the loop.

  For now each command is sent only after the reply to the last, so you can take one read for one command.

pointers:
  python: >
    Loop with `while request := connection.recv(4096):`. That ends when `recv` returns `b""`.
  javascript: &javascript >
    You need no loop, since the `"data"` handler runs for each read. Do not call `connection.end()` after a reply.
  typescript: *javascript
  go: >
    Put `Read` and `Write` in a `for` loop, and return when `Read` gives an error. It is `io.EOF` once the client has
    left.
  rust: >
    Put `read` and `write_all` in a `loop`, and leave it when `read` returns `Ok(0)`.
  java: >
    Loop with `while (input.read(buffer) != -1)`. `readLine()` would give you three lines for each `PING`.
  c: &c >
    Loop with `while (recv(connection, buffer, sizeof buffer, 0) > 0)`, and `close` the connection after the loop.
  cpp: *c

cases:
  - name: each PING on a connection gets one PONG
    vars: { more: { integer: [2, 4] } }
    steps:
      - PING: +PONG
      - repeat: 2
        steps:
          - PING: +PONG
            hint: Keep the connection open, and write one reply for each read, however many lines it holds.
      - repeat: $more
        beyondHosted: true
        steps:
          - PING: +PONG
            hint: A client can send any number of commands. Loop until a read returns no bytes.
