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
      keys: { words: 5 }
      values: { words: 5 }
      # Fixed times, since random ones would hold a byte such as FF on some seeds only.
      snapshot:
        snapshot:
          - { key: $keys.0, value: $values.0, expiresAtMs: 4102444800000 } # 2100
          - { key: $keys.1, value: $values.1, expiresAtMs: 1577836800000 } # 2020
          - { key: $keys.2, value: $values.2, expiresAtMs: 4070908800000 } # 2099
          - { key: $keys.3, value: $values.3, expiresAtMs: 1609459200000 } # 2021
          - { key: $keys.4, value: $values.4 }
    steps:
      - use: start on a snapshot
      - GET $keys.0: $values.0
        hint: FC and its 8 bytes come before the type byte. This key ends in 2100, which needs all 64 bits.
      - GET $keys.1: null
        hint: This key ended in 2020. The time is little-endian milliseconds since 1970, not a lifetime from now.
      - GET $keys.2: $values.2
        hint: Go on loading after a key that has ended, and read past its value too.
      - beyondHosted: true
        steps:
          - GET $keys.3: null
          - GET $keys.4: $values.4
            hint: This key has no FC in front. Do not carry a time over from the record before.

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
      - hint: FD is followed by 4 bytes, little-endian, which count seconds.
        steps:
          - GET $keys.0: $value
          - GET $keys.1: null
      - GET $keys.2: $value
        hint: The bytes of a time can look like the start of a record. Read all 8 as one number.
      - wait: written + 520ms
      - GET $keys.3: null
        hint: Keep the time with the key, and apply no time zone. It was still to come when the file was written, and has passed now.
