description_md: |
  With `appendonly yes` a server logs each write, and replays the log when it starts. The log holds what a command did,
  so that the replay neither lengthens a lifetime nor draws other members.

import: groups.yml

cases:
  - name: every type survives a crash, and so do the writes after it
    steps:
      - use: start with a log
      - use: write every type
      - use: loses nothing in a crash
      - use: change every type
      - use: loses nothing in a crash

  - name: a replay repeats the results of chance and the clock, in the right database
    vars: { members: { integers: [60, 1, 100000] } }
    steps:
      - use: start with a log
      - pipeline:
          - SELECT 4: +OK
          - SET elsewhere 1: +OK
          - SELECT 0: +OK
          - SADD set $members: 60
          - SPOP set 30: { length: 30 }
          - XADD stream * n 1: { any: bulk }
          - SET lifetime 1 EX 1000: +OK
      - use: loses nothing in a crash
      - pipeline: [SELECT 4: +OK, GET elsewhere: "1"]

  - name: a key that was made to last outlives its first lifetime
    vars: { value: word }
    steps:
      - use: start with a log
      - pipeline: [MULTI: +OK, SET key $value PX 100: +QUEUED, PERSIST key: +QUEUED, EXEC: [+OK, 1]]
      - wait: 110ms
      - use: crash and start again
      - GET key: $value
        hint: Nothing expires during a replay. The log has a DEL for each key that did.
