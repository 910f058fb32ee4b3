groups:
  # Alice has two channels and Bob one of them. The names are the case's own, so that a server that
  # remembers an earlier case's subscribers fails only the case that is about that.
  two subscribers:
    with: { subscribe: SUBSCRIBE }
    steps:
      - let: { site: word }
      - let: { news: $(site):news, sport: $(site):sport }
      - { $subscribe $news: { push: { length: 3 } }, on: alice }
      - { $subscribe $sport: { push: { length: 3 } }, on: alice }
      - { $subscribe $news: { push: { length: 3 } }, on: bob }

stages:
  - name: $list
    each: &kinds
      - [list, count, command, leave, others]
      - [PUBSUB CHANNELS, PUBSUB NUMSUB, SUBSCRIBE, UNSUBSCRIBE, [PSUBSCRIBE, SSUBSCRIBE]]
      - [PUBSUB SHARDCHANNELS, PUBSUB SHARDNUMSUB, SSUBSCRIBE, SUNSUBSCRIBE, [PSUBSCRIBE, SUBSCRIBE]]
    cases:
      - name: each channel is listed once, in an array
        protocols: [2, 3]
        steps:
          - &subscribe { use: two subscribers, with: { subscribe: $command } }
          - $list: { contains: [$news, $sport] }
          - $list $site*: { unordered: [$news, $sport] }
      - name: a pattern filters the list
        steps:
          - *subscribe
          - $list $(site):n*: [$news]
          - $list $(site):[r-t]por?: [$sport]
          - $list $(site):new: []
      - name: a channel goes with its last subscriber
        steps:
          - *subscribe
          - { $leave $channel: { length: 3 }, on: alice, each: { channel: [$news, $sport] } }
          - $list $site*: [$news]
      - name: a subscription made by $other is not listed
        each: { other: $others }
        steps:
          - { use: two subscribers, with: { subscribe: $other } }
          - $list $site*: []
      - name: a second pattern is refused
        steps:
          - $list a b: -ERR unknown subcommand or wrong number of arguments...

  - name: $count
    each: *kinds
    cases:
      - name: names and counts come as a flat array in the order asked
        protocols: [2, 3]
        steps:
          - *subscribe
          - $count $sport * $news $sport: [$sport, 1, "*", 0, $news, 2, $sport, 1]
      - name: no names give an empty array
        steps:
          - *subscribe
          - $count: []
      - name: a client that has left or gone is not counted
        steps:
          - *subscribe
          - { $leave $news: { length: 3 }, on: bob }
          - $count $news: [$news, 1]
          - close: alice
          - $count $news $sport: [$news, 0, $sport, 0]
            eventually: 2s
      - name: a subscription made by $other is not counted
        each: { other: $others }
        steps:
          - { use: two subscribers, with: { subscribe: $other } }
          - $count $news: [$news, 0]

  - name: PUBSUB NUMPAT
    cases:
      - name: patterns are counted, not their subscribers
        steps:
          - { use: two subscribers, with: { subscribe: PSUBSCRIBE } }
          - { PUBSUB NUMPAT: 2, eventually: 2s }
      - name: a pattern goes with its last subscriber
        steps:
          - { use: two subscribers, with: { subscribe: PSUBSCRIBE } }
          - close: alice
          - { PUBSUB NUMPAT: 1, eventually: 2s }
          - { PUNSUBSCRIBE: [punsubscribe, $news, 0], on: bob }
          - PUBSUB NUMPAT: 0
      - name: channels are not counted
        steps:
          - use: two subscribers
          - { PUBSUB NUMPAT: 0, eventually: 2s }

  - name: PUBSUB HELP
    cases:
      - name: help is an array of simple strings
        steps:
          - PUBSUB HELP: { allOf: [{ not: [] }, { every: { any: simple } }] }
