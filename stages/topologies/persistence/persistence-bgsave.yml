description_md: |
  `BGSAVE` saves the data as it is at that moment, while the server goes on taking writes. `INFO persistence` says when
  the file is whole. It is all that another server needs.

import: groups.yml

groups:
  await the save:
    - INFO persistence: { info: { rdb_bgsave_in_progress: 0, rdb_last_bgsave_status: ok } }
      eventually: 15s

cases:
  - name: every type survives a crash after BGSAVE, with its lifetime
    steps:
      - use: start with snapshots
      - use: write every type
      - BGSAVE: +Background saving started
      - use: await the save
      - use: loses nothing in a crash

  - name: the file holds the data of one moment, whatever is written meanwhile
    steps:
      - use: start with snapshots
      - use: write every type
      - remember: data
      - pipeline: [BGSAVE: +Background saving started, SET later 1: +OK]
      - use: change every type
      - use: await the save
      - file: $server.dir/dump.rdb
        save: file
      - write: $copy.dir/dump.rdb
        content: $file
      - use: start with snapshots
        with: { node: copy }
      - on: copy
        steps:
          - use: has loaded
          - holds: $data
