description_md: |
  A slot moves key by key. Meanwhile its old node serves the keys that it still has and answers `-ASK` for the others.
  The new node serves one command after each `ASKING`. When the slot is handed over, every node answers `-MOVED`.

import: groups.yml

cases:
  - name: every key can be reached while its slot moves
    vars: { early: word, late: word, new: word, values: { words: 3 } }
    steps:
      - use: start a cluster
      - MSET {b}$early $values.0 {b}$late $values.1: +OK
        on: m1
      - PEXPIRE {b}$early 3600000: 1
        on: m1
      - CLUSTER SETSLOT 3300 IMPORTING $m1Id: +OK
        on: m2

      - on: m1
        steps:
          - CLUSTER SETSLOT 3300 MIGRATING $m2Id: +OK
          - MIGRATE 127.0.0.1 $m2.port "" 0 5000 KEYS {b}$early: +OK
          - GET {b}$late: $values.1
            hint: This key has not moved yet.
          - GET {b}$early: &ask { error: { exactly: ASK 3300 127.0.0.1:$m2.port } }
          - SET {b}$new 1: *ask
            hint: New keys of the slot are made on the node that imports it.
          - MGET {b}$early {b}$late: -TRYAGAIN
            hint: Neither node has both keys.

      - on: m2
        pipeline:
          - GET {b}$early: &back { error: { exactly: MOVED 3300 127.0.0.1:$m1.port } }
          - ASKING: +OK
          - GET {b}$early: $values.0
          - GET {b}$early: *back
          - ASKING: +OK
          - SET {b}$new $values.2: +OK
        hint: ASKING holds for the next command alone.

      - MIGRATE 127.0.0.1 $m2.port "" 0 5000 KEYS {b}$late: +OK
        on: m1
      - CLUSTER COUNTKEYSINSLOT 3300: 0
        on: m1
      - CLUSTER SETSLOT 3300 NODE $m2Id: +OK
        on: $node
        each: { node: [m2, m1] }
      - MGET {b}$early {b}$late {b}$new: $values
        on: m2
      - PTTL {b}$early: { between: [3000000, 3600000] }
        on: m2
        hint: A key takes its lifetime along.
      - use: is redirected
        with: { command: "GET {b}$late", slot: 3300, port: $m2.port }
        on: $node
        each: { node: [m1, m3] }
        eventually: 10s
        hint: The new owner takes a higher epoch, so that nodes that were not told believe it.
