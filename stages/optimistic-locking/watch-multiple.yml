description_md: |
  `WATCH key [key ...]` takes any number of keys and answers with one `+OK\r\n`. A write to any one of them aborts the
  transaction.

import: groups.yml

cases:
  - name: a write to any watched key aborts the transaction
    vars: { keys: { words: 3 }, old: word, mine: word, theirs: word, target: word }
    steps:
      - repeat: $(concat(keys, list(target)))
        as: key
        steps:
          - SET $key $old: +OK
            on: rival
      - steps:
          - use: watch and queue
            with: { watched: $some }
          - SET $changed $theirs: +OK
            on: rival
          - EXEC: { nil: array }
            hint: Watch every key that WATCH names, not only the first or the last.
          - GET $target: $old
            hint: An aborted transaction runs none of its commands.
        each:
          - [client, some, changed, beyond]
          - [alice, $keys.0 $keys.1, $keys.0, false]
          - [bob, $keys.0 $keys.1, $keys.1, false]
          - [carol, $keys, $keys.2, true]
        beyondHosted: $beyond
        on: $client

  - name: each WATCH adds to the watched keys
    level: strict
    vars: { first: word, second: word, target: word, mine: word, theirs: word }
    steps:
      - SET $first $mine: +OK
      - WATCH $first: +OK
      - SET $first $theirs: +OK
        on: rival
      - WATCH $first: +OK
      - use: watch and queue
        with: { watched: $second }
      - EXEC: { nil: array }
        hint: A later WATCH forgets nothing, neither the earlier keys nor a write to one of them.
      - WATCH $first: +OK
      - use: watch and queue
        with: { watched: $second }
      - SET $first $theirs: +OK
        on: rival
      - EXEC: { nil: array }
        hint: The keys of an earlier WATCH are still watched after a later one.

  - name: one write aborts all 200 watchers
    level: strict
    vars: { watched: word, target: word, mine: word, theirs: word }
    steps:
      - SET $watched $mine: +OK
      - repeat: 200
        together: true
        steps:
          - use: watch and queue
            on: client$i
      - SET $watched $theirs: +OK
      - repeat: 200
        steps:
          - EXEC: { nil: array }
            on: client$i
            hint: A key can have many watchers. One's EXEC must not clear the mark of another.
