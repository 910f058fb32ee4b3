description_md: |
  Clients and servers speak RESP, a protocol of short lines that each end in `\r\n`. The first byte of a message tells
  its type. A **simple string** is `+`, some text, and `\r\n`.

  `PING` asks whether the server is alive. When a client sends something, answer with these seven bytes:

  ```
  +PONG\r\n
  ```

  The request arrives as `*1\r\n$4\r\nPING\r\n`. You need not understand it yet.

pointers:
  python: >
    `connection.recv(4096)` waits for the request, and `connection.sendall(b"+PONG\r\n")` answers it. Sockets take
    bytes, so mind the `b`.
  javascript: >
    A request arrives as an event: `connection.on("data", ...)`. Answer inside that handler, with
    `connection.write("+PONG\r\n")`.
  typescript: >
    A request arrives as an event: `connection.on("data", ...)` hands you a `Buffer`. Answer inside that handler, with
    `connection.write("+PONG\r\n")`.
  go: >
    `connection.Read(buffer)` waits for the request, and `connection.Write([]byte("+PONG\r\n"))` answers it. Use
    double quotes: between backquotes, `\r\n` is four characters.
  rust: >
    `connection.read(&mut buffer)` waits for the request, and `connection.write_all(b"+PONG\r\n")` answers it. They
    need the traits `std::io::Read` and `std::io::Write` in scope.
  java: >
    `getInputStream().read(buffer)` waits for the request, and `getOutputStream().write("+PONG\r\n".getBytes())`
    answers it. Avoid `println`, which adds a line end of its own.
  c: >
    `recv(connection, buffer, sizeof buffer, 0)` waits for the request, and `send(connection, "+PONG\r\n", 7, 0)`
    answers it. `sizeof` of the text would also count its closing zero byte.
  cpp: >
    `recv(connection, buffer, sizeof buffer, 0)` waits for the request. Put the reply in a `std::string`, and answer
    with `send(connection, reply.data(), reply.size(), 0)`.

cases:
  - name: PING is answered with PONG
    steps:
      - PING: +PONG
        hint: Write +PONG\r\n once, to the accepted connection. If your language buffers writes, flush them.
