description_md: |
  With `appendfsync always` a write is in the log before its client hears of it. However the server dies, it comes back
  with every write that it has acknowledged.

import: groups.yml

cases:
  - name: SIGKILL under load loses no acknowledged write
    steps:
      - use: start with a log
      - repeat: 3
        steps:
          - load: RPUSH journal
            save: acknowledged
            steps:
              - use: await more writes
              - kill: server
          - use: crash and start again
          - use: has every acknowledged write
            hint: Append to the log before you reply.
          - DEL journal: 1
