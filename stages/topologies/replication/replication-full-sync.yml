description_md: |
  A new replica drops its own data and loads a snapshot of the master's. The master goes on taking writes meanwhile,
  and sends them after the snapshot: none is lost, and none is applied twice.

import: groups.yml

cases:
  - name: writes during a sync end up on the replica exactly once
    steps:
      - use: start a master
      - use: write every type
      - load: RPUSH journal
        save: acknowledged
        steps:
          - use: begin a sync
          - use: change every type
          - mend: link
          - use: link is up
            on: replica
          - use: await more writes
      - on: replica
        hint: Keep the writes that come after the snapshot began, and send them once it is through.
        steps:
          - use: has the data of
          - use: has every acknowledged write

  - name: a sync replaces all that the replica had, in every database
    vars: { value: word }
    steps:
      - use: start a master
      - use: start a data node
        with: { node: replica }
      - pipeline: [SELECT 3: +OK, SET shared $value: +OK]
      - on: replica
        steps:
          - pipeline: [SET own 1: +OK, SELECT 3: +OK, MSET own 1 shared old: +OK]
          - REPLICAOF 127.0.0.1 $master.port: +OK
          - use: link is up
          - MGET own shared: [null, $value]
          - use: a write arrives
          - pipeline: [SELECT 0: +OK, GET own: null]

  - name: a sync that breaks off is made again
    steps:
      - use: start a master
      - use: begin a sync
      - cut: link
      - SET later 1: +OK
      - mend: link
      - use: has the data of
        on: replica
