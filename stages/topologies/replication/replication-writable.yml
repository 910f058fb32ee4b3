description_md: |
  No master knows of the lifetimes that a writable replica gives to keys, so the replica must remove those keys itself.
  The master's lifetimes are still the master's to end.

import: groups.yml

cases:
  - name: a writable replica expires its own keys, unread and in every database, and no others
    steps:
      - use: start a master
      - use: start a replica behind a relay
        with: { args: [--replica-read-only, no] }
      - SET shared 1 PX 1000: +OK
        mark: set
      - use: replicas confirm
      - hold: link
        before: set + 1000ms
      - on: replica
        steps:
          - pipeline: [SET lasting 1 EX 1000: +OK, SET spared 1 PX 200000: +OK, PERSIST spared: 1]
          - pipeline: [SELECT 9: +OK, SET brief 1 PX 50: +OK, RPUSH list a: 1, PEXPIRE list 50: 1]
          - DBSIZE: 0
            eventually: 10s
            hint: Keep track of the keys whose lifetime a client of the replica has set.
          - SELECT 0: +OK
          - { GET shared: null, eventually: 10s }
          - wait: 200ms
          - DBSIZE: 3
            hint: The master has not said that its key is gone, so it is only hidden.

  - name: a write on a replica does not build on a key that has expired
    steps:
      - use: start a master
      - use: start a replica
        with: { node: replica, args: [--replica-read-only, no] }
      - on: replica
        steps:
          - pipeline: [SET counter 7 PX 1: +OK, SADD set a: 1, PEXPIRE set 1: 1]
          - wait: 3ms
          - pipeline: [INCR counter: 1, TTL counter: -1, SUNIONSTORE copy set: 0, SADD set a: 1]
