description_md: |
  A log holds many commands, one after another. Run them all, in order, up to the end of the file. When a key was set
  twice, the later value wins.

  That completes the circle: kill your server, start it with the same flags, and its data is back. `--strict` tries
  this, and looks for these traps:

  - Commands that you replay must not be logged again.
  - `PX 100` would start afresh at each replay. Redis logs the end instead, as `PXAT` and a Unix time in milliseconds.
  - Every command that writes belongs in the log, in a form that has the same effect again: `XADD` with the id that
    it chose, and a `BLPOP` that took a value as an `LPOP`.

import: [groups.yml, ../base/groups.yml]

groups:
  crash and start again:
    - kill: server
    - restart: server
      hint: The server must replay whatever it has logged.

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

  - name: what $write did survives a crash
    level: strict
    each:
      - [write, arguments, extension, read, data]
      - [INCR, $key, transactions, GET $key, "1"]
      - [RPUSH, $key $value, lists, LRANGE $key 0 -1, [$value]]
      - [ZADD, $key 1.5 $value, sorted-sets, ZRANGE $key 0 -1, [$value]]
    vars: { key: word, value: word }
    steps:
      - use: start afresh
      - send: $write $arguments
        expect: 1
        orSkip: it needs $write, from the $extension extension
      - use: crash and start again
      - send: $read
        expect: $data
        hint: Log every command that changes data, not only SET, and replay each of them once.

  - name: values that were popped stay gone after a crash
    level: strict
    vars: { key: word, values: { words: 3 } }
    steps:
      - use: start afresh
      - orSkip: it needs RPUSH, LPOP and BLPOP, from the lists extension
        steps:
          - RPUSH $key $values: 3
          - LPOP $key: $values.0
          - BLPOP $key 0: [$key, $values.1]
      - use: crash and start again
      - LRANGE $key 0 -1: [$values.2]
        hint: Pushes and pops all change data. Log a BLPOP that took a value as an LPOP.

  - name: an entry keeps its id after a crash
    level: strict
    vars: { key: word, pair: { words: 2 } }
    steps:
      - use: start afresh
      - orSkip: it needs XADD and XRANGE, from the streams extension
        steps:
          - XADD $key * $pair: { any: bulk }
            save: id
          - XRANGE $key - +: &entries [[$id, $pair]]
      - use: crash and start again
      - XRANGE $key - +: *entries
        hint: Log XADD with the id that was chosen. A star would get a new one at each replay.

  - name: only a transaction that ran survives a crash
    level: strict
    vars: { kept: word, dropped: word, value: word }
    steps:
      - use: start afresh
      - orSkip: it needs MULTI, EXEC and DISCARD, from the transactions extension
        steps:
          - MULTI: +OK
          - SET $dropped $value: +QUEUED
          - DISCARD: +OK
          - MULTI: +OK
          - SET $kept $value: +QUEUED
          - EXEC: [+OK]
      - use: crash and start again
      - hint: Log a queued write when EXEC runs it, not when it is queued.
        steps:
          - GET $kept: $value
          - GET $dropped: null
