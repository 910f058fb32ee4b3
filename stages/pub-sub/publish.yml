description_md: |
  `PUBLISH channel message` answers with the number of connections that are subscribed to the channel, as an integer.
  That is `:0\r\n` if there are none.

  So the server needs to find the subscribers of a channel, across all connections. Delivering the message to them is
  the next stage.

cases:
  - name: PUBLISH counts the channel's subscribers
    vars: { quiet: word, busy: word, empty: word, message: word }
    steps:
      - SUBSCRIBE $channel: [subscribe, $channel, 1]
        each:
          - [client, channel]
          - [alice, $quiet]
          - [bob, $busy]
          - [carol, $busy]
        on: $client
        ignoreRest: true
        lenient: The message may or may not be delivered yet.
      - PUBLISH $quiet $message: 1
        hint: Count the connections that subscribed to this channel, not all subscribers.
      - PUBLISH $busy $message: 2
        hint: A channel can have several subscribers.
      - beyondHosted: true
        steps:
          - PUBLISH $empty $message: 0
            hint: A channel that nobody subscribed to has 0 subscribers.
          - hint: A connection that subscribes twice is still one subscriber, with one channel.
            steps:
              - repeat: 2
                steps:
                  - SUBSCRIBE $empty: [subscribe, $empty, 1]
                    on: dave
                    ignoreRest: true
              - PUBLISH $empty $message: 1

  - name: a subscriber counts once, and only while it is connected
    level: strict
    vars: { channel: word, message: word }
    steps:
      - repeat: 2
        steps:
          - SUBSCRIBE $channel: [subscribe, $channel, 1]
            on: alice
            ignoreRest: true
            lenient: The message may or may not be delivered yet.
      - PUBLISH $channel: -ERR wrong number of arguments
      - send: publish $channel $message
        expect: 1
        hint: Subscribing again does not add the connection a second time.
      - close: alice
      - PUBLISH $channel $message: 0
        eventually: 2s
        hint: When a connection closes, take it out of all its channels.
