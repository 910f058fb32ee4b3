stages:
  - name: $command
    each:
      - [command, name, twoNew, oneNew]
      - [HSET, hset, 2, 1]
      - [HMSET, hmset, +OK, +OK]
    cases:
      - name: new fields are added and old ones replaced
        steps:
          - $command hash a 1 b 2: $twoNew
          - $command hash b 3 c 4: $oneNew
          - HGETALL hash: { map: { a: "1", b: "3", c: "4" } }
      - name: the last value of a repeated field wins
        steps:
          - $command hash a 1 a 2: $oneNew
          - HGET hash a: "2"
      - name: fields and values may be empty or binary
        steps:
          - $command hash "" "\x00\xff" "\x00\r\n" "": $twoNew
          - HGET hash "": { hex: 00ff }
          - HGET hash "\x00\r\n": ""
      - name: a field without a value stops all writes
        steps:
          - $command hash a 1 b: -ERR wrong number of arguments for '$name' command
          - HGET hash a: null

  - name: HSET
    cases:
      - name: replacing a field counts as no addition
        steps:
          - HSET hash a 1: 1
          - HSET hash a 2: 0
      - name: numbers keep their spelling
        steps:
          - HSET hash 1 01 01 -0 1.0 +1: 3
          - HMGET hash 1 01 1.0: ["01", "-0", "+1"]
      - name: a key and a field do not run together
        steps:
          - HSET a bc 1: 1
          - HSET ab c 2: 1
          - HGETALL a: [bc, "1"]

  - name: HSETNX
    cases:
      - name: only a missing field is written
        steps:
          - HSETNX hash a "": 1
          - HSETNX hash a second: 0
          - HSETNX hash b third: 1
          - HGET hash a: ""

  - name: $command
    each:
      - [command, absent, present, empty]
      - [HGET, null, "-120", ""]
      - [HMGET, [null], ["-120"], [""]]
      - [HEXISTS, 0, 1, 1]
      - [HSTRLEN, 0, 4, 0]
    cases:
      - name: a missing key and a missing field are alike
        protocols: [2, 3]
        steps:
          - $command hash field: $absent
          - HSET hash other field: 1
          - $command hash field: $absent
      - name: a field is found, even with an empty value
        steps:
          - HSET hash number -120 empty "": 2
          - $command hash number: $present
          - $command hash empty: $empty
      - name: a field is found in a large hash
        vars: { many: { integers: [600, 1, 1000000] } }
        steps:
          - HSET hash $(zip(many, many)) number -120: 601
          - $command hash number: $present
          - $command hash NUMBER: $absent

  - name: HMGET
    cases:
      - name: values come in the order asked
        steps:
          - HMGET hash a b: [null, null]
          - HSET hash a 1 b 2: 2
          - HMGET hash b missing a b: ["2", null, "1", "2"]

  - name: HSTRLEN
    cases:
      - name: the length counts bytes
        steps:
          - HSET hash a "\xc3\xa9\x00": 1
          - HSTRLEN hash a: 3

  - name: HDEL
    cases:
      - name: only fields that were there are counted, each once
        steps:
          - HDEL hash a: 0
          - HSET hash a 1 b 2 c 3: 3
          - HDEL hash a missing a b 3: 2
          - HGETALL hash: [c, "3"]

  - name: $command
    each:
      - [command, none, small, large]
      - [HLEN, 0, 3, 600]
      - [HKEYS, [], { unordered: [a, b, c] }, { unordered: $many }]
      - [HVALS, [], { unordered: ["1", "1", ""] }, { unordered: $many }]
      - [HGETALL, { map: {} }, { map: { a: "1", b: "1", c: "" } }, { length: 1200 }]
    cases:
      - name: a missing key is an empty hash
        protocols: [2, 3]
        steps:
          - $command missing: $none
      - name: every field is covered
        protocols: [2, 3]
        steps:
          - HSET hash a 1 b 1 c "": 3
          - $command hash: $small
      - name: every field of a large hash is covered
        vars: { many: { integers: [600, 1, 1000000] } }
        steps:
          - HSET hash $(zip(many, many)): 600
          - $command hash: $large

  - name: HRANDFIELD
    cases:
      - name: a missing key is null, and with a count an empty array
        protocols: [2, 3]
        steps:
          - HRANDFIELD missing: null
          - HRANDFIELD missing 2: []
          - HRANDFIELD missing -2 WITHVALUES: []
      - name: without a count the field is a bulk string
        steps:
          - HSET hash a 1 b 2: 2
          - HRANDFIELD hash: { oneOf: [a, b] }
          - HLEN hash: 2
      - name: a count of $count picks from three fields
        each:
          - [count, picked]
          - [0, []]
          - [1, { oneOf: [[a], [b], [c]] }]
          - [2, { oneOf: [{ unordered: [a, b] }, { unordered: [a, c] }, { unordered: [b, c] }] }]
          - [100, { unordered: [a, b, c] }]
          - [-7, { allOf: [{ length: 7 }, { every: { oneOf: [a, b, c] } }] }]
        steps:
          - HSET hash a 1 b 2 c 3: 3
          - HRANDFIELD hash $count: $picked
      - name: WITHVALUES with a count of $count pairs fields and values
        protocols: [2, 3]
        vars: { long: { letters: 100 } }
        each:
          - [count, value, picked]
          - [1, x, [[a, x]]]
          - [5, $long, [[a, $long]]]
          - [-1, $long, [[a, $long]]]
          - [-2, x, [[a, x], [a, x]]]
        steps:
          - HSET hash a $value: 1
          - HRANDFIELD hash $count withvalues: { pairs: $picked }
      - name: $arguments is refused
        each:
          - [arguments, refusal]
          - [WITHVALUES, -ERR value is not an integer or out of range]
          - [1 WITHSCORES, -ERR syntax error]
          - [1 WITHVALUES 1, -ERR syntax error]
          - [-9223372036854775808, -ERR value is out of range...]
          - [4611686018427387904 WITHVALUES, -ERR value is out of range]
        steps:
          - HSET hash a 1: 1
          - HRANDFIELD hash $arguments: $refusal

  - name: HSCAN
    cases:
      - name: a missing key gives cursor 0 and no fields
        steps:
          - HSCAN missing 0: ["0", []]
      - name: fields and values are one flat array
        protocols: [2, 3]
        steps:
          - HSET hash a 1: 1
          - scan: HSCAN hash 0
            finds: [a, "1"]
      - name: MATCH $pattern looks at fields, not values
        each:
          - [pattern, found]
          - [a*, { ab: "12", ac: b }]
          - [1?, { "10": ab }]
          - [b, {}]
        steps:
          - HSET hash ab 12 ac b 10 ab: 3
          - scan: HSCAN hash 0 MATCH $pattern
            finds: { map: $found }
      - name: a large hash is covered in steps
        vars: { many: { integers: [600, 1, 1000000] } }
        steps:
          - HSET hash $(zip(many, many)): 600
          - scan: HSCAN hash 0 COUNT 50
            finds: { unordered: "$(concat(many, many))" }
      - name: NOVALUES gives only the fields
        steps:
          - HSET hash a 1 b 2: 2
          - scan: HSCAN hash 0 NOVALUES
            finds: { unordered: [a, b] }
          - scan: HSCAN hash 0 NOVALUES MATCH b
            finds: [b]
      - name: $arguments is refused
        each:
          - [arguments, refusal]
          - [abc, -ERR invalid cursor]
          - [0 COUNT 0, -ERR syntax error]
          - [0 MATCH, -ERR syntax error]
          - [0 TYPE string, -ERR syntax error]
        steps:
          - HSET hash a 1: 1
          - HSCAN hash $arguments: $refusal
