description_md: |
  `LRANGE key start stop` returns part of a list. Indexes count from 0 at the head, and the value at `stop` is included.

  - A `stop` past the tail means the last value.
  - If `start` is past the tail or greater than `stop`, or there is no such list, the result is empty.

  The reply is an array of bulk strings, encoded like the commands that you receive: `*2\r\n$1\r\na\r\n$1\r\nb\r\n`. The
  empty array is `*0\r\n`.

import: groups.yml

cases:
  - name: LRANGE returns the values from start to stop
    vars: { missing: word, inner: { integer: [1, 3] } }
    steps:
      - use: fill
      - LRANGE $key $start $stop: $(range(items, start, stop))
        each:
          - [start, stop]
          - [0, $inner]
          - [$inner, $(n - 1)]
          - [0, $(n - 1)]
        hint: Indexes count from 0, and the value at stop is included.
      - LRANGE $key 0 $(2 * n): $items
        hint: A stop past the tail means the last value.
      - LRANGE $key 1 0: []
        hint: A start greater than the stop gives the empty array, *0\r\n.
      - LRANGE $missing 0 1: []
        hint: A missing key counts as an empty list. The reply is *0\r\n, not null.
      - LRANGE $key $n $(n + 2): []
        beyondHosted: true
        hint: A start past the tail gives the empty array.

  - name: values are any bytes
    level: strict
    vars:
      key: word
      awkward: ["", "two\r\nlines", "a\0b", "żółw 🐢"]
      binary: { bytes: 64 }
      large: { letters: 1048576 }
    steps:
      - RPUSH $key $awkward $binary $large: 6
      - LRANGE $key 0 5: $(concat(awkward, list(binary, large)))
        hint: Keep values as bytes, and count their lengths in bytes.

  - name: LRANGE takes two 64-bit indexes and a list
    level: strict
    steps:
      - use: fill
      - send: lrange $key 0 9223372036854775807
        expect: $items
        hint: Cut the stop down to the length before you add 1 to it.
      - LRANGE $key 0: -ERR wrong number of arguments
      - LRANGE $key $indexes: -ERR
        each: { indexes: [first 1, 0 1.5, 0 9223372036854775808] }
      - use: refuses a string
        with: { command: LRANGE, arguments: 0 1 }
