# Servers work through a long bitmap by words and blocks, and through its ends by bytes. The strings here repeat three
# bytes, so that a block out of place shows.
groups:
  each size:
    - repeat: [10, 11, 21, 22, 32, 43, 342, 1366, 2731, 5462, 21846, 43691, 349526]
      as: n
      steps:
        - let: { bits: $(24 * n) }
        - SET key $(repeat(unhex(pattern), n)): +OK
        - $steps

stages:
  # The second source is one byte longer, and `end` is that byte of the result.
  - name: BITOP
    each:
      - [operation, result, end]
      - [AND, "031182", "00"]
      - [OR, 3f77ee, "21"]
      - [XOR, 3c666c, "21"]
      - [DIFF, 0c2444, "00"]
      - [DIFF1, "304228", "21"]
      - [ANDOR, "031182", "00"]
      - [ONE, 3c666c, "21"]
    cases:
      - name: $operation combines strings of 30 bytes to 1 MB
        steps:
          - use: each size
            with:
              pattern: 0f35c6
              steps:
                - SET other $(repeat(unhex('3353aa'), n))!: +OK
                - BITOP $operation stored key other: { integer: $(3 * n + 1) }
                - GET stored: $(repeat(unhex(result), n))$(unhex(end))

  - name: $command
    each:
      - [command, does, pattern, steps]
      - [BITOP, inverts, 0f35c6, [BITOP NOT stored key: { integer: $(3 * n) }, GET stored: "$(repeat(unhex('f0ca39'), n))"]]
      - [BITCOUNT, counts in, 0f35c7, [BITCOUNT key: { integer: $(13 * n) }, BITCOUNT key 1 -2: { integer: $(13 * n - 9) }]]
      - [BITCOUNT, counts a range of bits in, 0f35c7, [BITCOUNT key 5 -2 BIT: { integer: $(13 * n - 2) }]]
      - [BITCOUNT, stops inside a byte of, ffffff, [BITCOUNT key 3 $(bits - 4) BIT: { integer: $(bits - 6) }]]
      - [BITPOS, stops inside a byte of, "000000", [SETBIT key $(bits - 2) 1: 0, BITPOS key 1 3 $(bits - 4) BIT: -1]]
      - [BITPOS, finds the only 1 in, "000000", [BITPOS key 1: -1, SETBIT key $(bits - 11) 1: 0, BITPOS key 1 1: { integer: $(bits - 11) }]]
      - [BITPOS, finds the only 0 in, ffffff, [BITPOS key 0: { integer: $bits }, SETBIT key $(bits - 11) 0: 1, BITPOS key 0 1: { integer: $(bits - 11) }]]
      - [GETBIT, reads the end of, 0f35c5, [GETBIT key $(bits - 1): 1, GETBIT key $(bits - 2): 0, GETBIT key $bits: 0]]
      - [SETBIT, extends, 0f35c6, [SETBIT key $(bits + 1) 1: 0, GET key: "$(repeat(unhex('0f35c6'), n))@"]]
      - [BITFIELD, writes across the end of, 0f35c6, [BITFIELD key INCRBY u16 $(bits - 8) 1: [50689], GETRANGE key -3 -1: { hex: 35c601 }]]
      - [BITFIELD_RO, reads the end of, 0f35c6, [BITFIELD_RO key GET u24 $(bits - 24) GET u8 $(bits - 4): [996806, 96]]]
    cases:
      - name: $command $does strings of 30 bytes to 1 MB
        steps:
          - { use: each size, with: { pattern: $pattern, steps: $steps } }

  - name: BITFIELD
    cases:
      - name: $n operations in one call each get their reply
        each: { n: [7, 300] }
        steps:
          - BITFIELD key $(expand(list('SET', 'u8', '#@', 97), sequence(0, n - 1))): { allOf: [{ length: $n }, { every: 0 }] }
          - GET key: $(repeat('a', n))
