description_md: |
  `PUBLISH` now also sends the message to every subscriber of the channel, though they have asked for nothing. Each gets
  an array of three bulk strings: `message`, the channel and the text. For `PUBLISH news hi`:

  ```text
  *3\r\n$7\r\nmessage\r\n$4\r\nnews\r\n$2\r\nhi\r\n
  ```

  One client's command now writes to other clients' sockets. If you use threads, make sure that two of them cannot write
  to one socket at the same time.

import: groups.yml

cases:
  - name: a message reaches the subscribers of its channel
    vars: { busy: word, quiet: word, messages: { words: 2 } }
    steps:
      - use: subscribe
        each:
          - [client, name]
          - [alice, $busy]
          - [bob, $busy]
          - [carol, $quiet]
        with: { channel: $name }
        on: $client
      - PUBLISH $busy $messages.0: 2
      - expect: [message, $busy, $messages.0]
        each: { client: [alice, bob] }
        on: $client
        hint:
          - { failure: timeout, say: Write the message to every subscriber's socket straight away. They send nothing to ask for it. }
          - A message is an array of three bulk strings, "message", the channel and the text.
      - PUBLISH $quiet $messages.1: 1
      - expect: [message, $quiet, $messages.1]
        on: carol
        hint: A subscriber gets the messages of its own channels, and no others.
      - silence: 10ms
        each: { client: [alice, bob] }
        on: $client
        hint: A subscriber gets the messages of its own channels, each of them once.

  - name: messages are any bytes, and keep their order
    level: strict
    vars: { channel: word, empty: "", text: "żółw\r\n\0", binary: { bytes: 64 }, large: { letters: 1048576 } }
    steps:
      - use: subscribe
        on: alice
      - pipeline:
          - PUBLISH $channel $empty: 1
          - PUBLISH $channel $text: 1
          - PUBLISH $channel $binary: 1
      - expect: [message, $channel, $message]
        each: { message: [$empty, $text, $binary] }
        on: alice
        hint: Deliver messages in the order of publishing, and count their lengths in bytes.
      - send: PUBLISH $channel $large
      - expect: [message, $channel, $large]
        on: alice
        hint: A socket may take only part of a large write. Send the rest when it is ready.
      - expect: 1

  - name: a message reaches 200 subscribers
    level: strict
    vars: { channel: word, message: word }
    steps:
      - repeat: 200
        together: true
        steps:
          - use: subscribe
            on: client$i
      - PUBLISH $channel $message: 200
      - repeat: 200
        steps:
          - expect: [message, $channel, $message]
            on: client$i
