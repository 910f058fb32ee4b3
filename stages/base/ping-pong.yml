description_md: |
  Clients and servers speak RESP, a protocol of short lines that each end in `\r\n`. The first byte of a message tells
  its type. A **simple string** is `+`, some text, and `\r\n`.

  `PING` asks whether the server is alive. When a client sends something, answer with these seven bytes:

  ```
  +PONG\r\n
  ```

  The request arrives as `*1\r\n$4\r\nPING\r\n`. You need not understand it yet.

cases:
  - name: PING is answered with PONG
    steps:
      - PING: +PONG
        hint: Write +PONG\r\n once, to the accepted connection. If your language buffers writes, flush them.
