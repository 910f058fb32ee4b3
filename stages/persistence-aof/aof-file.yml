description_md: |
  Writes will go to an **incremental file** in the new directory. Its name is `appendfilename` followed by
  `.1.incr.aof`, where 1 is its sequence number. With the default names, that is:

  ```
  DIR/appendonlydir/appendonly.aof.1.incr.aof
  ```

  With `--appendonly yes`, create it at start-up, empty. Open it for appending, so that a restart does not wipe it.

import: groups.yml

cases:
  - name: an empty log exists before any command
    steps:
      - use: start afresh
      - file: $log
        content: ""
        eventually: 2s
        hint: Add .1.incr.aof to the whole of --appendfilename, and create that file inside the log's directory.
