description_md: |
  `SAVE` writes every database to `dbfilename` in `dir`, and a server loads that file when it starts. Lifetimes are kept
  as absolute times, so they run on while the server is down.

import: groups.yml

cases:
  - name: every type survives a crash after SAVE, with its lifetime
    steps:
      - use: start with snapshots
      - use: write every type
      - SAVE: +OK
      - use: loses nothing in a crash
      - use: change every type
      - SAVE: +OK
      - use: loses nothing in a crash
        hint: A second SAVE replaces the file.

  - name: databases stay apart, and a key that expired meanwhile is gone
    vars: { first: word, second: word }
    steps:
      - use: start with snapshots
      - pipeline: [SET key $first: +OK, SELECT 9: +OK, SET key $second: +OK]
      - pipeline: [SET brief 1 PX 300: +OK, SAVE: +OK]
        mark: saved
      - kill: server
      - wait: saved + 310ms
      - use: crash and start again
      - pipeline: [GET key: $first, SELECT 9: +OK, GET key: $second, GET brief: null]

  - name: SHUTDOWN SAVE writes the file before the server ends
    vars: { value: word }
    steps:
      - use: start with snapshots
      - SET key $value: +OK
      - silence: 20ms
      - send: SHUTDOWN SAVE
      - exits: server
      - use: crash and start again
      - GET key: $value
