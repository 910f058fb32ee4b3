groups:
  three-sets:
    - SADD a 1 2 3 x: 4
    - SADD b 2 3 4: 3
    - SADD c 3 x y: 3

stages:
  - name: $command
    each: &results
      - [command, keys, size, members]
      - [SINTER, a, 4, ["1", "2", "3", x]]
      - [SINTER, a b, 2, ["2", "3"]]
      - [SINTER, a b c, 1, ["3"]]
      - [SINTER, b b, 3, ["2", "3", "4"]]
      - [SINTER, a missing, 0, []]
      - [SINTER, missing a, 0, []]
      - [SUNION, a b, 5, ["1", "2", "3", "4", x]]
      - [SUNION, a b c, 6, ["1", "2", "3", "4", x, y]]
      - [SUNION, b b, 3, ["2", "3", "4"]]
      - [SUNION, missing b, 3, ["2", "3", "4"]]
      - [SUNION, missing, 0, []]
      - [SDIFF, b, 3, ["2", "3", "4"]]
      - [SDIFF, a b, 2, ["1", x]]
      - [SDIFF, b a, 1, ["4"]]
      - [SDIFF, a b c, 1, ["1"]]
      - [SDIFF, a missing b, 2, ["1", x]]
      - [SDIFF, a b a, 0, []]
      - [SDIFF, missing a, 0, []]
    cases:
      - name: the result for $keys is a set of $size
        protocols: [2, 3]
        steps:
          - use: three-sets
          - $command $keys: { set: $members }

  - name: $(command)STORE
    each: *results
    cases:
      - name: the result for $keys replaces the destination's members
        steps:
          - use: three-sets
          - SADD result old: 1
          - $(command)STORE result $keys: $size
          - SMEMBERS result: { set: $members }

  - name: $command
    each:
      - [command, size, members]
      - [SINTERSTORE, 2, ["2", "3"]]
      - [SUNIONSTORE, 5, ["1", "2", "3", "4", x]]
      - [SDIFFSTORE, 2, ["1", x]]
    cases:
      - name: the source $source may be the destination
        each: { source: [a, b] }
        steps:
          - use: three-sets
          - $command $source a b: $size
          - SMEMBERS $source: { set: $members }
      - name: the result of one source is a copy of it
        steps:
          - SADD set a: 1
          - $command result set: 1
          - SADD result b: 1
          - SMEMBERS set: [a]
      - name: a string among $keys leaves the destination alone
        each: { keys: [text set, set text, missing text] }
        steps:
          - SADD set a: 1
          - SET text a: +OK
          - $command set $keys: &wrongType -WRONGTYPE Operation against a key holding the wrong kind of value
          - SMEMBERS set: [a]

  - name: $command
    each:
      - [command, combine]
      - [SINTER, SINTER]
      - [SUNION, SUNION]
      - [SDIFF, SDIFF]
      - [SINTERCARD, SINTERCARD 2]
    cases:
      - name: another type among $keys is refused
        each: { keys: [set text, missing text, set zset] }
        steps:
          - SADD set a: 1
          - SET text a: +OK
          - ZADD zset 1 a: 1
          - $combine $keys: *wrongType

  - name: SINTERCARD
    cases:
      - name: $arguments counts $size
        each:
          - [arguments, size]
          - [1 a, 4]
          - [2 a b, 2]
          - [3 a b c, 1]
          - [2 a a, 4]
          - [2 a missing, 0]
          - [2 a b LIMIT 1, 1]
          - [2 a b LIMIT 0, 2]
          - [2 a b limit 100, 2]
          - [1 a LIMIT 3, 3]
          - [3 a LIMIT 1, 0]
        steps:
          - use: three-sets
          - SINTERCARD $arguments: $size
      - name: $arguments is refused
        each:
          - [arguments, refusal]
          - [0 a, -ERR numkeys should be greater than 0]
          - [one a, -ERR numkeys should be greater than 0]
          - [2 a, -ERR Number of keys can't be greater than number of args]
          - [1 a b, -ERR syntax error]
          - [1 a LIMIT, -ERR syntax error]
          - [1 a LIMIT -1, -ERR LIMIT can't be negative]
        steps:
          - SINTERCARD $arguments: $refusal
