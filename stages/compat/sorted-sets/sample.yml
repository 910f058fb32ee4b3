import: groups.yml

stages:
  - name: ZRANDMEMBER
    cases:
      - name: without a count it answers one member and removes nothing
        steps:
          - ZADD z 1 a 2 b: 2
          - ZRANDMEMBER z: { oneOf: [a, b] }
          - ZCARD z: 2
      - name: a missing key gives null, or with a count an empty array
        protocols: [2, 3]
        steps:
          - ZRANDMEMBER missing: null
          - ZRANDMEMBER missing 2: []
          - ZRANDMEMBER missing -2 WITHSCORES: []
      - name: the count $count gives $size different members
        each: [[count, size], [0, 0], [1, 1], [4, 4], [5, 5], [100, 5]]
        steps:
          - use: five members
          - ZRANDMEMBER z $count: { allOf: [{ length: $size }, { subsetOf: [a, b, c, d, e] }] }
      - name: a negative count repeats members
        steps:
          - ZADD z 1 a 2 b: 2
          - ZRANDMEMBER z -7: { allOf: [{ length: 7 }, { every: { oneOf: [a, b] } }] }
      - name: many draws reach every member
        steps:
          - ZADD z 1 a 2 b: 2
          - ZRANDMEMBER z -64: { contains: [a, b] }
      - name: WITHSCORES answers pairs
        protocols: [2, 3]
        steps:
          - ZADD z 1.5 a: 1
          - ZRANDMEMBER z 3 WITHSCORES: { pairs: [&pair [a, { double: 1.5 }]] }
          - ZRANDMEMBER z -2 withscores: { pairs: [*pair, *pair] }
      - name: each member comes with its own score
        steps:
          - ZADD z 1 a 2 b: 2
          - ZRANDMEMBER z 2 WITHSCORES: { oneOf: [[a, "1", b, "2"], [b, "2", a, "1"]] }
      - name: $arguments is refused
        each:
          - [arguments, message]
          - [WITHSCORES, value is not an integer or out of range]
          - [1.5, value is not an integer or out of range]
          - [1 WITHVALUES, syntax error]
          - [1 WITHSCORES 1, syntax error]
          - [-9223372036854775808, value is out of range...]
          - [9223372036854775807 WITHSCORES, value is out of range]
        steps:
          - ZRANDMEMBER missing $arguments: -ERR $message

  - name: ZSCAN
    cases:
      - name: scores are bulk strings in both protocols
        protocols: [2, 3]
        steps:
          - ZADD z 1.5 a: 1
          - ZSCAN z 0: ["0", [a, "1.5"]]
      - name: a missing key ends the scan at once
        steps:
          - ZSCAN missing 0: ["0", []]
      - name: a full scan finds each member with its score
        steps:
          - ZADD z 1 a inf b: 2
          - scan: ZSCAN z 0 COUNT 1
            finds: { map: { a: "1", b: inf } }
      - name: MATCH $pattern filters by member, not by score
        each:
          - [pattern, found]
          - [a*, { a: "1", ab: "2" }]
          - ["?b", { ab: "2" }]
          - ["[^a]", { B: "3" }]
          - [b, {}]
          - [1, {}]
        steps:
          - ZADD z 1 a 2 ab 3 B: 3
          - scan: ZSCAN z 0 MATCH $pattern
            finds: { map: $found }
      - name: NOSCORES leaves the scores out
        steps:
          - ZADD z 1 a: 1
          - ZSCAN z 0 NOSCORES: ["0", [a]]
      - name: $arguments is refused
        each:
          - [arguments, message]
          - [x, invalid cursor]
          - [0 COUNT 0, syntax error]
          - [0 COUNT x, value is not an integer or out of range]
          - [0 MATCH, syntax error]
          - [0 TYPE zset, syntax error]
        steps:
          - ZADD z 1 a: 1
          - ZSCAN z $arguments: -ERR $message
