description_md: |
  A client keeps its connection and sends one command after another. Put a loop around your code: read, answer
  `+PONG\r\n`, and read again. A read that returns no bytes means that the client has left, and ends the loop.

  For now each command is sent only after the reply to the last, so you can take one read for one command.

cases:
  - name: each PING on a connection gets one PONG
    vars: { more: { integer: [2, 5] } }
    steps:
      - PING: +PONG
      - repeat: $more
        steps:
          - PING: +PONG
            hint: Keep the connection open, and write one reply for each read, however many lines it holds.
