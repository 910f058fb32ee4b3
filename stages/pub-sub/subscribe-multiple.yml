description_md: |
  A connection can subscribe to more channels, with one `SUBSCRIBE` after another. The number in each reply counts the
  different channels of that connection: subscribing to one again leaves it as it is, and other connections do not
  affect it.

import: groups.yml

cases:
  - name: each connection counts its own channels
    vars: { channels: { words: 3 } }
    steps:
      - repeat: 3
        each: { client: [alice, bob] }
        steps:
          - use: subscribe
            with: { channel: "$(at(channels, i - 1))", count: $i }
            on: $client
            hint: Keep a set of channels for each connection, and answer with its size.
      - use: subscribe
        with: { channel: $channels.0, count: 3 }
        on: alice
        beyondHosted: true
        hint: A channel that the connection has already is not counted twice.

  - name: one SUBSCRIBE can name several channels
    level: strict
    vars: { channel: word }
    steps:
      - SUBSCRIBE $channel $(upper(channel)): [subscribe, $channel, 1]
      - expect: [subscribe, $(upper(channel)), 2]
        hint: Each channel gets a confirmation of its own. Names that differ in letter case are different channels.
