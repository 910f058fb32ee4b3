groups:
  subscribe:
    with: { count: 1 }
    steps:
      - SUBSCRIBE $channel: [subscribe, $channel, { integer: $count }]
