description_md: |
  With the log on, add each `SET` to the incremental file, in the form in which clients send it: an array of bulk
  strings.

  ```
  *3\r\n$3\r\nSET\r\n$4\r\npear\r\n$3\r\n250\r\n
  ```

  Do not leave the bytes in a buffer of your own. `--appendfsync always` promises that a write which was answered
  survives a crash, so write, flush and `fsync` first, and send `+OK` last.

  If a manifest exists at start-up, the file to append to is the one on its `type i` line, whatever that is called.

import: groups.yml

cases:
  - name: a SET is added to the log
    vars: { key: word, value: { integer: [100, 499] } }
    steps:
      - use: start afresh
      - SET $key $value: +OK
      - use: the log holds
        with: { commands: [SET $key $value] }
        hint: Append the command to the incremental file as a RESP array, and flush it.
      - file: $log
        content: { matches: '\nSET\r' }
        example: "*3\r\n$$3\r\nSET\r\n$$$(length(key))\r\n$key\r\n$$3\r\n$value\r\n"
        hint: Log the command's name in the letter case in which it came.

  - name: a write goes to the file that the manifest names
    level: strict
    vars: { key: word, value: word }
    steps:
      - use: start on a prepared log
        with: { commands: [] }
      - SET $key $value: +OK
      - use: the log holds
        with: { commands: [SET $key $value] }
        hint: A manifest was there at start-up. Take the log's name from its type i line, not from the flags.

  - name: a write is in the log when it is answered
    level: strict
    vars: { key: word, value: word }
    steps:
      - use: start afresh
      - SET $key $value: +OK
      - kill: server
      - file: $log
        commands: [SET $key $value]
        ignore: [SELECT]
        hint: The server was killed straight after its OK. Write and flush the log before you reply.
