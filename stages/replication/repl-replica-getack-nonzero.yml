description_md: |
  Now count for real. The offset starts at 0 after the snapshot, and grows by the size on the wire of **every** command
  from the master: writes, the `PING`s that it sends to show that it is alive, and `GETACK` itself. Add a command's
  size after you have run it, so that a `GETACK` is not part of its own answer.

  | From the master | Bytes | The replica answers |
  |---|---|---|
  | `REPLCONF GETACK *` | 37 | `REPLCONF ACK 0` |
  | `PING` | 14 | nothing |
  | `SET pear 1` | 30 | nothing |
  | `REPLCONF GETACK *` | 37 | `REPLCONF ACK 81` |

  Count command by command, not read by read: one read can hold several. Commands from your own clients do not count.

import: groups.yml

cases:
  - name: the offset counts every byte before the GETACK
    vars: { keys: { words: 2 }, values: { words: 2 } }
    steps:
      - use: sync and ask for the first offset
      - { send: PING, on: link }
      - use: ask for the offset
        hint:
          - { received: +PONG, say: A replica does not answer its master's PING. }
          - { received: [REPLCONF, ACK, "37"], say: The PING counts too. It has 14 bytes. }
          - { received: [REPLCONF, ACK, "14"], say: "The first GETACK counts too, now that it is answered. It has 37 bytes." }
          - { received: [REPLCONF, ACK, "88"], say: The GETACK that is being answered does not count yet. }
          - The offset is the size of the first GETACK (37 bytes) and the PING (14).
      - pipeline:
          - SET $keys.0 $values.0
          - SET $keys.1 $values.1
        on: link
      - use: ask for the offset
        hint:
          - { received: +OK, say: A replica does not answer the commands that its master forwards. }
          - Add the size of each command as it came, with its headers and line ends. One read can hold several.
      - use: ask for the offset
        beyondHosted: true
        hint: A GETACK counts like any other command, once it has been answered.

  - name: the offset counts the master's bytes, however they arrive
    level: strict
    vars: { key: word, value: word }
    steps:
      - use: sync the replica
      - pipeline: [SET $key $value, REPLCONF GETACK *, PING]
        on: link
      - receive: REPLCONF ACK $link.offset
        on: link
        hint: Commands that follow the GETACK in the same read do not count yet.
      - send: SET $key "żółw 🐢"
        on: link
        split: bytes
      - use: ask for the offset
        hint: Count bytes, not characters, and count a command once, when it is whole.
      - ECHO $value: $value
        on: replica
      - use: ask for the offset
        hint: Commands from the replica's own clients do not count.
