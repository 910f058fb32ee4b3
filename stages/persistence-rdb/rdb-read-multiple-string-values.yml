description_md: |
  Keep the value of every key as you loop over the records, so that `GET` finds each of them.

  If the last two stages share one loop and one map, there may be nothing left to do.

import: groups.yml

groups:
  every key has its value:
    - repeat: $(length(keys))
      steps:
        - GET $(at(keys, i - 1)): $(at(values, i - 1))

cases:
  - name: GET returns every value of the snapshot
    vars:
      count: { integer: [3, 5] }
      keys: { words: $count }
      values: { words: $count }
      snapshot: { snapshot: [{ key: $keys, value: $values }] }
    steps:
      - use: start on a snapshot
        hint: &own Store each key with the value of its own record, inside the loop.
      - use: every key has its value
        hint: *own

  - name: keys and values can be stored as integers
    level: strict
    vars:
      keys: ["7", "-300", "70000", small, negative, medium, large, lowest]
      values: [one, two, four, "127", "-1", "-32768", "2147483647", "-2147483648"]
      snapshot: { snapshot: [{ key: $keys, value: $values, encoding: integer }] }
    steps:
      - use: start on a snapshot
        hint: &integers C0, C1 and C2 are followed by a signed, little-endian integer. GET returns its decimal digits.
      - use: every key has its value
        hint: *integers

  - name: strings can be empty, or look like records
    level: strict
    vars:
      keys: [empty, marks, longest, shortest, "żółw 🐢"]
      longest: { letters: 63 }
      shortest: { letters: 64 }
      values: ["", "$(unhex('fffefdfcfbfa000d0a'))", $longest, $shortest, turtle]
      snapshot: { snapshot: [{ key: $keys, value: $values }] }
    steps:
      - use: start on a snapshot
        hint: &lengths Go by lengths alone, since a string can hold any byte. 63 is the last length that fits in one byte.
      - use: every key has its value
        hint: *lengths
