stages:
  - name: $command
    each: { command: [BITFIELD, BITFIELD_RO] }
    cases:
      - name: no operation gives an empty array
        steps:
          - $command key: []
          - $command key OVERFLOW WRAP: []
      - name: reading a missing key gives 0 and creates nothing
        steps:
          - $command key GET u8 0 GET i64 100: [0, 0]
          - EXISTS key: 0
      - name: GET $field of f0 0f is $value
        each:
          - [field, value]
          - [u8 0, 240]
          - [i8 0, -16]
          - [i1 0, -1]
          - [u11 3, 1027]
          - ["u4 #3", 15]
          - [u8 12, 240]
          - [u63 0, 8649022346876682240]
          - [i64 0, -1148699379956187136]
        steps:
          - SET key "\xf0\x0f": +OK
          - $command key GET $field: [$value]
      - name: $type is not a type
        each: { type: [u64, i65, u0, x8, i] }
        steps:
          - $command key GET $type 0: -ERR Invalid bitfield type. Use something like i16 u8. Note that u64 is not supported but i64 is.
      - name: $offset is not an offset
        each: { offset: [-1, 4294967296, "#-1", "#"] }
        steps:
          - $command key GET u8 $offset: -ERR bit offset is not an integer or out of range

  - name: BITFIELD_RO
    cases:
      - name: a numbered offset is multiplied by the width
        steps:
          - SET key abc: +OK
          - 'BITFIELD_RO key GET u8 #2': [99]
      - name: $write is refused
        each: { write: [SET, INCRBY] }
        steps:
          - BITFIELD_RO key GET u8 0 $write u8 0 1: -ERR BITFIELD_RO only supports the GET subcommand
          - EXISTS key: 0

  - name: BITFIELD
    cases:
      - name: SET gives the old value and INCRBY the new, in order
        steps:
          - BITFIELD key SET u8 0 65 set u8 0 66 INCRBY u8 0 1 GET u8 0: [0, 65, 67, 67]
          - GET key: C
      - name: a field across two bytes leaves its neighbours alone
        steps:
          - SET key "\xff\xff": +OK
          - BITFIELD key SET u6 5 0: [63]
          - GET key: { hex: f81f }
      - name: a numbered offset is multiplied by the width
        steps:
          - 'BITFIELD key SET i16 #1 -2': [0]
          - GET key: { hex: 0000fffe }
      - name: a number is changed as text
        steps:
          - SET key 12: +OK
          - BITFIELD key INCRBY u8 8 1: [51]
          - GET key: "13"
      - name: $type at $start plus $amount wraps, saturates or fails
        each:
          - [type, start, amount, wrapped, saturated]
          - [u8, 250, 10, 4, 255]
          - [u8, 5, -10, 251, 0]
          - [u1, 1, 1, 0, 1]
          - [i8, 127, 1, -128, 127]
          - [i8, -128, -1, 127, -128]
          - [i5, 0, 1000, 8, 15]
          - [u63, 9223372036854775807, 1, 0, 9223372036854775807]
          - [i64, 9223372036854775807, 1, -9223372036854775808, 9223372036854775807]
          - [i64, -9223372036854775808, -1, 9223372036854775807, -9223372036854775808]
        steps:
          - BITFIELD key SET $type 0 $start INCRBY $type 0 $amount: [0, $wrapped]
          - BITFIELD key SET $type 0 $start OVERFLOW SAT INCRBY $type 0 $amount: [$wrapped, $saturated]
          - BITFIELD key SET $type 0 $start OVERFLOW FAIL INCRBY $type 0 $amount: [$saturated, null]
          - BITFIELD key GET $type 0: [$start]
      - name: OVERFLOW $mode applies to SET $type $value
        each:
          - [mode, type, value, stored]
          - [WRAP, u8, 257, 1]
          - [WRAP, u8, -1, 255]
          - [WRAP, i8, 200, -56]
          - [SAT, u8, 257, 255]
          - [sat, i8, -200, -128]
        steps:
          - BITFIELD key OVERFLOW $mode SET $type 0 $value GET $type 0: [0, $stored]
      - name: OVERFLOW holds until the next, and only within its command
        protocols: [2, 3]
        steps:
          - BITFIELD key OVERFLOW FAIL SET u2 0 4 INCRBY u2 0 4 OVERFLOW SAT INCRBY u2 0 4: [null, null, 3]
          - BITFIELD key INCRBY u2 0 1: [0]
      - name: $mistake stops the operations before it too
        each:
          - [mistake, refusal]
          - [OVERFLOW CLAMP, -ERR Invalid OVERFLOW type specified]
          - [OVERFLOW, -ERR syntax error]
          - [GET u8, -ERR syntax error]
          - [SET u8 0, -ERR syntax error]
          - [DECRBY u8 0 1, -ERR syntax error]
          - [INCRBY u8 0 1.5, -ERR value is not an integer or out of range]
        steps:
          - BITFIELD key SET u8 0 1 $mistake: $refusal
          - EXISTS key: 0
