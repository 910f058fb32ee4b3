description_md: |
  Only a master evicts, and it tells its replicas of each key. It drops a replica for which too much output has piled up,
  and both ends drop a link that has been silent for `repl-timeout`. The replica then syncs again.

import: groups.yml

cases:
  - name: a replica ignores its own maxmemory, and follows the master's evictions
    steps:
      - use: start a pair
      - { CONFIG SET maxmemory-policy allkeys-random: +OK, on: replica }
      - { CONFIG SET maxmemory 1: +OK, on: replica }
      - pipeline: [SET passing 1 EX 1000: +OK, SET lasting 1: +OK]
      - MGET passing lasting: ["1", "1"]
        on: replica
        eventually: 10s
        hint: A replica takes every write of its master, however full its memory is.
      - CONFIG SET maxmemory-policy volatile-random: +OK
      - CONFIG SET maxmemory 1: +OK
      - MGET passing lasting: [null, "1"]
        on: $node
        each: { node: [master, replica] }
        eventually: 10s
        hint: Send a DEL for each key that is evicted.

  - name: a replica beyond the $kind limit of its output buffer is dropped, and catches up
    each:
      - [kind, limits]
      - [hard, 2mb 0 0]
      - [soft, 0 2mb 1]
    steps:
      - use: start a pair
      - CONFIG SET client-output-buffer-limit "replica $limits": +OK
      - use: a write arrives
        on: replica
      - freeze: replica
      # More than the kernel's buffers take.
      - EVAL "for i = 1, 24 do redis.call('SET', KEYS[1], string.rep('a', 1e6)) end" 1 ballast: null
      - eventually: 10s
        steps:
          - SET ballast small: +OK
          - INFO replication: { info: { connected_slaves: 0 } }
      - thaw: replica
      - use: has the data of
        on: replica

  - name: both ends drop a link that is silent for repl-timeout
    steps:
      - use: start a pair with a relay
      - use: a write arrives
        on: replica
      - hold: link
      - { CONFIG SET repl-timeout 1: +OK, on: $node, each: { node: [master, replica] } }
      - INFO replication: { info: { connected_slaves: 0 } }
        eventually: 10s
      - use: link is down
        on: replica
      - { CONFIG SET repl-timeout 60: +OK, on: $node, each: { node: [master, replica] } }
      - mend: link
      - use: a write arrives
        on: replica
