description_md: |
  `UNSUBSCRIBE channel` ends one subscription: the connection gets no more of that channel's messages, and `PUBLISH` no
  longer counts it. Its other channels carry on.

  The reply is like that of `SUBSCRIBE`: the bulk string `unsubscribe`, the channel, and the number of channels that the
  connection has left. It has the same form if the connection was not subscribed to that channel.

import: groups.yml

cases:
  - name: UNSUBSCRIBE stops the messages of one channel
    vars: { shared: word, own: word, unknown: word, messages: { words: 3 } }
    steps:
      - SUBSCRIBE $own: [subscribe, $own, 1]
        on: alice
      - SUBSCRIBE $shared: [subscribe, $shared, 2]
        on: alice
      - SUBSCRIBE $shared: [subscribe, $shared, 1]
        on: bob
      - SUBSCRIBE $unknown: [subscribe, $unknown, 2]
        on: bob
      - PUBLISH $shared $messages.2: 2
      - expect: [message, $shared, $messages.2]
        each: { client: [alice, bob] }
        on: $client
        hint: A connection with several channels gets the messages of each.
      - UNSUBSCRIBE $shared: [unsubscribe, $shared, 1]
        on: alice
        hint: UNSUBSCRIBE is allowed in subscribed mode. Its number counts the channels that the connection has left.
      - PUBLISH $shared $messages.0: 1
        hint: Take the connection out of the channel's subscribers, and leave the others in.
      - expect: [message, $shared, $messages.0]
        on: bob
        hint: The channel's other subscribers still get its messages.
      - silence: 10ms
        on: alice
        hint: A connection that has left a channel gets no more of its messages.
      - steps:
          - UNSUBSCRIBE $unknown: [unsubscribe, $unknown, 1]
            on: alice
            hint: For a channel that the connection never joined, the reply has the same form and the count stays.
          - PUBLISH $own $messages.1: 1
            hint: The connection's other channels carry on.
          - expect: [message, $own, $messages.1]
            on: alice
            hint: The connection's other channels carry on.
          - UNSUBSCRIBE $own: [unsubscribe, $own, 0]
            on: alice
            hint: After the last channel, the number is 0.
        beyondHosted: true

  - name: leaving the last channel ends subscribed mode
    level: strict
    vars: { channel: word, value: word }
    steps:
      - use: subscribe
      - send: unsubscribe $channel
        expect: [unsubscribe, $channel, 0]
      - ECHO $value: $value
        hint: A connection is in subscribed mode only while it has a channel.
      - PING: +PONG

  - name: UNSUBSCRIBE without a channel leaves them all
    level: strict
    vars: { channels: { words: 2 } }
    steps:
      - SUBSCRIBE $channels.0: [subscribe, $channels.0, 1]
      - SUBSCRIBE $channels.1: [subscribe, $channels.1, 2]
      - UNSUBSCRIBE: [unsubscribe, { oneOf: [$channels.0, $channels.1] }, 1]
        save: first
        hint: Send one confirmation for each channel, in any order.
      - expect: [unsubscribe, { allOf: [{ oneOf: [$channels.0, $channels.1] }, { not: $first.1 }] }, 0]
      - UNSUBSCRIBE: [unsubscribe, null, 0]
        hint: With no channel to leave, the one confirmation has null in place of a name.
