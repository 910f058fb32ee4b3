description_md: |
  Every write goes to the end of the log, in the order in which you ran them. Put nothing between two commands, not
  even a newline: an array says itself where it ends.

  All connections share the one file. If you use threads, change the map and append to the log under the same lock.

import: [groups.yml, ../base/groups.yml]

cases:
  - name: writes are logged in order
    vars: { keys: { words: 2 }, values: { words: 2 } }
    steps:
      - use: start afresh
      - SET $keys.0 $values.0: +OK
      - SET $keys.1 $values.1: +OK
      - use: the log holds
        with: { commands: [SET $keys.0 $values.0, SET $keys.1 $values.1] }
        hint: Open the file for appending, so that a write does not replace the one before, and add no separator.
      - beyondHosted: true
        steps:
          - SET $keys.1 $values.1: +OK
          - use: the log holds
            with: { commands: [SET $keys.0 $values.0, SET $keys.1 $values.1, SET $keys.1 $values.1] }
            hint: Every write goes into the log, even one that is there already.

  - name: the log takes any bytes, from any connection
    level: strict
    vars: { key: word }
    steps:
      - use: start afresh
      - use: draw awkward values
      - SET $key $noise: +OK
        on: neighbour
      - pipeline:
          - SET $key "": +OK
          - SET $key $megabyte: +OK
      - use: the log holds
        with: { commands: [SET $key $noise, 'SET $key ""', SET $key $megabyte] }
        hint: Open the file in binary mode, count lengths in bytes, and log command by command, not read by read.
