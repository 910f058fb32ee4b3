groups:
  weighted:
    - RPUSH list a b c: 3
    - MSET weight_a 20 weight_b 100 weight_c 3 name_a Ann name_c Cy: +OK

stages:
  - name: $command
    each: { command: [SORT, SORT_RO] }
    cases:
      - name: a missing key gives an empty array
        steps:
          - $command missing: []
      - name: elements are ordered as numbers, and the list stays as it is
        steps:
          - RPUSH list 10 -1.5 2 1e0 2 inf -inf: 7
          - $command list: [-inf, "-1.5", "1e0", "2", "2", "10", inf]
          - LINDEX list 0: "10"
      - name: $options orders and cuts
        each:
          - [options, result]
          - [ASC, ["1", "2", "10"]]
          - [desc, ["10", "2", "1"]]
          - [DESC ASC, ["1", "2", "10"]]
          - [ALPHA, ["1", "10", "2"]]
          - [ALPHA DESC, ["2", "10", "1"]]
          - [LIMIT 1 1, ["2"]]
          - [LIMIT 1 -1, ["2", "10"]]
          - [LIMIT -5 2, ["1", "2"]]
          - [LIMIT 2 100, ["10"]]
          - [LIMIT 0 0, []]
          - [LIMIT 3 1, []]
          - [LIMIT 0 2 DESC, ["10", "2"]]
          - [BY nosort, ["2", "10", "1"]]
          - [BY nosort DESC LIMIT 0 2, ["1", "10"]]
        steps:
          - RPUSH list 2 10 1: 3
          - $command list $options: $result
      - name: a set is sorted
        steps:
          - SADD set 30 4 100: 3
          - $command set: ["4", "30", "100"]
      - name: a sorted set is ordered by member, and by score with BY nosort
        steps:
          - ZADD zset 1 30 2 4 3 100: 3
          - $command zset: ["4", "30", "100"]
          - $command zset BY nosort: ["30", "4", "100"]
          - $command zset BY nosort DESC LIMIT 1 2: ["4", "30"]
      - name: words need ALPHA
        steps:
          - RPUSH list pear 1 apple: 3
          - $command list: -ERR One or more scores can't be converted into double
          - $command list ALPHA: ["1", apple, pear]
      - name: $options looks other keys up
        each:
          - [options, result]
          - [BY weight_*, [c, a, b]]
          - [BY weight_* ALPHA, [b, a, c]]
          - [BY weight_* DESC LIMIT 0 1, [b]]
          - [BY weight_* GET name_*, [Cy, Ann, null]]
          - ["BY weight_* GET # GET weight_*", [c, "3", a, "20", b, "100"]]
          - [ALPHA GET name_a, [null, null, null]]
        steps:
          - use: weighted
          - $command list $options: $result
      - name: a missing weight is 0
        steps:
          - RPUSH list a b c: 3
          - MSET weight_a 1 weight_c -1: +OK
          - $command list BY weight_*: [c, b, a]
      - name: $options makes do with what is missing
        each:
          - [options, result]
          - [BY none_* ALPHA, { unordered: [a, b] }]
          - [BY none_*->field, [a, b]]
          - [BY none_*->field ALPHA, { unordered: [a, b] }]
          - [BY user_*->none ALPHA, { unordered: [a, b] }]
          - [BY user_*->name ALPHA, [b, a]]
          - [ALPHA GET none_*->field, [null, null]]
        steps:
          - RPUSH list a b: 2
          - HSET user_a name Ann: 1
          - $command list $options: $result
      - name: an arrow reaches into a hash
        protocols: [2, 3]
        steps:
          - RPUSH list a b: 2
          - HSET user_a age 40 name Ann: 2
          - HSET user_b age 9: 1
          - $command list BY user_*->age GET user_*->name: [null, Ann]
      - name: a looked-up key of another type is null
        steps:
          - RPUSH list 1: 1
          - RPUSH other_1 x: 1
          - $command list GET other_* GET other_*->field: [null, null]
      - name: a hash cannot be sorted
        steps:
          - HSET hash 1 2: 1
          - $command hash: -WRONGTYPE Operation against a key holding the wrong kind of value
      - name: $options is a syntax error
        each: { options: [LIMIT 0, BY, GET, STORE, REV] }
        steps:
          - RPUSH list 1: 1
          - $command list $options: -ERR syntax error

  - name: SORT
    cases:
      - name: STORE writes a list, with an empty string for each null
        steps:
          - use: weighted
          - SORT list BY weight_* GET name_* STORE result: 3
          - LRANGE result 0 -1: [Cy, Ann, ""]
      - name: STORE may replace the source
        steps:
          - SADD key 3 1 2: 3
          - SORT key DESC STORE key: 3
          - LRANGE key 0 -1: ["3", "2", "1"]
      - name: a failed sort stores nothing
        steps:
          - RPUSH list a: 1
          - SET result old: +OK
          - SORT list STORE result: -ERR One or more scores can't be converted into double
          - GET result: old
      - name: STORE serves a client that waits for the destination
        steps:
          - RPUSH list 2 1: 2
          - send: BLPOP result 0
            on: waiter
          - wait: 20ms
          - SORT list STORE result: 2
          - expect: [result, "1"]
            on: waiter

  - name: SORT_RO
    cases:
      - name: a result cannot be stored
        steps:
          - RPUSH list 1: 1
          - SORT_RO list STORE result: -ERR syntax error
          - EXISTS result: 0
