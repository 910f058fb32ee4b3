description_md: |
  A key that expires has the time of its end in front of its record. It is a point in time, counted from the Unix
  epoch, and it is **little-endian**:

  | First byte | Then |
  |---|---|
  | `FC` | 8 bytes: milliseconds |
  | `FD` | 4 bytes: seconds. Only older versions of Redis write this form |

  ```
  FC 00 E8 66 5E 6F 01 00 00      ends at 1577836800000 ms, the start of 2020
  00 03 66 69 67 04 72 69 70 65   fig is ripe
  ```

  The time belongs to that one key. A file can mix keys that have ended, keys that will end, and keys that never do.
  `GET` returns the null bulk string for those that have ended, just as after `SET ... PX`.

import: groups.yml

cases:
  - name: keys whose time has passed are gone, and the others are there
    vars:
      keys: { words: 4 }
      values: { words: 4 }
      # The hosted tester's times. Random ones would hold a byte such as FF on some seeds only.
      snapshot:
        snapshot:
          - { key: $keys.0, value: $values.0, expiresAtMs: 1956528000000 } # 2032
          - { key: $keys.1, value: $values.1, expiresAtMs: 1640995200000 } # 2022
          - { key: [$keys.2, $keys.3], value: [$values.2, $values.3], expiresAtMs: 1956528000000 }
    steps:
      - use: start on a snapshot
        hint: &time FC and its 8 bytes come before the type byte. They are a little-endian number, which needs more than 32 bits.
      - GET $keys.0: $values.0
        hint: *time
      - GET $keys.1: null
        hint: This key ended in 2022. The time is little-endian milliseconds since 1970, not a lifetime from now.
      - hint: Go on loading after a key that has ended, and read past its value too.
        steps:
          - GET $keys.2: $values.2
          - GET $keys.3: $values.3

  - name: keys with and without a time come in any order
    beyondHosted: true
    vars:
      keys: { words: 5 }
      values: { words: 5 }
      snapshot:
        snapshot:
          - { key: $keys.0, value: $values.0, expiresAtMs: 1577836800000 } # 2020
          - { key: $keys.1, value: $values.1 }
          - { key: $keys.2, value: $values.2, expiresAtMs: 4102444800000 } # 2100
          - { key: $keys.3, value: $values.3, expiresAtMs: 1609459200000 } # 2021
          - { key: $keys.4, value: $values.4 }
    steps:
      - use: start on a snapshot
        hint: &mixed Keys with and without FC come in any order. Go by each record's first byte, not by the counts after FB.
      - GET $keys.1: $values.1
        hint: This key has no FC in front. Go by each record's first byte, and do not carry a time over from the record before.
      - GET $keys.2: $values.2
        hint: FC can come again after a key without it. This key ends in 2100.
      - hint: Any number of keys can have ended, even the first. Their times are little-endian.
        steps:
          - GET $keys.0: null
          - GET $keys.3: null
      - GET $keys.4: $values.4
        hint: *mixed

  - name: times can be in seconds, hold any byte, and pass after loading
    level: strict
    vars: { keys: { words: 4 }, value: word }
    steps:
      - let:
          snapshot:
            snapshot:
              - { key: $keys.0, value: $value, expiresAtSeconds: 2147483647 } # 2038
              - { key: $keys.1, value: $value, expiresAtSeconds: 1577836800 } # 2020
              - { key: $keys.2, value: $value, expiresAtMs: 4398029667579 } # FB FC FE FE FF 03
              - { key: $keys.3, value: $value, expiresAtMs: $(now + 500) }
        mark: written
      - use: start on a snapshot
        hint: &seconds FD is followed by 4 bytes, little-endian, which count seconds.
      - hint: *seconds
        steps:
          - GET $keys.0: $value
          - GET $keys.1: null
      - GET $keys.2: $value
        hint: The bytes of a time can look like the start of a record. Read all 8 as one number.
      - wait: written + 520ms
      - GET $keys.3: null
        hint: Keep the time with the key, and apply no time zone. It was still to come when the file was written, and has passed now.

  - name: a loaded lifetime is a lifetime like any other
    level: strict
    vars: { ended: word, ending: word, renewed: word, old: word, new: word, began: $now }
    steps:
      # The lifetime has to outlast the server's start, so a first start measures that.
      - use: start without a file
      - ECHO ready: ready
      - let:
          lifetime: $(400 + 3 * (now - began))
          snapshot:
            snapshot:
              - { key: $ended, value: $old, expiresAtMs: 1577836800000 } # 2020
              - { key: [$ending, $renewed], value: [$old, $old], expiresAtMs: $(now + lifetime) }
        mark: written
      - write: $(name).rdb
        content: $snapshot
      - restart: server
        hint: *time
      - SET $renewed $new: +OK
      - SET $ended $new: +OK
      - GET $ended: $new
        hint: &replaced A plain SET takes a key's lifetime away, also one that came from the snapshot.
      - wait: written + $(lifetime + 20)ms
      - GET $renewed: $new
        hint: *replaced
      - KEYS *: { unordered: [$ended, $renewed] }
        hint: A key whose time has come since it was loaded is gone for KEYS too, though no GET has asked for it.
