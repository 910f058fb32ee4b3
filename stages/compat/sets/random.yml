stages:
  - name: SPOP
    cases:
      - name: a missing key is null, and with a count an empty set
        protocols: [2, 3]
        steps:
          - SPOP missing: null
          - SPOP missing 2: { set: [] }
      - name: the member that is given is the one removed
        steps:
          - SADD set a b: 2
          - SPOP set: { oneOf: [a, b] }
            save: member
          - SISMEMBER set $member: 0
          - SCARD set: 1
      - name: a count of $count splits 20 members into popped and left
        protocols: [2, 3]
        vars: { members: { words: 20 } }
        each: [[count, size], [0, 0], [1, 1], [19, 19], [20, 20], [4294967297, 20]]
        steps:
          - SADD set $members: 20
          - SPOP set $count: { set: { length: $size } }
            save: popped
          - SMEMBERS set: { set: { subsetOf: $members } }
            save: left
          - check: $(concat(popped, left))
            is: { unordered: $members }
      - name: $arguments is refused
        each:
          - [arguments, refusal]
          - [-1, &notPositive { error: "ERR value is out of range, must be positive" }]
          - [1.5, *notPositive]
          - [1 1, -ERR syntax error]
        steps:
          - SADD set a: 1
          - SPOP set $arguments: $refusal
          - SCARD set: 1

  - name: SRANDMEMBER
    cases:
      - name: a missing key is null, and with a count an empty array
        protocols: [2, 3]
        steps:
          - SRANDMEMBER missing: null
          - SRANDMEMBER missing 2: []
          - SRANDMEMBER missing -2: []
      - name: without a count the member is a bulk string, and stays
        steps:
          - SADD set 1 2: 2
          - SRANDMEMBER set: { oneOf: ["1", "2"] }
          - SCARD set: 2
      - name: a count of $count picks an array from three members
        protocols: [2, 3]
        each:
          - [count, picked]
          - [0, []]
          - [1, { oneOf: [[a], [b], [c]] }]
          - [2, { oneOf: [{ unordered: [a, b] }, { unordered: [a, c] }, { unordered: [b, c] }] }]
          - [100, { unordered: [a, b, c] }]
          - [-7, { allOf: [{ length: 7 }, { every: { oneOf: [a, b, c] } }] }]
        steps:
          - SADD set a b c: 3
          - SRANDMEMBER set $count: $picked
      - name: $count members of a large set are all different
        vars: { many: { integers: [600, 1, 1000000] } }
        each: { count: [150, 590] }
        steps:
          - SADD set $many: 600
          - SRANDMEMBER set $count: { allOf: [{ length: $count }, { subsetOf: $many }] }
            save: picked
          - SADD distinct $picked: $count
      - name: 200 picks from two members find both
        steps:
          - SADD set a b: 2
          - SRANDMEMBER set -200: { contains: [a, b] }
      - name: $arguments is refused
        each:
          - [arguments, refusal]
          - [1 1, -ERR syntax error]
          - [-9223372036854775808, -ERR value is out of range...]
        steps:
          - SADD set a: 1
          - SRANDMEMBER set $arguments: $refusal
