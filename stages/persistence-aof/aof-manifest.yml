description_md: |
  A log can consist of several files, so a **manifest** lists them. It is a text file in the same directory, and its
  name is `appendfilename` followed by `.manifest`. Each file has a line, which ends in `\n`:

  ```
  file appendonly.aof.1.incr.aof seq 1 type i
  ```

  The line gives the file's name without any directory, its sequence number, and its type: `i` for incremental. With
  `--appendonly yes`, write the manifest at start-up, unless there is one already.

import: groups.yml

cases:
  - name: the manifest names the log
    steps:
      - use: start afresh
      - file: $manifest
        content: { matches: 'file $(name)\.aof\.1\.incr\.aof seq 1 type i' }
        example: &line "file $(name).aof.1.incr.aof seq 1 type i\n"
        eventually: 2s
        lenient: Real Redis also lists a base file, and Redis 8 adds to the line.
        hint: The line is "file NAME seq 1 type i", with single spaces, and the log's name without its directory.
      - file: $log
        content: ""
        eventually: 2s
        hint: The file that the manifest names must exist, and be empty.
      - file: $manifest
        content: { matches: 'seq 1 type i.*\n' }
        example: *line
        eventually: 2s
        beyondHosted: true
        hint: End the line with \n.
