import: groups.yml

stages:
  - name: ZREM
    cases:
      - name: only members that were there are counted, each once
        steps:
          - use: five members
          - ZREM z a none c a: 2
          - ZRANGE z 0 -1: [b, d, e]
      - name: a missing key has nothing to remove
        steps:
          - ZREM missing a: 0
          - EXISTS missing: 0
      - name: names are binary safe
        steps:
          - ZADD z 1 a 2 "a\x00" 3 "": 3
          - ZREM z "a\x00" "": 2
          - ZRANGE z 0 -1: [a]

  # Each `line` removes one member.
  - name: $command
    each:
      - [command, line, reply]
      - [ZREM, z a, 1]
      - [ZREMRANGEBYRANK, z 0 0, 1]
      - [ZREMRANGEBYSCORE, z 1 1, 1]
      - [ZREMRANGEBYLEX, z - (b, 1]
      - [ZPOPMIN, z, { length: 2 }]
      - [ZPOPMAX, z, { length: 2 }]
      - [ZMPOP, 1 z MIN, { length: 2 }]
      - [BZPOPMIN, z 1, { length: 3 }]
      - [BZPOPMAX, z 1, { length: 3 }]
      - [BZMPOP, 1 1 z MIN, { length: 2 }]
    cases:
      - name: removing the last member deletes the key and its TTL
        steps:
          - ZADD z 1 a: 1
          - EXPIRE z 100: 1
          - $command $line: $reply
          - EXISTS z: 0
          - ZADD z 1 a: 1
          - TTL z: -1
      - name: removing some members keeps the TTL
        steps:
          - ZADD z 1 a 2 b: 2
          - EXPIRE z 100: 1
          - $command $line: $reply
          - TTL z: { between: [90, 100] }

  - name: $command
    each: [[command, added, updated], [ZADD, 1, 0], [ZINCRBY, "5", "6"]]
    cases:
      - name: adding and updating keep the TTL
        steps:
          - ZADD z 1 a: 1
          - EXPIRE z 100: 1
          - $command z 5 b: $added
          - $command z 5 a: $updated
          - TTL z: { between: [90, 100] }
      - name: an expired set does not come back
        steps:
          - ZADD z 1 a 2 b: 2
          - PEXPIRE z 1: 1
          - wait: 5ms
          - $command z 5 a: $added
          - ZRANGE z 0 -1 WITHSCORES: [a, "5"]
          - TTL z: -1
