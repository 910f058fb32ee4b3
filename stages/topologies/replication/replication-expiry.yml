description_md: |
  A master sends lifetimes as absolute times, so that a slow link does not lengthen them. Only the master removes an
  expired key. A replica hides it from clients, and keeps it until the master says so.

import: groups.yml

cases:
  - name: a relative lifetime ends at the same millisecond behind a slow link
    since: 7.0
    steps:
      - use: start a master
      - use: start a replica behind a relay
        with: { delay: 25ms }
      - pipeline:
          - SET set-ex 1 EX 1000: +OK
          - SET set-px 1 PX 1000000: +OK
          - SETEX setex 1000 1: +OK
          - PSETEX psetex 1000000 1: +OK
          - MSET expire 1 pexpire 1 getex 1: +OK
          - EXPIRE expire 1000: 1
          - PEXPIRE pexpire 1000000: 1
          - GETEX getex EX 1000: "1"
      - use: has the data of
        on: replica
        hint: Send SET with PXAT, and PEXPIREAT, in place of the commands that count from now.

  - name: the master removes an expired key from its replica
    steps:
      - use: start a pair
      - pipeline: [SET brief 1 PX 50: +OK, SET lasting 1: +OK]
      - on: replica
        eventually: 10s
        hint: Expire keys that nobody reads too, and send a DEL for each.
        steps:
          - GET lasting: "1"
          - DBSIZE: 1

  - name: a replica hides an expired key, but does not remove it
    vars: { value: word }
    steps:
      - use: start a pair with a relay
      - SET key $value PX 2000: +OK
        mark: set
      - use: replicas confirm
      - hold: link
      - PERSIST key: 1
        before: set + 2000ms
      - GET key: null
        on: replica
        eventually: 10s
      - mend: link
      - GET key: $value
        on: replica
        eventually: 10s
        hint: The master made this key last before it expired. The replica must still have it when that news comes.
