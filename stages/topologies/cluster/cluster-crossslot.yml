description_md: |
  All the keys of a command, a transaction or a script must be in one slot, even where one node has both slots.
  Otherwise the answer is `-CROSSSLOT`, and nothing is written.

import: groups.yml

cases:
  - name: keys of several slots are refused, and keys of one are served
    vars: { one: word, two: word }
    steps:
      - use: start a cluster
      - on: m1
        steps:
          - send: $command
            expect: -CROSSSLOT
            each:
              command:
                - MSET {b}$one 1 {c}$two 2
                - MSET {b}$one 1 {f}$two 2 # {f} is slot 3168, which m1 has too
                - MGET {b}$one {f}$two
                - DEL {b}$one {f}$two
                - RENAME {b}$one {f}$two
                - SUNIONSTORE {b}$one {b}$two {f}$two
                - ZUNIONSTORE {b}$one 2 {b}$two {f}$two
                - XREAD STREAMS {b}$one {f}$two 0 0
                - EVAL "return 1" 2 {b}$one {f}$two
          - pipeline:
              - MULTI: +OK
              - SET {b}$one 1: +QUEUED
              - SET {f}$two 2: { oneOf: [+QUEUED, -CROSSSLOT] }
              - EXEC: { oneOf: [-CROSSSLOT, -EXECABORT] }
          - DBSIZE: 0
            hint: A refused command writes none of its keys.

          - MSET {b}$one {c} {b}$two {a}: +OK
            hint: Only keys have slots. Values do not.
          - MGET {b}$one {b}$two: ["{c}", "{a}"]
          - DEL {b}$one {b}$two: 2
