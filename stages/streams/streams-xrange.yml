description_md: |
  `XRANGE key start end` returns the entries whose ids lie from `start` to `end`, both included. A bound may leave out
  its sequence: `5` means `5-0` as a start, and the greatest id with time 5 as an end.

  The reply is an array: `*`, the number of items and `\r\n`, then the items, which can be arrays themselves. Each
  entry is an array of two items: its id, and a flat array of its fields and values in the order they were added. All
  the strings are bulk strings. This is a reply with one entry, `[["5-0", ["heat", "21"]]]`:

  ```text
  *1\r\n
    *2\r\n
      $3\r\n5-0\r\n
      *2\r\n $4\r\nheat\r\n $2\r\n21\r\n
  ```

  The spaces and line breaks are only there for reading.

import: groups.yml

cases:
  - name: XRANGE returns the entries between two ids
    vars: { key: word, field: word, values: { words: 5 }, pairs: { words: 6 } }
    steps:
      - use: add five entries
      - XRANGE $key 10-0 10-1: [[10-0, [$field, $values.3]], [10-1, [$field, $values.4]]]
        hint: Both bounds are included. Each entry is [id, [field, value]], all in bulk strings.
      - XRANGE $key 9-2 9-10: [[9-2, [$field, $values.1]], [9-10, [$field, $values.2]]]
        beyondHosted: true
        hint: Stop after the end, and compare ids as two numbers, not as text.
      - XRANGE $key 2 9: [[2-1, [$field, $values.0]], [9-2, [$field, $values.1]], [9-10, [$field, $values.2]]]
        beyondHosted: true
        hint: A start without a sequence means sequence 0. An end without one takes in every sequence.
      - XADD $key 11-0 $pairs: 11-0
      - XRANGE $key 11-0 11-0: [[11-0, $pairs]]
        beyondHosted: true
        hint: Fields come back in the order in which they were given. A hash table may lose that order.

  - name: fields and values are any bytes
    level: strict
    vars:
      key: word
      awkward: ["", "two\r\nlines", "a\0b", "żółw 🐢"]
      binary: { bytes: 64 }
      large: { letters: 1048576 }
    steps:
      - XADD $key 1-1 $awkward $binary $large: 1-1
      - XRANGE $key 1-1 1-1: [[1-1, "$(concat(awkward, list(binary, large)))"]]
        hint: Keep fields and values as bytes, and count their lengths in bytes.

  - name: XRANGE answers an empty range and refuses a bad one
    level: strict
    vars: { key: word, missing: word, plain: word, field: word, values: { words: 5 } }
    steps:
      - use: add five entries
      - XRANGE $arguments: []
        each: { arguments: [$key 3-0 9-1, $key 10-1 2-1, $missing 0-1 9-9] }
        hint: No entries make an empty array, *0\r\n.
      - XRANGE $key 2-1: -ERR wrong number of arguments
      - XRANGE $key soon later: -ERR
      - SET $plain $field: +OK
      - XRANGE $plain 0-1 9-9: -WRONGTYPE
