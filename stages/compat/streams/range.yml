import: groups.yml

groups:
  # In order as pairs of numbers, but not as text.
  four entries:
    - XADD s $id f v: $id
      each: { id: [2-0, 9-2, 9-10, 10-0] }

stages:
  - name: XRANGE
    cases:
      - name: from $start to $end is in order
        each: &ranges
          - [start, end, forward, backward]
          - ["-", +, [&a [2-0, [f, v]], &b [9-2, [f, v]], &c [9-10, [f, v]], &d [10-0, [f, v]]], [*d, *c, *b, *a]]
          - [9-2, 10-0, [*b, *c, *d], [*d, *c, *b]]
          - [9, 9, [*b, *c], [*c, *b]]
          - [9-3, 9-10, [*c], [*c]]
          - [0, 9-9, [*a, *b], [*b, *a]]
          - [(2-0, (10-0, [*b, *c], [*c, *b]]
          - [(9, (9, [*b, *c], [*c, *b]]
          - [(2, 9-2, [*b], [*b]]
          - [(9-18446744073709551615, +, [*d], [*d]]
          - [10, 18446744073709551615, [*d], [*d]]
          - [(9-2, 9-2, [], []]
          - [3, 8, [], []]
          - [10, 2, [], []]
          - [+, "-", [], []]
        steps:
          - use: four entries
          - XRANGE s $start $end: $forward
      - name: COUNT keeps the oldest
        steps:
          - use: four entries
          - XRANGE s 9 + COUNT 2: [*b, *c]
          - XRANGE s 10 + count 100: [*d]

  - name: XREVRANGE
    cases:
      - name: from $end down to $start is in reverse
        each: *ranges
        steps:
          - use: four entries
          - XREVRANGE s $end $start: $backward
      - name: COUNT keeps the newest
        steps:
          - use: four entries
          - XREVRANGE s 9 - COUNT 2: [*c, *b]
          - XREVRANGE s 2 - count 100: [*a]

  - name: $command
    each: [[command, all], [XRANGE, "- +"], [XREVRANGE, + -]]
    cases:
      - name: fields are a flat array in their own order, in both protocols
        protocols: [2, 3]
        steps:
          - XADD s 1-1 b 1 a 2: 1-1
          - $command s $all: [[1-1, [b, "1", a, "2"]]]
      - name: a missing key gives an empty array
        steps:
          - $command missing $all: []
      - name: deleted entries do not use up COUNT
        steps:
          - use: three entries
          - XDEL s 1-0 3-0: 2
          - $command s $all COUNT 1: [[2-0, [f, b]]]
      - name: COUNT $count gives the null array
        each: { count: [0, -1] }
        steps:
          - use: three entries
          - $command s $all COUNT $count: { nil: array }
      - name: the bound $bound is refused at either end
        each: { bound: [x, 1-x, $, (-, (+, "[1", 18446744073709551616] }
        steps:
          - $command s $bound 5: &invalid -ERR Invalid stream ID specified as stream command argument
          - $command s 5 $bound: *invalid
      - name: a malformed COUNT is refused
        steps:
          - $command s $all COUNT: -ERR syntax error
          - $command s $all LIMIT 1: -ERR syntax error
          - $command s $all COUNT x: -ERR value is not an integer or out of range

  - name: $command
    each:
      - [command, pastTheTop, belowZero]
      - [XRANGE, (18446744073709551615-18446744073709551615 +, "- (0-0"]
      - [XREVRANGE, + (18446744073709551615-18446744073709551615, (0-0 -]
    cases:
      - name: an open bound cannot lie outside all IDs
        steps:
          - $command s $pastTheTop: -ERR invalid start ID for the interval
          - $command s $belowZero: -ERR invalid end ID for the interval
