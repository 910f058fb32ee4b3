# The options and side effects of string and bitmap commands, on values and at offsets past 1 MB.
import: groups.yml

groups:
  # 1,100,000 zero bytes, then ff 0f.
  long string:
    - SETRANGE key 1100000 "\xff\x0f": 1100002

stages:
  - name: SETRANGE
    cases:
      - name: a $size string keeps its lifetime when it is written to past 1 MB
        each: [[size, offset], [short, 0], [long, 1100000]]
        steps:
          - SETRANGE key $offset a: { integer: $(offset + 1) }
          - use: put aside
          - use: changes
            with:
              rows:
                - [line, reply, read, found]
                - [SETRANGE key 1200000 z, 1200001, GETRANGE key $offset $offset, a]
                - ['SETRANGE key 1200000 ""', &same { integer: $(offset + 1) }, STRLEN key, *same]
                - [SETBIT key 9600001 1, 0, GETRANGE key 1199999 9999999, "\0@"]
                - [SETBIT key 9600001 0, 0, STRLEN key, 1200001]
                - ["BITFIELD key SET u8 #1200000 122", [0], GETRANGE key -2 -1, "\0z"]
                - [BITFIELD key OVERFLOW SAT INCRBY i8 9600000 200, [127], BITFIELD_RO key GET i8 9600000, [127]]
                - [BITFIELD key OVERFLOW FAIL INCRBY u8 9600000 256, [null], GETBIT key 9600007, 0]
                - [BITFIELD key GET u8 9600000, [0], STRLEN key, *same]
                - [APPEND key z, { integer: $(offset + 2) }, GETRANGE key -2 -1, az]

  - name: SET
    cases:
      - name: options and lifetimes hold for a value of 70,000 bytes
        vars: { old: "$(repeat('o', 70000))", new: "$(repeat('n', 70001))" }
        steps:
          - SET key $old: +OK
          - use: put aside
          - use: changes
            with:
              rows:
                - [line, reply, read, found]
                - [SET key $new XX GET KEEPTTL, $old, STRLEN key, 70001]
                - [SET key $new NX, null, STRLEN key, 70000]
                - [SETNX key $new, 0, STRLEN key, 70000]
                - [SET missing $new XX, null, EXISTS missing, 0]
                - [MSETNX missing $new key $new, 0, EXISTS missing, 0]
                - [APPEND key $new, 140001, GETRANGE key 69999 70000, "on"]
                - [SETRANGE key 1 $new, 70002, GETRANGE key 0 1, "on"]
                - [SETRANGE key 1 n, 70000, GETRANGE key 0 2, ono]
                - [GETEX key, $old, STRLEN key, 70000]
          - use: replacements
            with:
              rows:
                - [line, reply, read, found]
                - [SET key $new, +OK, STRLEN key, 70001]
                - [GETSET key $new, $old, STRLEN key, 70001]
                - [MSET key $new, +OK, STRLEN key, 70001]
                - [GETEX key PERSIST, $old, STRLEN key, 70000]
          - use: changes
            with:
              left: { between: [90, 100] }
              rows:
                - [line, reply, read, found]
                - [SET key $new EX 100, +OK, STRLEN key, 70001]
                - [SET key $new GET PX 100000, $old, STRLEN key, 70001]
                - [SETEX key 100 $new, +OK, STRLEN key, 70001]
                - [PSETEX key 100000 $new, +OK, STRLEN key, 70001]
                - [GETEX key EX 100, $old, STRLEN key, 70000]
          - { use: removals, with: { rows: [[line, reply], [GETDEL key, $old], [GETEX key PXAT 1, $old]] } }

  - name: $command
    each:
      - [command, ranges]
      - - BITCOUNT
        - - [range, reply]
          - [1100001 1100001, 4]
          - [-1100002 -2 BYTE, 8]
          - [0 1099999, 0]
          - [1 9999999, 12]
          - [8800003 8800013 BIT, 7]
          - [-8800016 -3 BIT, 10]
          - [1100001 1100000, 0]
      - - BITPOS
        - - [range, reply]
          - [1 0 1099999, -1]
          - [1 0 1100000 BYTE, 8800000]
          - [1 -1100000, 8800000]
          - [1 1100001, 8800012]
          - [0 1100000, 8800008]
          - [0 1100000 1100000, -1]
          - [1 8800003 -1 BIT, 8800003]
          - [1 3 8799999 BIT, -1]
          - [0 -14 -1 BIT, 8800008]
      - - GETRANGE
        - - [range, reply]
          - [1100001 9999999, { hex: 0f }]
          - [-1100002 -1100001, { hex: "0000" }]
          - [1100000 -2, { hex: ff }]
          - [1100002 1100003, ""]
    cases:
      - name: a range may start or end past 1 MB, counted from either end
        steps:
          - use: long string
          - { $command key $range: $reply, each: $ranges }

  - name: BITPOS
    cases:
      - name: a zero is found past 1 MB of ones only if no end is given
        steps:
          - SETRANGE zeros 1099999 "\x00": 1100000
          - BITOP NOT key zeros: 1100000
          - BITPOS key 0 $range: $position
            each: [[range, position], [5, 8800000], [1099999, 8800000], [0 -1, -1], [5 9999999, -1]]

  - name: BITOP
    cases:
      - name: a source that is 1 MB shorter is padded with zeros, and the lifetime goes
        steps:
          - use: long string
          - use: put aside
          - SET short "\x01": +OK
          - use: replacements
            with:
              rows:
                - [line, reply, read, found]
                - [BITOP AND key original short, 1100002, BITCOUNT key, 0]
                - [BITOP AND key original missing, 1100002, BITCOUNT key, 0]
                - [BITOP OR key short key, 1100002, BITCOUNT key, 13]
                - [BITOP XOR key original short original, 1100002, BITCOUNT key, 1]
                - [BITOP NOT key key, 1100002, BITCOUNT key, 8800004]

  - name: LCS
    cases:
      - name: options hold for a match of 1,100 bytes
        vars: { long: { letters: 1100 } }
        steps:
          - MSET a 12-$long b 12+$long: +OK
          - LCS a b $options: $reply
            each:
              - [options, reply]
              - [LEN, 1102]
              - [IDX MINMATCHLEN 1100 WITHMATCHLEN, { map: { matches: [[[3, 1102], [3, 1102], 1100]], len: 1102 } }]
              - [IDX MINMATCHLEN 1101, { map: { matches: [], len: 1102 } }]
      - name: IDX lists all of 300 matches, from last to first
        steps:
          - MSET a $(repeat('a-', 300)) b $(repeat('a+', 300)): +OK
          - LCS a b IDX: { map: { matches: { allOf: [{ length: 300 }, { begins: [[[598, 598], [598, 598]]] }] }, len: 300 } }
