groups:
  # Alice has news and sport, and Bob has news.
  two subscribers:
    with: { subscribe: SUBSCRIBE }
    steps:
      - { $subscribe news: { push: { length: 3 } }, on: alice }
      - { $subscribe sport: { push: { length: 3 } }, on: alice }
      - { $subscribe news: { push: { length: 3 } }, on: bob }

stages:
  - name: $list
    each: &kinds
      - [list, count, subscribe, leave, others]
      - [PUBSUB CHANNELS, PUBSUB NUMSUB, SUBSCRIBE, UNSUBSCRIBE, [PSUBSCRIBE, SSUBSCRIBE]]
      - [PUBSUB SHARDCHANNELS, PUBSUB SHARDNUMSUB, SSUBSCRIBE, SUNSUBSCRIBE, [PSUBSCRIBE, SUBSCRIBE]]
    cases:
      - name: each channel is listed once, in an array
        protocols: [2, 3]
        steps:
          - $list: []
          - { use: two subscribers, with: { subscribe: $subscribe } }
          - $list: { unordered: [news, sport] }
      - name: a pattern filters the list
        steps:
          - { use: two subscribers, with: { subscribe: $subscribe } }
          - $list n*: [news]
          - $list [r-t]por?: [sport]
          - $list new: []
      - name: a channel goes with its last subscriber
        steps:
          - { use: two subscribers, with: { subscribe: $subscribe } }
          - { $leave $channel: { length: 3 }, on: alice, each: { channel: [news, sport] } }
          - $list: [news]
      - name: a subscription made by $other is not listed
        each: { other: $others }
        steps:
          - { $other news: { length: 3 }, on: alice }
          - $list: []
      - name: a second pattern is refused
        steps:
          - $list a b: -ERR unknown subcommand or wrong number of arguments...

  - name: $count
    each: *kinds
    cases:
      - name: names and counts come as a flat array in the order asked
        protocols: [2, 3]
        steps:
          - { use: two subscribers, with: { subscribe: $subscribe } }
          - $count sport n* news sport: [sport, 1, n*, 0, news, 2, sport, 1]
      - name: no names give an empty array
        steps:
          - { use: two subscribers, with: { subscribe: $subscribe } }
          - $count: []
      - name: a client that has left or gone is not counted
        steps:
          - { use: two subscribers, with: { subscribe: $subscribe } }
          - { $leave news: { length: 3 }, on: bob }
          - $count news: [news, 1]
          - close: alice
          - { $count news sport: [news, 0, sport, 0], eventually: 2s }
      - name: a subscription made by $other is not counted
        each: { other: $others }
        steps:
          - { $other news: { length: 3 }, on: alice }
          - $count news: [news, 0]

  - name: PUBSUB NUMPAT
    cases:
      - name: patterns are counted, not their subscribers
        steps:
          - PUBSUB NUMPAT: 0
          - { use: two subscribers, with: { subscribe: PSUBSCRIBE } }
          - PUBSUB NUMPAT: 2
      - name: a pattern goes with its last subscriber
        steps:
          - { use: two subscribers, with: { subscribe: PSUBSCRIBE } }
          - close: alice
          - { PUBSUB NUMPAT: 1, eventually: 2s }
          - { PUNSUBSCRIBE: [punsubscribe, news, 0], on: bob }
          - PUBSUB NUMPAT: 0
      - name: channels are not counted
        steps:
          - use: two subscribers
          - PUBSUB NUMPAT: 0

  - name: PUBSUB HELP
    cases:
      - name: help is an array of simple strings
        steps:
          - PUBSUB HELP: { allOf: [{ begins: [{ simple: { starts: PUBSUB } }] }, { every: { any: simple } }] }

  - name: PUBSUB
    cases:
      - name: an unknown subcommand is refused
        steps:
          - PUBSUB NOPE: -ERR unknown subcommand 'NOPE'. Try PUBSUB HELP.
