stages:
  - name: BITFIELD
    cases:
      - name: each OVERFLOW goes with SET, INCRBY, signed types and numbered offsets
        steps:
          - each:
              - [operations, replies, bytes]
              - ["OVERFLOW SAT SET i8 #1 200", [2], 017f]
              - ["OVERFLOW SAT INCRBY i8 #1 -200", [-128], "0180"]
              - ["OVERFLOW SAT INCRBY u4 #3 -3", [0], "0100"]
              - ["OVERFLOW FAIL SET i8 #1 128 SET i8 #0 -128", [null, 1], "8002"]
              - ["OVERFLOW FAIL INCRBY u8 #1 -3 GET u8 #1 INCRBY u8 #1 -2", [null, 2, 0], "0100"]
              - ["OVERFLOW SAT OVERFLOW WRAP INCRBY u8 #1 255", [1], "0101"]
              - [INCRBY u8 0 256 OVERFLOW FAIL GET u8 0 INCRBY u8 0 0, [1, 1, 1], "0102"]
            pipeline: ['SET key "\x01\x02"': +OK, BITFIELD key $operations: $replies, GET key: { hex: $bytes }]

  - name: BITPOS
    cases:
      - name: a zero past the end is found after a negative start, and never with an end in either unit
        steps:
          - SET key "\x00\xff\xff": +OK
          - BITPOS key 0 $range: $position
            each: [[range, position], [-2, 24], [-2 -1 BYTE, -1], [1 100 BYTE, -1], [-16 -1 BIT, -1], [-17 23 BIT, 7]]

  - name: BITOP
    cases:
      - name: a destination that is also a source loses its lifetime
        steps:
          - each: [[line, bytes], [NOT key key, 9e], [AND key key key, "61"], [XOR key key key, "00"], [OR key missing key, "61"]]
            pipeline: [SET key a EX 500: +OK, BITOP $line: 1, GET key: { hex: $bytes }, TTL key: -1]
