import: groups.yml

stages:
  - name: XREAD
    cases:
      - name: streams come as an array of pairs, or in RESP3 as a map
        protocols: [2, 3]
        steps:
          - XADD s 1-0 f a: 1-0
          - XADD t 2-0 f b: 2-0
          - XREAD STREAMS t s 0 0:
              byProtocol:
                - [[t, [&b [2-0, [f, b]]]], [s, [&a [1-0, [f, a]]]]]
                - { map: { t: [*b], s: [*a] } }
      - name: $arguments returns the entries after the ID
        each:
          - [arguments, entries]
          - [STREAMS s 0, [*a, *b, &c [3-0, [f, c]]]]
          - [STREAMS s 1-0, [*b, *c]]
          - [STREAMS s 2, [*c]]
          - [STREAMS s 1-18446744073709551615, [*b, *c]]
          - [count 1 streams s 1, [*b]]
          - [COUNT 0 STREAMS s 1, [*b, *c]]
          - [COUNT -1 STREAMS s 1, [*b, *c]]
          - [BLOCK 0 COUNT 1 STREAMS s 0, [*a]]
          - [STREAMS missing s 0 2, [*c]]
          - [BLOCK 0 STREAMS missing s $ 2, [*c]]
        steps:
          - use: three entries
          - XREAD $arguments: [[s, $entries]]
      - name: an ID without a sequence means sequence 0
        steps:
          - XADD s 1-1 f v: 1-1
          - XREAD STREAMS s 1: [[s, [[1-1, [f, v]]]]]
      - name: nothing new gives the null array
        protocols: [2, 3]
        steps:
          - use: three entries
          - XREAD STREAMS $position: { nil: array }
            each: { position: [s 3-0, s $, missing 0, s 18446744073709551615-18446744073709551615] }
      - name: deleted entries are nothing new
        steps:
          - use: three entries
          - XDEL s 3-0: 1
          - XREAD STREAMS s 2-0: { nil: array }
      - name: COUNT applies to each stream, also to one named twice
        steps:
          - use: three entries
          - XREAD COUNT 1 STREAMS s s 0 2: [[s, [*a]], [s, [*c]]]
      - name: a stream may be named like an option
        steps:
          - XADD COUNT 1-0 f a: 1-0
          - XREAD STREAMS COUNT 0: [[COUNT, [*a]]]
      - name: + reads the last entry, whatever the COUNT
        since: 7.4
        steps:
          - use: three entries
          - XREAD COUNT 5 STREAMS s +: [[s, [*c]]]
          - XREAD BLOCK 0 STREAMS missing s + +: [[s, [*c]]]
          - XREAD STREAMS missing +: { nil: array }
      - name: + passes over a deleted last entry
        since: 8.0
        steps:
          - use: three entries
          - XDEL s 3-0: 1
          - XREAD STREAMS s +: [[s, [*b]]]
      - name: a wrong type in any position is refused at once
        steps:
          - use: three entries
          - SET k v: +OK
          - XREAD STREAMS s k 0 0: &wrongType -WRONGTYPE Operation against a key holding the wrong kind of value
          - XREAD BLOCK 0 STREAMS missing k $ $: *wrongType
      - name: XREAD $arguments is refused
        each:
          - [arguments, message]
          - [STREAMS s t 0, Unbalanced...]
          - [COUNT 1 s 0, syntax error]
          - [COUNT 1 BLOCK 1, syntax error]
          - [COUNT x STREAMS s 0, value is not an integer or out of range]
          - [STREAMS s x, Invalid stream ID specified as stream command argument]
          - [STREAMS s -, Invalid stream ID specified as stream command argument]
          - [STREAMS s (1, Invalid stream ID specified as stream command argument]
          - [STREAMS s >, The > ID can be specified only when calling XREADGROUP using the GROUP <group> <consumer> option.]
          - [GROUP g c STREAMS s 0, The GROUP option is only supported by XREADGROUP. You called XREAD instead.]
          - [NOACK STREAMS s 0, The NOACK option is only supported by XREADGROUP. You called XREAD instead.]
        steps:
          - XREAD $arguments: -ERR $message

  - name: XREADGROUP
    cases:
      - name: streams come as an array of pairs, or in RESP3 as a map
        protocols: [2, 3]
        steps:
          - use: a new group
          - XREADGROUP GROUP g alice COUNT 1 STREAMS s $id: { byProtocol: [[[s, [*a]]], { map: { s: [*a] } }] }
            each: { id: [">", 0] }
          - XREADGROUP GROUP g bob STREAMS s 0: { byProtocol: [[[s, []]], { map: { s: [] } }] }
      - name: each entry goes to one consumer, and then there is the null array
        steps:
          - use: two pending
          - XREADGROUP GROUP g bob STREAMS s >: [[s, [*c]]]
          - XREADGROUP GROUP g alice STREAMS s >: { nil: array }
      - name: each group gets every entry
        steps:
          - use: two pending
          - XGROUP CREATE s other 0: +OK
          - XREADGROUP group other alice count 0 streams s >: [[s, [*a, *b, *c]]]
      - name: $arguments reads the consumer's own pending entries
        each:
          - [arguments, entries]
          - [alice STREAMS s 0, [*a, *b]]
          - [alice STREAMS s 1-0, [*b]]
          - [alice COUNT 1 STREAMS s 0, [*a]]
          - [alice STREAMS s 2-0, []]
          - [alice BLOCK 0 STREAMS s 9, []]
          - [ALICE STREAMS s 0, []]
        steps:
          - use: two pending
          - XREADGROUP GROUP g $arguments: [[s, $entries]]
          - XREADGROUP GROUP g bob STREAMS s >: [[s, [*c]]]
      - name: reading a pending entry again counts as a delivery
        steps:
          - use: two pending
          - XREADGROUP GROUP g alice COUNT 1 STREAMS s 0: [[s, [*a]]]
          - XPENDING s g - + 10: [[1-0, alice, &idle { any: integer }, 2], [2-0, alice, *idle, 1]]
      - name: a pending entry removed by $removal has null for its fields
        each: { removal: [XDEL s 1-0, XTRIM s MAXLEN 2] }
        protocols: [2, 3]
        steps:
          - use: a new group
          - XREADGROUP GROUP g alice COUNT 2 STREAMS s >: { any: map }
          - $removal: 1
          - XREADGROUP GROUP g alice STREAMS s 0:
              byProtocol: [[[s, &history [[1-0, { nil: array }], *b]]], { map: { s: *history } }]
      - name: an entry deleted before delivery is passed over
        steps:
          - use: a new group
          - XDEL s 1-0: 1
          - XREADGROUP GROUP g alice COUNT 1 STREAMS s >: [[s, [*b]]]
      - name: NOACK moves the group on and leaves nothing pending
        steps:
          - use: a new group
          - XREADGROUP GROUP g alice NOACK COUNT 2 STREAMS s >: [[s, [*a, *b]]]
          - XREADGROUP GROUP g alice STREAMS s 0: [[s, []]]
          - XREADGROUP GROUP g alice STREAMS s >: [[s, [*c]]]
      - name: a stream with nothing new is left out, but not an empty history
        steps:
          - use: two pending
          - XGROUP CREATE t g $ MKSTREAM: +OK
          - XREADGROUP GROUP g alice STREAMS t s > >: [[s, [*c]]]
          - XREADGROUP GROUP g alice STREAMS t s 0 >: [[t, []]]
      - name: reading an empty history creates the consumer
        steps:
          - use: a new group
          - XREADGROUP GROUP g alice STREAMS s 0: [[s, []]]
          - XGROUP CREATECONSUMER s g alice: 0
      - name: finding nothing new creates the consumer
        since: 7.2
        steps:
          - XGROUP CREATE s g $ MKSTREAM: +OK
          - XREADGROUP GROUP g alice STREAMS s >: { nil: array }
          - XGROUP CREATECONSUMER s g alice: 0
      - name: group and consumer names are binary safe
        steps:
          - XADD s 1-0 f a: 1-0
          - XGROUP CREATE s "g\x00" 0: +OK
          - XREADGROUP GROUP "g\x00" "c\x00a" STREAMS s >: [[s, [*a]]]
          - XREADGROUP GROUP "g\x00" "c\x00b" STREAMS s 0: [[s, []]]
      - name: $arguments is refused at once and delivers nothing
        each:
          - [arguments, error]
          - [none c STREAMS s >, -NOGROUP No such key 's' or consumer group 'none' in XREADGROUP with GROUP option]
          - [G c STREAMS s 0, -NOGROUP No such key 's' or consumer group 'G' in XREADGROUP with GROUP option]
          - [g c BLOCK 0 STREAMS none >, -NOGROUP No such key 'none' or consumer group 'g' in XREADGROUP with GROUP option]
          - [g c STREAMS s none > >, -NOGROUP No such key 'none' or consumer group 'g' in XREADGROUP with GROUP option]
          - [g c STREAMS s k > >, *wrongType]
          - [g c STREAMS s $, -ERR The $ ID is meaningless in the context of XREADGROUP...]
          - [g c STREAMS s s > x, -ERR Invalid stream ID specified as stream command argument]
          - [g c STREAMS s s >, -ERR Unbalanced...]
          - [g c COUNT x STREAMS s >, -ERR value is not an integer or out of range]
          - [g c JUSTID STREAMS s >, -ERR syntax error]
        steps:
          - use: a new group
          - SET k v: +OK
          - XREADGROUP GROUP $arguments: $error
          - XREADGROUP GROUP g alice COUNT 1 STREAMS s >: [[s, [*a]]]
      - name: GROUP is required
        steps:
          - XREADGROUP COUNT 1 NOACK STREAMS s 0: -ERR Missing GROUP option for XREADGROUP
