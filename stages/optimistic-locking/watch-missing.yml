description_md: |
  A key can be watched before it exists. Creating it is a write like any other, and aborts the transaction.

  So the note that a key is watched cannot live inside the key's stored value.

import: groups.yml

cases:
  - name: creating a watched key aborts the transaction
    vars: { key: word, other: word, absent: word, mine: word, theirs: word }
    steps:
      - use: watch and queue
        with: { watched: $key, target: $key }
        on: alice
      - SET $key $theirs: +OK
        on: rival
      - EXEC: { nil: array }
        on: alice
        hint: WATCH must take note of a key even if it does not exist yet.
      - GET $key: $theirs
        on: alice
        hint: An aborted transaction runs none of its commands.

      - steps:
          - WATCH $other: +OK
          - SET $other $theirs: +OK
            on: rival
          - use: queue a write
            with: { target: $other }
          - EXEC: { nil: array }
        on: bob
        beyondHosted: true
        hint: The watch starts at WATCH, not at MULTI.

      - steps:
          - use: watch and queue
            with: { watched: $absent, target: $absent }
          - EXEC: [+OK]
        on: carol
        beyondHosted: true
        hint: A key that is still missing at EXEC has not changed.
