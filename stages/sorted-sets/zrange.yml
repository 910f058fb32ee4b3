description_md: |
  `ZRANGE key start stop` returns the members with the ranks from `start` to `stop`, both included. It leaves out
  their scores.

  - A `stop` past the end means the last member.
  - If `start` is past the end or greater than `stop`, or there is no such set, the result is empty.

  The reply is an array of bulk strings, encoded like the commands that you receive: `*2\r\n$1\r\na\r\n$1\r\nb\r\n`. The
  empty array is `*0\r\n`.

import: groups.yml

cases:
  - name: ZRANGE returns the members from start to stop
    vars: { missing: word, inner: { integer: [1, 3] } }
    steps:
      - use: fill
      - ZRANGE $key $start $stop: $(range(ranked, start, stop))
        each:
          - [start, stop]
          - [0, $inner]
          - [$inner, 4]
          - [0, 4]
        hint: Order by score, then by name. Ranks count from 0, and the member at stop is included.
      - ZRANGE $key 0 10: $ranked
        hint: A stop past the end means the last member.
      - ZRANGE $key 1 0: []
        hint: A start greater than the stop gives the empty array, *0\r\n.
      - ZRANGE $missing 0 1: []
        hint: A missing key counts as an empty set. The reply is *0\r\n, not null.
      - ZRANGE $key 5 7: []
        beyondHosted: true
        hint: A start past the end gives the empty array.

  - name: members are any bytes
    level: strict
    vars:
      key: word
      binary: { bytes: 64 }
      large: { letters: 1048576 }
      members: ["", "two\r\nlines", "a\0b", "żółw 🐢", $binary, $large]
    steps:
      - repeat: 6
        steps:
          - ZADD $key $i $(at(members, i - 1)): 1
      - ZRANGE $key 0 5: $members
        hint: Keep members as bytes, and count their lengths in bytes.

  - name: ZRANGE takes two 64-bit ranks and a sorted set
    level: strict
    steps:
      - use: fill
      - send: zrange $key 0 9223372036854775807
        expect: $ranked
        hint: Cut the stop down to the size before you add 1 to it.
      - ZRANGE $key 0: -ERR wrong number of arguments
      - ZRANGE $key $ranks: -ERR
        each: { ranks: [first 1, 0 1.5, 0 9223372036854775808] }
      - use: refuses a string
        with: { command: ZRANGE, arguments: 0 1 }
