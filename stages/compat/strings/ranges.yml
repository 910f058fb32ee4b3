stages:
  - name: STRLEN
    cases:
      - name: a missing key has length 0
        steps:
          - STRLEN missing: 0
      - name: $value has $length bytes
        each:
          - [value, length]
          - ['""', 0]
          - [-120, 4]
          - [-9223372036854775808, 20]
          - ['"\xc3\xa9\x00z"', 4]
        steps:
          - SET key $value: +OK
          - STRLEN key: $length

  - name: APPEND
    cases:
      - name: the reply is the new length
        steps:
          - APPEND key abc: 3
          - APPEND key de: 5
          - APPEND key "": 5
          - GET key: abcde
      - name: an empty value creates a missing key
        steps:
          - APPEND key "": 0
          - GET key: ""
      - name: digits join as text and still count as a number
        steps:
          - SET key 12: +OK
          - APPEND key 3: 3
          - INCR key: 124
      - name: a key with an equal value is left alone
        steps:
          - SET a 1: +OK
          - SET b 1: +OK
          - APPEND a 0: 2
          - GET b: "1"
      - name: a character may arrive in two halves
        steps:
          - APPEND key "\x00\xc3": 2
          - APPEND key "\xa9": 3
          - GET key: { hex: 00c3a9 }

  - name: $command
    each: { command: [GETRANGE, SUBSTR] }
    cases:
      - name: the range $range is cut to the string
        each:
          - [range, slice]
          - [0 -1, abcdef]
          - [1 3, bcd]
          - [0 0, a]
          - [-3 -2, de]
          - [4 100, ef]
          - [-100 1, ab]
          - [0 -100, a]
          - [3 1, ""]
          - [-1 -3, ""]
          - [-100 -200, ""]
          - [6 6, ""]
          - [0 9223372036854775807, abcdef]
          - [4294967296 4294967297, ""]
        steps:
          - SET key abcdef: +OK
          - $command key $range: $slice
      - name: a missing key is an empty string
        steps:
          - $command missing 0 -1: ""
      - name: a number is cut as text
        steps:
          - SET key -1234: +OK
          - $command key 0 2: "-12"
      - name: offsets count bytes
        steps:
          - SET key "\xc3\xa9\x00z": +OK
          - $command key 1 2: { hex: a900 }

  - name: SETRANGE
    cases:
      - name: writing $patch into abcdef
        each:
          - [patch, length, result]
          - [0 XY, 6, XYcdef]
          - [4 XY, 6, abcdXY]
          - [5 XY, 7, abcdeXY]
          - [6 XY, 8, abcdefXY]
          - [8 X, 9, "abcdef\0\0X"]
          - ['100 ""', 6, abcdef]
        steps:
          - SET key abcdef: +OK
          - SETRANGE key $patch: $length
          - GET key: $result
      - name: a missing key is padded with zero bytes
        steps:
          - SETRANGE key 2 "\xff": 3
          - GET key: { hex: 0000ff }
      - name: an empty value creates no key
        steps:
          - SETRANGE key 5 "": 0
          - GET key: null
      - name: an empty value still checks the type
        steps:
          - RPUSH key a: 1
          - SETRANGE key 0 "": -WRONGTYPE Operation against a key holding the wrong kind of value
      - name: a number is patched as text
        steps:
          - SET key 1234: +OK
          - SETRANGE key 1 9: 4
          - INCR key: 1935
      - name: a negative offset is refused
        steps:
          - SETRANGE key -1 x: -ERR offset is out of range
          - GET key: null
      - name: the offset $offset would pass 512 MB
        each: { offset: [536870912, 9223372036854775807] }
        steps:
          - SETRANGE key $offset x: -ERR string exceeds maximum allowed size (proto-max-bulk-len)
          - GET key: null
