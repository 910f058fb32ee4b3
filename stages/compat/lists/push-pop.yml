stages:
  - name: $command
    each:
      - [command, order, end]
      - [LPUSH, [c, b, a, x], 0]
      - [RPUSH, [x, a, b, c], -1]
      - [LPUSHX, [c, b, a, x], 0]
      - [RPUSHX, [x, a, b, c], -1]
    cases:
      - name: several values go in one at a time
        steps:
          - RPUSH list x: 1
          - $command list a b c: 4
          - LRANGE list 0 -1: $order
      - name: elements may repeat, be empty or be binary
        steps:
          - RPUSH list x: 1
          - $command list x "": 3
          - LINDEX list $end: ""
          - $command list "\x00\r\n\xff": 4
          - LINDEX list $end: { hex: 000d0aff }

  - name: $command
    each: { command: [LPUSH, RPUSH] }
    cases:
      - name: numbers keep their spelling
        steps:
          - $command list 007 -0 1.0 -0 007: 5
          - LRANGE list 0 -1: ["007", "-0", "1.0", "-0", "007"]
      - name: an element of 20 kB sits between small ones
        vars: { long: { letters: 20000 } }
        steps:
          - $command list a $long a: 3
          - LRANGE list 0 -1: [a, $long, a]

  - name: $command
    each: { command: [LPUSHX, RPUSHX] }
    cases:
      - name: a missing key is not created
        steps:
          - $command list a b: 0
          - EXISTS list: 0

  - name: $command
    each: [[command, first], [LPOP, a], [RPOP, c]]
    cases:
      - name: without a count the element is a bulk string
        steps:
          - RPUSH list a b c: 3
          - $command list: $first
          - $command list: b
      - name: a missing key is the null bulk, and with a count the null array
        protocols: [2, 3]
        steps:
          - $command missing: null
          - $command missing 1: { nil: array }
          - $command missing 0: { nil: array }
      - name: the count $count is refused
        each: { count: [-1, 1.5, abc, 9223372036854775808] }
        steps:
          - RPUSH list a: 1
          - $command list $count: -ERR value is out of range, must be positive
          - LLEN list: 1

  - name: $command
    each:
      - [command, count, popped, left]
      - [LPOP, 0, [], [a, b, c]]
      - [LPOP, 1, [a], [b, c]]
      - [LPOP, 2, [a, b], [c]]
      - [LPOP, 9223372036854775807, [a, b, c], []]
      - [RPOP, 0, [], [a, b, c]]
      - [RPOP, 1, [c], [a, b]]
      - [RPOP, 2, [c, b], [a]]
      - [RPOP, 9223372036854775807, [c, b, a], []]
    cases:
      - name: a count of $count gives an array in popping order
        steps:
          - RPUSH list a b c: 3
          - $command list $count: $popped
          - LRANGE list 0 -1: $left

  - name: $command
    each:
      - [command, pop]
      - [LMPOP, LMPOP]
      - [BLMPOP, BLMPOP 0]
    cases:
      - name: $options pops from the first list that exists
        each:
          - [options, popped, left]
          - [LEFT, [a], [b, c]]
          - [right, [c], [a, b]]
          - [LEFT COUNT 2, [a, b], [c]]
          - [RIGHT count 100, [c, b, a], []]
        steps:
          - RPUSH first a b c: 3
          - RPUSH second x: 1
          - $pop 3 missing first second $options: [first, $popped]
          - LRANGE first 0 -1: $left
          - LLEN second: 1
      - name: a key of another type matters only before the first list
        steps:
          - SET text a: +OK
          - RPUSH list a: 1
          - $pop 3 missing text list LEFT: -WRONGTYPE Operation against a key holding the wrong kind of value
          - $pop 2 list text LEFT: [list, [a]]
      - name: $arguments is refused
        each:
          - [arguments, refusal]
          - [0 list LEFT, -ERR numkeys should be greater than 0]
          - [-1 list LEFT, -ERR numkeys should be greater than 0]
          - [one list LEFT, -ERR numkeys should be greater than 0]
          - [2 list LEFT, -ERR syntax error]
          - [1 list other LEFT, -ERR syntax error]
          - [1 list MIN, -ERR syntax error]
          - [1 list LEFT COUNT, -ERR syntax error]
          - [1 list LEFT COUNT 1 COUNT 1, -ERR syntax error]
          - [1 list LEFT COUNT 0, -ERR count should be greater than 0]
          - [1 list LEFT COUNT -1, -ERR count should be greater than 0]
        steps:
          - RPUSH list a: 1
          - $pop $arguments: $refusal
          - LLEN list: 1

  - name: LMPOP
    cases:
      - name: missing keys give the null array
        protocols: [2, 3]
        steps:
          - LMPOP 2 a b LEFT: { nil: array }
          - LMPOP 1 a RIGHT COUNT 2: { nil: array }
