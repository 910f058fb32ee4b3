description_md: |
  The log exists to rebuild the data, so only commands that change data belong in it. `GET`, `ECHO`, `PING` and
  `CONFIG GET` are answered as usual, and leave the log alone. So does a write that was refused with an error.

  Mark the commands that write in one place, since there will be more of them than `SET`.

import: groups.yml

cases:
  - name: only writes are logged
    vars: { keys: { words: 3 }, value: word, word: word }
    steps:
      - use: start afresh
      - SET $keys.0 $value: +OK
      - GET $keys.0: $value
      - ECHO $word: $word
      - SET $keys.1 $value: +OK
      - use: the log holds
        with: { commands: [SET $keys.0 $value, SET $keys.1 $value] }
        hint: Log a command only if it changes data. GET and ECHO do not.
      - beyondHosted: true
        steps:
          - CONFIG GET appendonly: [appendonly, "yes"]
          - SET $keys.2 $value: +OK
          - use: the log holds
            with: { commands: [SET $keys.0 $value, SET $keys.1 $value, SET $keys.2 $value] }
            hint: CONFIG GET changes nothing either. List the commands to log, not those to leave out.

  - name: PING and refused writes stay out of the log
    level: strict
    vars: { key: word, value: word }
    steps:
      - use: start afresh
      - PING: +PONG
      - SET $key: -ERR
      - SET $key $value PX soon: -ERR
      - SET $key $value: +OK
      - use: the log holds
        with: { commands: [SET $key $value] }
        hint: Log a write once you know that it succeeds.
