stages:
  - name: SADD
    cases:
      - name: only new members are counted, each once
        steps:
          - SADD set a b a: 2
          - SADD set b c: 1
          - SADD set c: 0
          - SMEMBERS set: { set: [a, b, c] }
      - name: members may be empty or binary
        steps:
          - SADD set "" "\x00" "\xfe" "\xff": 4
          - SMEMBERS set: { set: ["", "\0", { hex: fe }, { hex: ff }] }
      - name: $member joins a set of integers as a member of its own
        each: { member: [a, "01", "+1", "-0", "1.0", "4294967297", "-9223372036854775808", "9223372036854775808"] }
        steps:
          - SADD set 0 1: 2
          - SADD set $member: 1
          - SMEMBERS set: { set: ["0", "1", { bulk: $member }] }

  - name: SREM
    cases:
      - name: only members that were there are counted, each once
        steps:
          - SREM set a: 0
          - SADD set a b c: 3
          - SREM set a missing a b: 2
          - SMEMBERS set: [c]
      - name: integers are compared as text
        steps:
          - SADD set 1 2: 2
          - SREM set 01 1.0 4294967297 2: 1
          - SMEMBERS set: ["1"]

  - name: SCARD
    cases:
      - name: every member counts, and a missing key has none
        steps:
          - SCARD set: 0
          - SADD set a 1 "": 3
          - SCARD set: 3

  - name: SMEMBERS
    cases:
      - name: a missing key is an empty set
        protocols: [2, 3]
        steps:
          - SMEMBERS missing: { set: [] }
      - name: integers come back as bulk strings
        protocols: [2, 3]
        steps:
          - SADD set 2 -1: 2
          - SMEMBERS set: { set: ["-1", "2"] }
      - name: a large set comes back whole
        vars: &large { many: { integers: [600, 1, 1000000] } }
        steps:
          - SADD set $many: 600
          - SMEMBERS set: { set: $many }

  - name: $command
    each:
      - [command, present, absent]
      - [SISMEMBER, 1, 0]
      - [SMISMEMBER, [1], [0]]
    cases:
      - name: the answer is an integer, for a missing key too
        protocols: [2, 3]
        steps:
          - $command set a: $absent
          - SADD set a: 1
          - $command set a: $present
          - $command set A: $absent
      - name: integers are compared as text
        steps:
          - SADD set 0 1: 2
          - $command set 1: $present
          - $command set $other: $absent
            each: { other: ["01", "-0", '""', 65537] }

  - name: SMISMEMBER
    cases:
      - name: answers come in the order asked
        steps:
          - SMISMEMBER set a b: [0, 0]
          - SADD set a b: 2
          - SMISMEMBER set b x a b: [1, 0, 1, 1]

  - name: SMOVE
    cases:
      - name: the member goes to a destination made for it
        steps:
          - SADD from a b: 2
          - SMOVE from to a: 1
          - SMEMBERS from: [b]
          - SMEMBERS to: [a]
      - name: a member that the destination has still leaves the source
        steps:
          - SADD from a b: 2
          - SADD to a: 1
          - SMOVE from to a: 1
          - SMEMBERS from: [b]
          - SMEMBERS to: [a]
      - name: a missing member creates no destination
        steps:
          - SADD from a: 1
          - SMOVE from to x: 0
          - EXISTS to: 0
      - name: a missing source gives 0, whatever the destination
        steps:
          - SET to text: +OK
          - SMOVE missing to a: 0
      - name: a move within one set only tells whether the member is there
        steps:
          - SADD set a: 1
          - SMOVE set set a: 1
          - SMOVE set set x: 0
          - SMEMBERS set: [a]
      - name: a destination of another type costs the source nothing
        steps:
          - SADD from a: 1
          - SET to text: +OK
          - SMOVE from to $member: -WRONGTYPE Operation against a key holding the wrong kind of value
            each: { member: [a, missing] }
          - SMEMBERS from: [a]

  - name: SSCAN
    cases:
      - name: a missing key gives cursor 0 and no members
        steps:
          - SSCAN missing 0: ["0", []]
      - name: members are an array
        protocols: [2, 3]
        steps:
          - SADD set a b: 2
          - scan: SSCAN set 0
            finds: { unordered: [a, b] }
      - name: MATCH $pattern picks from $members
        each:
          - [members, pattern, found]
          - [ab ac bc, a*, [ab, ac]]
          - [10 12 21, 1?, ["10", "12"]]
          - [ab ac bc, a, []]
        steps:
          - SADD set $members: 3
          - scan: SSCAN set 0 MATCH $pattern
            finds: { unordered: $found }
      - name: a large set is covered in steps
        vars: *large
        steps:
          - SADD set $many: 600
          - scan: SSCAN set 0 COUNT 50
            finds: { unordered: $many }
      - name: $arguments is refused
        each:
          - [arguments, refusal]
          - [abc, -ERR invalid cursor]
          - [0 COUNT 0, -ERR syntax error]
          - [0 MATCH, -ERR syntax error]
          - [0 TYPE string, -ERR syntax error]
        steps:
          - SADD set a: 1
          - SSCAN set $arguments: $refusal
