description_md: |
  A snapshot usually has many keys. Their records follow one another with nothing between them, so read in a loop
  until a record starts with `FF`.

  `KEYS *` returns them all, in any order.

import: groups.yml

cases:
  - name: KEYS lists every key of the snapshot
    vars:
      count: { integer: [3, 5] }
      keys: { words: $count }
      values: { words: $count }
      snapshot: { snapshot: [{ key: $keys, value: $values }] }
    steps:
      - use: start on a snapshot
        hint: &records Each record has its own type byte, 00. Read past a key's value to reach the next record.
      - KEYS *: { unordered: $keys }
        hint: *records

  - name: a snapshot can hold more than 63 keys
    level: strict
    vars:
      keys: { words: 70 }
      values: { words: 70 }
      snapshot: { snapshot: [{ key: $keys, value: $values }] }
    steps:
      - use: start on a snapshot
        hint: &counts The counts after FB are lengths like any other. From 64 on they take two bytes.
      - KEYS *: { unordered: $keys }
        hint: *counts
