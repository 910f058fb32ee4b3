description_md: |
  Watches last for one transaction. Whether `EXEC` ran the queue or aborted, afterwards the connection watches nothing
  and remembers no write, just as after `UNWATCH`.

import: groups.yml

cases:
  - name: EXEC ends the watches
    vars: { watched: word, target: word, old: word, mine: word, theirs: word }
    steps:
      - SET $watched $old: +OK
      - SET $target $old: +OK
      - use: watch and queue
      - SET $watched $theirs: +OK
        on: rival
      - EXEC: { nil: array }
        hint: Another client wrote to the watched key. Look for that before you clear the watches.
      - use: queue a write
      - EXEC: [+OK]
        hint: An EXEC that aborts must still clear the watches, the note of the write and the queue.
      - GET $target: $mine
        hint: EXEC runs the queued write.

      - steps:
          - use: watch and queue
          - EXEC: [+OK]
          - SET $watched $old: +OK
            on: rival
          - use: queue a write
          - EXEC: [+OK]
        beyondHosted: true
        hint: An EXEC that runs its queue ends the watches too, so a later write to the key is harmless.

  - name: a refused EXEC keeps the watches
    level: strict
    vars: { watched: word, target: word, mine: word, theirs: word }
    steps:
      - WATCH $watched: +OK
      - EXEC: -ERR
        hint: With no transaction open, EXEC is an error.
      - SET $watched $theirs: +OK
        on: rival
      - use: queue a write
      - EXEC: { nil: array }
        hint: Only an EXEC that closes a transaction ends the watches.
