description_md: |
  What comes from a master reaches a replica's clients as any write does: it wakes readers, aborts watchers and
  invalidates tracked keys. A master that becomes a replica can serve no blocked pop, and says so.

import: groups.yml

cases:
  - name: a master's write reaches those who wait for, watch or track the key on a replica
    steps:
      - use: start a pair
      - { connect: $client, to: replica, each: { client: [reader, watcher, tracker] } }
      - { send: XREAD BLOCK 0 STREAMS key $, on: reader }
      - { WATCH key: +OK, on: watcher }
      - { pipeline: [HELLO 3: { any: map }, CLIENT TRACKING ON: +OK, XLEN key: 0], on: tracker }
      - { INFO clients: { info: { blocked_clients: 1 } }, on: replica, eventually: 10s }
      - XADD key 1-0 f a: 1-0
      - { expect: [[key, [[1-0, [f, a]]]]], on: reader, within: 10s }
      - { pipeline: [MULTI: +OK, EXEC: { nil: array }], on: watcher }
      - { expect: { push: [invalidate, [key]] }, on: tracker }

  - name: a master that becomes a replica lets go of its blocked clients
    steps:
      - use: start a data node
        with: { node: $node }
        each: { node: [demoted, master] }
      - { connect: waiter, to: demoted }
      - { send: BLPOP list 0, on: waiter }
      - { INFO clients: { info: { blocked_clients: 1 } }, eventually: 10s }
      - REPLICAOF 127.0.0.1 $master.port: +OK
      - { expect: -UNBLOCKED, on: waiter, within: 10s }
      - { RPUSH list a: 1, on: master }
      - LRANGE list 0 -1: [a]
        eventually: 10s
        hint: A replica that served the pop would differ from its master.
