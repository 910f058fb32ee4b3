description_md: |
  With `--appendonly yes`, create the directory `DIR/APPENDDIRNAME` at start-up, before any command comes. If it is
  there already, as it will be after a restart, that is no error.

  When `appendonly` is `no`, as it is by default, create nothing.

import: groups.yml

groups:
  no directory appears:
    # A reply shows that start-up is over.
    - ECHO ready: ready
    - wait: 20ms
    - file: appendonlydir
      is: absent
      hint: Create the directory only when appendonly is yes.

cases:
  - name: the directory is made only when the log is on
    steps:
      - use: start afresh
      - file: $folder
        is: directory
        eventually: 2s
        hint: Join --dir and --appenddirname, and create that directory at start-up.
      - restart: server
        args: [--dir, $dir]
        hint: This start has no flag but --dir.
      - use: no directory appears

  - name: --appendonly no makes none, and one that exists is no error
    level: strict
    steps:
      - use: choose names
      - write: $folder/
      - hint: The directory is there already. Use it as it is.
        steps:
          - use: start with the log on
          - ECHO ready: ready
      - restart: server
        args: [--dir, $dir, --appendonly, "no"]
      - use: no directory appears
