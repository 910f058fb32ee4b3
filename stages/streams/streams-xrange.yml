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
    vars: { several: { words: 6 } }
    steps:
      - use: add three entries
      - XRANGE $key 0-2 0-3: { anyStrings: &entries [[0-2, $second], [0-3, $third]] }
        hint:
          - { received: { length: 2 }, say: "Each entry is an array of two items: [id, [field, value]]." }
          - Both bounds are included, and the entries before the start are left out.
      - steps:
          - XRANGE $key 0-2 0-3: *entries
            hint: Ids, fields and values are all bulk strings.
          - XRANGE $key 0-1 0-2: [[0-1, $first], [0-2, $second]]
            hint: Stop after the end.
          - XADD $key 9-10 $later: 9-10
          - XADD $key 10-0 $several: 10-0
          - XRANGE $key 0-3 9-2: [[0-3, $third]]
            hint: Compare ids as two numbers, not as text. The sequences count only if the times are equal.
          - XRANGE $key 9 9: [[9-10, $later]]
            hint: A start without a sequence means sequence 0. An end without one takes in every sequence.
          - XRANGE $key 10 10-0: [[10-0, $several]]
            hint:
              - received: [[10-0, { unordered: $several }]]
                say: Fields come back in the order in which they were given. A hash table may lose that order.
              - { received: [[10-0, { any: array }]], say: "An entry keeps all its fields and values, in one flat array." }
              - Compare times as numbers. A start without a sequence means sequence 0.
        beyondHosted: true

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
    vars: { missing: word, plain: word }
    steps:
      - use: add three entries
      - XRANGE $arguments: []
        each: { arguments: [$key 0-4 9-1, $key 0-3 0-1, $missing 0-1 9-9] }
        hint: No entries make an empty array, *0\r\n.
      - XRANGE $key 2-1: -ERR wrong number of arguments
      - XRANGE $key soon later: -ERR
      - SET $plain $key: +OK
      - XRANGE $plain 0-1 9-9: -WRONGTYPE
