description_md: |
  A subscriber reads nothing but arrays, so in subscribed mode `PING` answers with one too. It holds the bulk strings
  `pong` and an empty one:

  ```text
  *2\r\n$4\r\npong\r\n$0\r\n\r\n
  ```

  Other connections still get `+PONG\r\n`.

import: groups.yml

cases:
  - name: PING answers a subscriber with an array
    vars: { channel: word }
    steps:
      - use: subscribe
        on: alice
      - PING: [pong, ""]
        on: alice
        hint: In subscribed mode the reply is an array of "pong", in lower case, and an empty bulk string.
      - PING: +PONG
        on: bob
        hint: A connection that has not subscribed gets the usual reply.

  - name: a subscriber's PING returns its message
    level: strict
    vars: { channel: word, message: word }
    steps:
      - use: subscribe
      - send: ping $message
        expect: [pong, $message]
        hint: If PING has an argument, that takes the place of the empty string.
