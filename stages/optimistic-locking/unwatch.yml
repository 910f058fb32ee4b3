description_md: |
  `UNWATCH` makes its connection forget all the keys that it watches, and any write to them so far. It takes no
  arguments and always answers `+OK\r\n`, even if nothing was watched.

import: groups.yml

cases:
  - name: after UNWATCH the transaction runs
    vars: { keys: { words: 2 }, old: word, mine: word, theirs: word }
    steps:
      - SET $keys.0 $old: +OK
      - SET $keys.1 $old: +OK
      - WATCH $keys: +OK
      - SET $keys.0 $theirs: +OK
        on: rival
      - UNWATCH: +OK
      - use: queue a write
        with: { target: $keys.0 }
      - EXEC: [+OK]
        hint: UNWATCH also forgets a write that came before it.
      - GET $keys.0: $mine
        hint: EXEC runs the queued write.

      - steps:
          - UNWATCH: +OK
            hint: UNWATCH is accepted when nothing is watched.
          - WATCH $keys: +OK
          - UNWATCH: +OK
          - SET $keys.1 $theirs: +OK
            on: rival
          - use: queue a write
            with: { target: $keys.1 }
          - EXEC: [+OK]
            hint: After UNWATCH, a write to any of the keys is harmless.
        on: bob
        beyondHosted: true

  - name: UNWATCH leaves other clients' watches alone
    level: strict
    vars: { watched: word, target: word, mine: word, theirs: word }
    steps:
      - use: watch and queue
        on: alice
      - WATCH $watched: +OK
        on: bob
      - UNWATCH $watched: -ERR wrong number of arguments
        on: bob
      - send: unwatch
        expect: +OK
        on: bob
      - SET $watched $theirs: +OK
        on: bob
      - EXEC: { nil: array }
        on: alice
        hint: Remove only this connection from the key's watchers.
