description_md: |
  A node serves the keys of its own slots. For any other it answers `-MOVED`, with the slot and the address of the master
  that has it, and does nothing else.

import: groups.yml

cases:
  - name: each node serves its own slots and redirects the others
    vars: { value: word }
    steps:
      - use: start a cluster
      # The keys of the first and the last slot of each master.
      - each:
          - [key, slot, owner, others]
          - [afps, 0, m1, [m2, m3]]
          - [gue, 5460, m1, [m2, m3]]
          - [alad, 5461, m2, [m1, m3]]
          - [bxv, 10922, m2, [m1, m3]]
          - [aaeo, 10923, m3, [m1, m2]]
          - [hia, 16383, m3, [m1, m2]]
        steps:
          - SET $key $value: +OK
            on: $owner
          - use: is redirected
            with: { command: $command, slot: $slot, port: $owner.port }
            on: $other
            each: { other: $others, command: [GET $key, SET $key wrong] }
          - GET $key: $value
            on: $owner
      - DBSIZE: 2
        on: $node
        each: { node: [m1, m2, m3] }
        hint: A node counts its own keys alone, and does not carry out what it redirects.

  - name: a redirected command spoils its transaction, but a message reaches every node
    vars: { key: word, message: word }
    steps:
      - use: start a cluster
      - on: m1
        pipeline:
          - MULTI: +OK
          - SET {c}$key 1: -MOVED
          - EXEC: -EXECABORT
      - { SUBSCRIBE $key: [subscribe, $key, 1], on: m3 }
      - { PUBLISH $key $message: { any: integer }, on: m1 }
      - { expect: [message, $key, $message], on: m3 }
