description_md: |
  Publish and subscribe passes messages between clients. A client subscribes to a channel, and then receives whatever
  others publish there. A channel is only a name: it is not a key, and nothing is stored.

  `SUBSCRIBE channel` answers with an array of three items: the bulk string `subscribe`, the channel, and the number of
  channels that this connection now has. That number is an integer: `:`, the digits and `\r\n`. For `SUBSCRIBE news`:

  ```text
  *3\r\n$9\r\nsubscribe\r\n$4\r\nnews\r\n:1\r\n
  ```

cases:
  - name: SUBSCRIBE is confirmed
    vars: { channel: word }
    steps:
      - SUBSCRIBE $channel: [subscribe, $channel, 1]
        hint: The first two items are bulk strings, with "subscribe" in lower case. The third is an integer.

  - name: SUBSCRIBE needs a channel, whose name is any bytes
    level: strict
    vars: { channel: "Żółw\r\n\0" }
    steps:
      - SUBSCRIBE: -ERR wrong number of arguments
      - send: Subscribe $channel
        expect: [subscribe, $channel, 1]
        split: bytes
