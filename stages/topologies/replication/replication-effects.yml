description_md: |
  Some commands would do something else if a replica ran them again: they draw by chance, read the clock, or wait.
  The master sends what they did: `SREM` for `SPOP`, `XADD` with its ID, `LPOP` for `BLPOP`, a script's writes.

import: groups.yml

cases:
  - name: a replica ends up with the master's result of $what
    each:
      - what: SPOP
        writes:
          - SADD set $members: 60
          - SPOP set: { any: bulk }
          - SPOP set 5: { length: 5 }
          - SPOP set 45: { length: 45 }
      - what: XADD with the clock
        writes:
          - XADD stream * n 1: { any: bulk }
          - XADD stream MAXLEN ~ 1 * n 2: { any: bulk }
      - what: a script
        writes:
          - SADD set $members: 60
          - EVAL "return redis.call('RPUSH', KEYS[1], unpack(redis.call('TIME')))" 1 times: 2
          - EVAL "return redis.call('SET', KEYS[1], redis.call('SRANDMEMBER', KEYS[2]))" 2 drawn set: +OK
      - what: a blocked pop
        writes:
          - { connect: waiter, to: master }
          - { send: BLPOP list 0, on: waiter }
          - { INFO clients: { info: { blocked_clients: 1 } }, eventually: 10s }
          - RPUSH list a b: 2
          - { expect: [list, a], on: waiter }
    vars: { members: { integers: [60, 1, 100000] } }
    steps:
      - use: start a master
      - use: start a replica behind a relay
        with: { delay: 5ms }
      - $writes
      # Without this, the two might be compared while they happen to agree.
      - SET done 1: +OK
      - use: has the data of
        on: replica
