stages:
  - name: SETBIT
    cases:
      - name: the reply is the old bit
        steps:
          - SETBIT key 7 1: 0
          - SETBIT key 7 1: 1
          - SETBIT key 7 0: 1
          - SETBIT key 7 0: 0
      - name: bit $offset set to $bit makes the bytes $bytes
        each:
          - [offset, bit, bytes]
          - [0, 1, "80"]
          - [7, 1, "01"]
          - [8, 1, "0080"]
          - [23, 0, "000000"]
        steps:
          - SETBIT key $offset $bit: 0
          - GET key: { hex: $bytes }
      - name: a number is changed as text
        steps:
          - SET key 10: +OK
          - SETBIT key 6 1: 0
          - GET key: "30"
      - name: a far offset grows the string and keeps its start
        steps:
          - SET key ab: +OK
          - SETBIT key 80000 1: 0
          - STRLEN key: 10001
          - GETRANGE key 0 2: "ab\0"
      - name: $bit is not a bit
        each: { bit: [2, -1, "01", one] }
        steps:
          - SETBIT key 0 $bit: -ERR bit is not an integer or out of range
          - EXISTS key: 0
      - name: $offset is not an offset
        each: &offsets { offset: [-1, 4294967296, 1.5, "#1"] }
        steps:
          - SETBIT key $offset 1: -ERR bit offset is not an integer or out of range
          - EXISTS key: 0

  - name: GETBIT
    cases:
      - name: bits count from the high end of each byte
        steps:
          - SET key "\x80\x01": +OK
          - GETBIT key $offset: $bit
            each: [[offset, bit], [0, 1], [7, 0], [8, 0], [15, 1]]
      - name: a missing key and bits past the end are 0
        steps:
          - GETBIT key 0: 0
          - SET key "\xff": +OK
          - GETBIT key 8: 0
          - GETBIT key 4294967295: 0
          - STRLEN key: 1
      - name: a number is read as text
        steps:
          - SET key 1: +OK
          - GETBIT key 2: 1
      - name: $offset is not an offset
        each: *offsets
        steps:
          - GETBIT key $offset: -ERR bit offset is not an integer or out of range

  - name: BITCOUNT
    cases:
      - name: a missing key has no bits
        steps:
          - BITCOUNT missing: 0
          - BITCOUNT missing 0 -1 BIT: 0
      - name: $kind has $count bits set
        each:
          - [kind, value, count]
          - [an empty string, '""', 0]
          - [a number, 12, 6]
          - [a long string, "$(repeat('a', 1001))", 3003]
        steps:
          - SET key $value: +OK
          - BITCOUNT key: $count
      - name: the range $range of ff 0f 01 holds $count
        each:
          - [range, count]
          - [0 -1, 13]
          - [1 1, 4]
          - [-2 -1 BYTE, 5]
          - [-100 100, 13]
          - [0 -100, 8]
          - [2 1, 0]
          - [-100 -200, 0]
          - [3 10, 0]
          - [0 0 BIT, 1]
          - [2 5 bit, 4]
          - [5 13 BIT, 5]
          - [8 11 BIT, 0]
          - [-10 -1 BIT, 3]
          - [-100 100 BIT, 13]
          - [5 2 BIT, 0]
          - [24 30 BIT, 0]
        steps:
          - SET key "\xff\x0f\x01": +OK
          - BITCOUNT key $range: $count
      - name: $range is a syntax error
        each: { range: [0 1 7, 0 1 BITS, 0 1 BIT BYTE] }
        steps:
          - SET key abc: +OK
          - BITCOUNT key $range: -ERR syntax error
      - name: a start needs an end
        until: valkey-8.0
        steps:
          - SET key abc: +OK
          - BITCOUNT key 0: -ERR syntax error

  - name: BITPOS
    cases:
      - name: a missing key is all zeros
        steps:
          - BITPOS missing 0: 0
          - BITPOS missing 1: -1
      - name: an empty string has no bit of either kind
        steps:
          - SET key "": +OK
          - BITPOS key 0: -1
          - BITPOS key 1: -1
      - name: $search in 00 10 ff f0 finds $position
        each:
          - [search, position]
          - [1, 11]
          - [0, 0]
          - [1 2, 16]
          - [0 2, 28]
          - [1 -1, 24]
          - [1 0 0, -1]
          - [0 2 2 BYTE, -1]
          - [1 -100 100, 11]
          - [1 2 1, -1]
          - [0 4, -1]
          - [1 4 15 BIT, 11]
          - [1 11 11 bit, 11]
          - [1 12 15 BIT, -1]
          - [1 8 10 BIT, -1]
          - [0 11 -1 BIT, 12]
          - [0 17 27 BIT, -1]
          - [0 -6 -1 BIT, 28]
        steps:
          - SET key "\x00\x10\xff\xf0": +OK
          - BITPOS key $search: $position
      - name: a zero is found past the end only if no end is given
        steps:
          - SET key "\xff\xff": +OK
          - BITPOS key 0: 16
          - BITPOS key 0 1: 16
          - BITPOS key 0 0 -1: -1
          - BITPOS key 0 0 100 BIT: -1
      - name: a bit is found far into a string
        steps:
          - SETBIT key 80003 1: 0
          - BITPOS key 1: 80003
      - name: $search is refused
        each:
          - [search, refusal]
          - [2, -ERR The bit argument must be 1 or 0.]
          - [-1, -ERR The bit argument must be 1 or 0.]
          - [1 0 1 BITS, -ERR syntax error]
          - [1 0 1 BIT 1, -ERR syntax error]
          - [1 0 BIT, -ERR value is not an integer or out of range]
        steps:
          - SET key abc: +OK
          - BITPOS key $search: $refusal
