description_md: |
  Back to the replica. After `PSYNC`, three things arrive on its connection to the master:

  ```
  +FULLRESYNC ID 0\r\n      a line
  $LENGTH\r\nBYTES          the snapshot, with no \r\n after it
  *3\r\n$3\r\nSET\r\n...    commands, for as long as the connection lasts
  ```

  The snapshot is empty, so you can skip it: read exactly `LENGTH` bytes. Then run each command as you would a
  client's, on the same keys, but **send no reply**. Meanwhile, serve clients on your own port.

  The master never waits for you, so one read can hold several commands, or the end of the snapshot and the start of
  a command. Use one buffer from the handshake on, and take from it only what you have parsed.

import: [groups.yml, ../base/groups.yml]

groups:
  the replica has the value:
    - GET $key: $value
      on: replica
      eventually: 3s

cases:
  - name: the replica applies its master's writes in silence
    vars: { keys: { words: 3 }, values: { words: 3 } }
    steps:
      - use: sync the replica
      - pipeline:
          - SET $keys.0 $values.0
          - SET $keys.1 $values.1
          - SET $keys.2 $values.2
        on: link
        ignoreRest: true
        lenient: The hosted tester does not read this connection.
      - use: the replica has the value
        with: { key: $keys.0, value: $values.0 }
        hint: Skip exactly the snapshot's length, then keep reading, and run what comes on the keys that clients see.
      - hint: One read can hold several commands. Go on parsing until the buffer has no whole command left.
        steps:
          - { use: the replica has the value, with: { key: $keys.1, value: $values.1 } }
          - { use: the replica has the value, with: { key: $keys.2, value: $values.2 } }
      - silence: 20ms
        on: link
        beyondHosted: true
        hint: A replica does not answer the commands that its master forwards.

  - name: the snapshot can have any length
    beyondHosted: true
    vars: { key: word, value: word, snapshot: { snapshot: [] } }
    steps:
      - use: await PSYNC
      - fullresync: $id
        snapshot: $snapshot
        on: link
      - wait: 50ms
      - { send: SET $key $value, on: link, ignoreRest: true }
      - use: the replica has the value
        hint: Not every empty snapshot has 88 bytes. Read the length after the dollar sign, and skip that many.

  - name: the stream is understood when it comes $how
    level: strict
    each:
      - [how, cuts]
      - [in one segment with the snapshot, []]
      - [a byte at a time, bytes]
    vars: { key: word, old: word, value: word }
    steps:
      - use: await PSYNC
      - fullresync: $id
        on: link
        followedBy: [SET $key $old, PING, SET $key $value]
        split: $cuts
      - use: the replica has the value
        hint: Reads do not line up with messages. Keep what is left after the line, the snapshot and each command.

  - name: forwarded values can hold any bytes
    level: strict
    vars: { key: word }
    steps:
      - use: sync the replica
      - use: draw awkward values
      - repeat: $awkward
        as: value
        hint: Parse the master's commands by their lengths, with the parser that you use for clients.
        steps:
          - { send: SET $key $value, on: link }
          - use: the replica has the value
