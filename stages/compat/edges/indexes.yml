# Every pair of indexes at, just inside and just past the ends of three items, counted from either end.
import: groups.yml

tables:
  - &pairs { start: &indexes [-4, -3, -2, -1, 0, 1, 2, 3], end: *indexes }
  - &ends { start: &outer [-4, -3, -1, 0, 2, 3], end: *outer }
  # In a string, an end before the first byte is moved up to it. The commands' own cases have that.
  - &bytes { start: *indexes, end: [-3, -2, -1, 0, 1, 2, 3] }
  - &bits { start: [-17, -16, -9, -1, 0, 1, 7, 8, 15, 16], end: [-16, -1, 0, 7, 8, 14, 15, 16] }

stages:
  - name: $command
    each:
      - [command, option, value]
      - [LRANGE, "", a list]
      - [ZRANGE, "", a sorted set]
      - [ZRANGE, REV, a reversed sorted set]
      - [ZREVRANGE, "", a reversed sorted set]
    cases:
      - name: every range near the ends of $value is read
        vars: &items { items: [a, b, c] }
        steps:
          - use: $value
          - $command key $start $end $option: $(range(items, start, end))
            each: *pairs

  - name: ZRANGESTORE
    each: [[option, value], ["", a sorted set], [REV, a reversed sorted set]]
    cases:
      - name: every range near the ends of $value is stored
        vars: *items
        steps:
          - use: $value
          - each: *ends
            steps:
              - ZRANGESTORE out key $start $end $option: { integer: "$(length(range(items, start, end)))" }
              - ZRANGE out 0 -1 $option: $(range(items, start, end))

  - name: LTRIM
    cases:
      - name: every range near the ends of a list is kept
        vars: *items
        steps:
          - each: *ends
            steps:
              - use: a list
              - LTRIM key $start $end: +OK
              - LRANGE key 0 -1: $(range(items, start, end))
              - DEL key: { integer: "$(min(1, length(range(items, start, end))))" }

  - name: ZREMRANGEBYRANK
    cases:
      - name: every range near the ends of a sorted set is removed
        vars: *items
        steps:
          - each: *ends
            steps:
              - ZADD key 1 a 2 b 3 c: { between: [0, 3] }
              - ZREMRANGEBYRANK key $start $end: { integer: "$(length(range(items, start, end)))" }
              - ZRANGE key 0 -1: $(without(items, range(items, start, end)))

  - name: $command
    each: { command: [GETRANGE, SUBSTR] }
    cases:
      - name: every range near the ends of a string is read
        vars: *items
        steps:
          - use: a string
          - $command key $start $end: $(join(range(items, start, end), ''))
            each: *bytes

  - name: BITCOUNT
    cases:
      - name: every range of bytes near the ends is counted
        vars: { ones: [x, xx, xxxx] }
        steps:
          - SET key "\x80\x81\x0f": +OK
          - BITCOUNT key $start $end: { integer: "$(length(join(range(ones, start, end), '')))" }
            each: *bytes
      - name: every range of bits near the ends of a byte is counted
        vars: &positions { positions: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15] }
        steps:
          - SET key "\xff\xff": +OK
          - BITCOUNT key $start $end BIT: { integer: "$(length(range(positions, start, end)))" }
            each: *bits

  - name: BITPOS
    each: [[bit, two, three], [1, '"\xff\xff"', '"\xff\xff\xff"'], [0, '"\x00\x00"', '"\x00\x00\x00"']]
    cases:
      - name: the first $bit of every range of bytes near the ends is found
        vars: { positions: [0, 8, 16] }
        steps:
          - SET key $three: +OK
          - BITPOS key $bit $start $end: &first { integer: "$(at(concat(range(positions, start, end), list(-1)), 0))" }
            each: *bytes
      - name: the first $bit of every range of bits near the ends of a byte is found
        vars: *positions
        steps:
          - SET key $two: +OK
          - BITPOS key $bit $start $end BIT: *first
            each: *bits

  - name: $command
    each:
      - [command, value, before, after, whole]
      - [LRANGE, a list, "", "", [a, b, c]]
      - [ZRANGE, a reversed sorted set, "", REV, [a, b, c]]
      - [ZRANGESTORE, a sorted set, out, "", 3]
      - [GETRANGE, a string, "", "", abc]
      - [BITCOUNT, a string, "", BIT, 10]
    cases:
      - name: indexes at the ends of 32 and 64 bits take in all of $value
        steps:
          - use: $value
          - $command $before key $range $after: $whole
            each: { range: [-2147483649 2147483648, -4294967297 4294967296, -9223372036854775808 9223372036854775807] }
