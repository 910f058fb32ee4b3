description_md: |
  A client that waits for a key, or is subscribed to a shard channel, would wait for ever once its slot has left the node.
  So a blocked client is redirected, and a subscriber is unsubscribed. Those of other slots go on waiting.

import: groups.yml
since: "7.0"

cases:
  - name: those who wait in a slot are told when it moves, and no others
    steps:
      - use: start a cluster
      - { connect: $client, to: m1, each: { client: [popper, mover, sorted, reader, bystander, subscriber] } }
      - each: &waiters
          - [client, line]
          - [popper, "BLPOP {b}list 0"]
          - [mover, "BLMOVE {b}from {b}to LEFT LEFT 0"]
          - [sorted, "BZMPOP 0 1 {b}zset MIN"]
          - [reader, "XREAD BLOCK 0 STREAMS {b}stream $"]
        send: $line
        on: $client
      # The slot of gue stays on m1.
      - { send: BLPOP gue 0, on: bystander }
      - on: subscriber
        steps:
          - SSUBSCRIBE gue: [ssubscribe, gue, 1]
          - SSUBSCRIBE b: [ssubscribe, b, 2]
      - SSUBSCRIBE b: &back { error: { exactly: MOVED 3300 127.0.0.1:$m1.port } }
        on: m2
      - { SPUBLISH b hello: *back, on: m2 }
      - { INFO clients: { info: { blocked_clients: 5 } }, on: m1, eventually: 10s }

      - { CLUSTER SETSLOT 3300 IMPORTING $m1Id: +OK, on: m2 }
      - { CLUSTER SETSLOT 3300 MIGRATING $m2Id: +OK, on: m1 }
      - { SPUBLISH b early: 1, on: m1, hint: A channel stays with the old node until the slot is handed over. }
      - { expect: [smessage, b, early], on: subscriber }
      - { CLUSTER SETSLOT 3300 NODE $m2Id: +OK, on: $node, each: { node: [m2, m1] } }

      - expect: { error: { exactly: MOVED 3300 127.0.0.1:$m2.port } }
        on: $client
        each: *waiters
        within: 10s
      - { expect: [sunsubscribe, b, 1], on: subscriber, within: 10s }
      - { pipeline: [SPUBLISH gue late: 1, RPUSH gue a: 1], on: m1 }
      - { expect: [smessage, gue, late], on: subscriber }
      - { SUNSUBSCRIBE gue: [sunsubscribe, gue, 0], on: subscriber }
      - { expect: [gue, a], on: bystander }

      - { send: BLPOP gue 0, on: bystander }
      - { INFO clients: { info: { blocked_clients: 1 } }, on: m1, eventually: 10s }
      - { CLUSTER DELSLOTS 5460: +OK, on: m1 }
      - { expect: -CLUSTERDOWN, on: bystander, within: 10s, hint: Its slot is now served by nobody. }
