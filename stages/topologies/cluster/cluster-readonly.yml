description_md: |
  A replica redirects to its master. After `READONLY` it serves reads of its master's slots to that connection, until
  `READWRITE`.

import: groups.yml

cases:
  - name: a replica serves reads only after READONLY
    vars: { key: word, value: word }
    steps:
      - use: start a cluster with a replica of m1
      - use: write through to the replica
      - on: replica
        steps:
          - &redirected
            use: is redirected
            with: { command: "GET {b}$key", slot: 3300, port: $m1.port }
          - READONLY: +OK
          - GET {b}$key: $value
          - use: is redirected
            with: { command: "SET {b}$key 1", slot: 3300, port: $m1.port }
            hint: Writes still go to the master.
          - use: is redirected
            with: { command: "GET {c}$key", slot: 7365, port: $m2.port }
            hint: This slot is another master's.

      - connect: another
        to: replica
      - steps: [*redirected]
        on: another
        hint: READONLY holds for one connection.
      - on: replica
        steps:
          - READWRITE: +OK
          - *redirected
