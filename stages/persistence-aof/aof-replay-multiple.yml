description_md: |
  A log holds many commands, one after another. Run them all, in order, up to the end of the file. When a key was set
  twice, the later value wins.

  That completes the circle: kill your server, start it with the same flags, and its data is back. `--strict` tries
  this, and looks for two traps:

  - Commands that you replay must not be logged again.
  - `PX 100` would start afresh at each replay. Redis logs the end instead, as `PXAT` and a Unix time in milliseconds.

import: [groups.yml, ../base/groups.yml]

cases:
  - name: the whole log is replayed in order
    vars: { key: word, other: word, old: word, value: word, new: word }
    steps:
      - use: start on a prepared log
        with: { commands: [SET $key $old, SET $other $value, SET $key $new] }
      - GET $key: $new
        hint: This key is set first and last in the log. Run every command, from the start of the file to its end.
      - GET $other: $value
        hint: Each command starts at the byte after the one before.

  - name: replay leaves the log as it was, and new writes follow
    level: strict
    vars: { key: word, old: word, new: word }
    steps:
      - use: start on a prepared log
        with: { commands: [SET $key $old] }
      - SET $key $new: +OK
      - use: the log holds
        with: { commands: [SET $key $old, SET $key $new] }
        hint: Do not log the commands that you replay, and do not empty the file when you open it.

  - name: data survives a crash, and lifetimes keep running
    level: strict
    vars: { key: word, brief: word, lasting: word, value: word }
    steps:
      - use: start afresh
      - use: draw awkward values
      - repeat: $awkward
        as: bytes
        steps:
          - SET $key$(length(bytes)) $bytes: +OK
      - SET $lasting $value PX 600000: +OK
      - SET $brief $value PX 200: +OK
        mark: set
      - kill: server
      - wait: set + 220ms
      - restart: server
      - GET $brief: null
        hint: This key ended while the server was down. Log when a key ends, not how long it lasts.
      - GET $lasting: $value
      - repeat: $awkward
        as: bytes
        steps:
          - GET $key$(length(bytes)): $bytes
            hint: Read the log as bytes, and go by the lengths in it.
