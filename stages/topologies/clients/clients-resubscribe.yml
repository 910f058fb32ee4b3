description_md: |
  When its connection breaks, a library connects again, repeats its handshake and subscribes to what it had. The old
  connection's subscriptions must be gone by then, or else messages are counted, and buffered, for nobody.

import: groups.yml

groups:
  ioredis subscribes:
    - use: ioredis connects
    - pipeline: [subscribe news sport, psubscribe alert*]
    - expect: { push: [subscribe, news, 1] }
    - expect: { push: [subscribe, sport, 2] }
    - expect: { push: [psubscribe, alert*, 3] }

  node-redis subscribes:
    - use: node-redis connects and subscribes
    - expect: { push: [psubscribe, alert*, 1] }
    - expect: { push: [subscribe, news, 2] }
    - expect: { push: [subscribe, sport, 3] }

cases:
  - name: $library subscribes again after a cut
    each: { library: [ioredis, node-redis] }
    vars: { message: word }
    steps:
      - use: require a password
      - use: $library subscribes
        on: broken
      - close: broken
      - PUBLISH $channel lost: 0
        on: admin
        each: { channel: [news, alerts] }
        eventually: 2s
        hint: A closed connection has no subscriptions.

      - use: $library subscribes
        on: app
      - PUBLISH $channel $message: 1
        on: admin
        each: { channel: [sport, alerts] }
      - { expect: { push: [message, sport, $message] }, on: app }
      - { expect: { push: [pmessage, alert*, alerts, $message] }, on: app }

  - name: a subscriber in RESP2 is kept alive with PING, and is dropped by CLIENT KILL
    steps:
      - { SUBSCRIBE news: [subscribe, news, 1], on: app }
      - { PING: [pong, ""], on: app }
      - { CLIENT KILL TYPE pubsub: 1, on: admin }
      - closed: app
      - { SUBSCRIBE news: [subscribe, news, 1], on: app }
      - { PUBLISH news again: 1, on: admin }
      - { expect: [message, news, again], on: app }
