description_md: |
  At start-up, load the snapshot `DIR/DBFILENAME`. If there is no such file, start empty. Then add `KEYS *`, which
  returns all keys, loaded or `SET`, as an array of bulk strings. No other pattern is needed.

  The file is binary. It starts with the nine bytes `REDIS0011`: a name and the version, 11. Records follow, and the
  first byte of each says what it is:

  | First byte | Then | Meaning |
  |---|---|---|
  | `FA` | two strings | A fact about the file, such as `redis-ver`. There can be any number: skip them |
  | `FE` | a length | The keys of this database follow. An empty snapshot has none |
  | `FB` | two lengths | How many keys there are, and how many of them expire |
  | `FC`, `FD` | 8 bytes, 4 bytes | When the next key expires. That comes in a later stage |
  | `00` | two strings | A key and its value |
  | `FF` | 8 bytes | The end, and a checksum that you can ignore |

  The top two bits of a **length**'s first byte tell its form:

  | First byte | The length is |
  |---|---|
  | `00xxxxxx` | those 6 bits |
  | `01xxxxxx` | those 6 bits and the next byte, big-endian |
  | `10000000` | the next 4 bytes, big-endian |

  A **string** is a length and that many bytes. Or it is a number: after `C0`, `C1` or `C2` comes a signed integer of
  1, 2 or 4 bytes, little-endian, which stands for its decimal digits. Compressed strings (`C3`) do not occur here.

  ```
  52 45 44 49 53 30 30 31 31                    REDIS0011
  FA 0A 72 65 64 69 73 2D 62 69 74 73 C0 40     redis-bits is 64
  FE 00  FB 01 00                               database 0 has 1 key, and 0 expire
  00 03 66 69 67 04 72 69 70 65                 fig is ripe
  FF ...                                        the end
  ```

  Read record by record. Do not search for a byte such as `FB`, which can also stand inside a string.

import: groups.yml

cases:
  - name: KEYS lists the snapshot's key
    vars:
      key: word
      value: word
      snapshot: { snapshot: [{ key: $key, value: $value }] }
    steps:
      - use: start on a snapshot
        hint: &records >-
          Print each record as you read it. The value of redis-bits, C0 40, is a number of one byte. After FB come two
          lengths, then the type 00, then the key.
      - KEYS *: [{ oneOf: [$key, $(upper(key))] }]
        hint:
          - { received: [], say: No key was loaded. Open the file that the two flags name when the server starts. }
          - *records
      - KEYS *: [$key]
        beyondHosted: true
        hint: Keep the letter case of a key.

  - name: without a file, KEYS lists what SET has stored
    level: strict
    vars: { key: word, value: word }
    steps:
      - use: start without a file
      - KEYS *: []
        hint: A missing file means no keys, and so an empty array, *0\r\n.
      - SET $key $value: +OK
      - { send: keys *, expect: [$key], hint: Load the snapshot into the map that SET and GET use. }
      - KEYS: -ERR
        hint: KEYS needs a pattern.

  - name: a snapshot can be empty
    level: strict
    vars: { snapshot: { snapshot: [] } }
    steps:
      - use: start on a snapshot
        hint: &empty This file has no FE or FB record. FF comes straight after the FA records.
      - KEYS *: []
        hint: *empty
