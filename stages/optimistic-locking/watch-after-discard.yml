description_md: |
  `DISCARD` closes the open transaction without running it: it empties the queue and answers `+OK\r\n`. It is never
  queued itself.

  Like `EXEC`, it ends the watches, so the next transaction starts afresh.

import: groups.yml

cases:
  - name: DISCARD ends the watches
    vars: { keys: { words: 2 }, target: $keys.1, old: word, mine: word, theirs: word }
    steps:
      - SET $keys.0 $old: +OK
      - SET $keys.1 $old: +OK
      - use: watch and queue
        with: { watched: $keys }
      - SET $keys.0 $theirs: +OK
        on: rival
      - DISCARD: +OK
      - use: queue a write
      - EXEC: [+OK]
        hint: DISCARD clears the queue, the watched keys and the note of a write to them.
      - GET $target: $mine
        hint: EXEC runs the queued write.

      - steps:
          - use: watch and queue
            with: { watched: $keys }
          - DISCARD: +OK
          - SET $keys.0 $old: +OK
            on: rival
          - use: queue a write
          - EXEC: [+OK]
        beyondHosted: true
        hint: After DISCARD, a write to a key that was watched is harmless.
