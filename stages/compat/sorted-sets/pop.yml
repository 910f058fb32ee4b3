import: groups.yml

stages:
  - name: $command
    each:
      - [command, first, second, tie]
      - [ZPOPMIN, &low [a, { double: -1.5 }], &high [b, { double: 2 }], x]
      - [ZPOPMAX, *high, *low, y]
    cases:
      - name: without a count the reply is flat in both protocols
        protocols: [2, 3]
        steps:
          - ZADD z -1.5 a 2 b: 2
          - $command z: $first
          - $command z: $second
          - $command z: []
      - name: a count of one answers pairs
        protocols: [2, 3]
        steps:
          - ZADD z -1.5 a 2 b: 2
          - $command z 1: { pairs: [$first] }
          - $command missing 1: []
      - name: a count beyond the size pops everything in order
        protocols: [2, 3]
        steps:
          - ZADD z -1.5 a 2 b: 2
          - $command z 10: { pairs: [$first, $second] }
          - EXISTS z: 0
      - name: the count can have 64 bits
        steps:
          - ZADD z 1 a: 1
          - $command z 9223372036854775807: [a, "1"]
      - name: a count of zero pops nothing
        steps:
          - ZADD z 1 a: 1
          - $command z 0: []
          - ZCARD z: 1
      - name: names break ties
        steps:
          - ZADD z 1 y 1 x: 2
          - $command z: [$tie, "1"]
      - name: the count $count is refused
        each:
          - [count, message]
          - [-1, &positive "value is out of range, must be positive"]
          - [1.5, *positive]
          - [9223372036854775808, *positive]
          - [1 2, syntax error]
        steps:
          - ZADD z 1 a: 1
          - $command z $count: -ERR $message
          - ZCARD z: 1
      - name: a count of zero does not hide a wrong type
        steps:
          - SET k v: +OK
          - $command k 0: &wrongType -WRONGTYPE Operation against a key holding the wrong kind of value

  - name: $command
    each: [[command, timeout], [ZMPOP, ""], [BZMPOP, 1]]
    cases:
      - name: members come as nested pairs in both protocols
        protocols: [2, 3]
        steps:
          - ZADD z -1.5 a 2 b 3 c 4 d: 4
          - $command $timeout 1 z MAX: [z, [[d, { double: 4 }]]]
          - $command $timeout 1 z min count 2: [z, [*low, *high]]
      - name: only the first key that has members is popped
        steps:
          - ZADD x 5 a 6 b: 2
          - ZADD y 1 c: 1
          - $command $timeout 3 missing x y MAX COUNT 10: [x, [[b, "6"], [a, "5"]]]
          - EXISTS x: 0
          - ZCARD y: 1
      - name: a key named twice is popped once
        steps:
          - use: five members
          - $command $timeout 2 z z MIN: [z, [[a, "1"]]]
          - ZCARD z: 4
      - name: a key may be named like an option
        steps:
          - ZADD MIN 1 a 2 b: 2
          - $command $timeout 1 MIN MAX: [MIN, [[b, "2"]]]
      - name: a wrong type matters only before the first key with members
        steps:
          - SET k v: +OK
          - ZADD z 1 a: 1
          - $command $timeout 3 missing k z MIN: *wrongType
          - $command $timeout 2 z k MIN: [z, [[a, "1"]]]
      - name: $arguments is refused and pops nothing
        each:
          - [arguments, message]
          - [0 z MIN, numkeys should be greater than 0]
          - [-1 z MIN, numkeys should be greater than 0]
          - [x z MIN, numkeys should be greater than 0]
          - [2 z MIN, syntax error]
          - [1 z LEFT, syntax error]
          - [1 z MIN MAX, syntax error]
          - [1 z MIN COUNT, syntax error]
          - [1 z MIN COUNT 1 COUNT 2, syntax error]
          - [1 z MIN COUNT 0, count should be greater than 0]
          - [1 z MIN COUNT -1, count should be greater than 0]
        steps:
          - ZADD z 1 a: 1
          - $command $timeout $arguments: -ERR $message
          - ZCARD z: 1

  - name: ZMPOP
    cases:
      - name: missing keys give the null array
        protocols: [2, 3]
        steps:
          - ZMPOP 2 x y MIN: { nil: array }
          - ZMPOP 1 x MAX COUNT 2: { nil: array }

  - name: $command
    each:
      - [command, reply]
      - [BZPOPMIN, [x, a, { double: 5.5 }]]
      - [BZPOPMAX, [x, b, { double: 6 }]]
    cases:
      - name: the first key that has members is popped at once
        protocols: [2, 3]
        steps:
          - ZADD x 5.5 a 6 b: 2
          - ZADD y 1 c 9 d: 2
          - $command missing x y 0: $reply
          - ZCARD x: 1
      - name: a wrong type matters only before the first key with members
        steps:
          - SET k v: +OK
          - ZADD x 5.5 a 6 b: 2
          - $command missing k x 0: *wrongType
          - $command x k 0: $reply
      - name: a client that had to wait pops after the whole ZADD
        protocols: [2, 3]
        steps:
          - use: block
            with: { line: $command w x x 0 }
          - ZADD x 5.75 c 5.5 a 6 b: 3
          - expect: $reply
            on: alice
          - ZCARD x: 2
