import: groups.yml

stages:
  - name: ZUNION
    cases:
      - name: $arguments combines the scores
        each: &unions
          - [arguments, count, result]
          - [2 x y, 4, [a, "1", d, "5", b, "12", c, "23"]]
          - [2 x y AGGREGATE MIN, 4, [a, "1", b, "2", c, "3", d, "5"]]
          - [2 x y aggregate max, 4, [a, "1", d, "5", b, "10", c, "20"]]
          - [2 x y WEIGHTS 2 0.5, 4, [a, "2", d, "2.5", b, "9", c, "16"]]
          - [2 x y AGGREGATE MIN WEIGHTS 1 -1, 4, [c, "-20", b, "-10", d, "-5", a, "1"]]
          - [2 x y WEIGHTS 0 0, 4, [a, "0", b, "0", c, "0", d, "0"]]
          - [2 missing x WEIGHTS 5 2, 3, [a, "2", b, "4", c, "6"]]
          - [2 x x, 3, [a, "2", b, "4", c, "6"]]
        steps:
          - use: two sources
          - ZUNION $arguments WITHSCORES: $result

  - name: ZINTER
    cases:
      - name: $arguments combines the scores
        each: &intersections
          - [arguments, count, result]
          - [2 x y, 2, [b, "12", c, "23"]]
          - [2 x y AGGREGATE MIN, 2, [b, "2", c, "3"]]
          - [2 x y aggregate max, 2, [b, "10", c, "20"]]
          - [2 x y WEIGHTS 2 0.5 AGGREGATE SUM, 2, [b, "9", c, "16"]]
          - [2 x y AGGREGATE MAX WEIGHTS -1 -1, 2, [c, "-3", b, "-2"]]
          - [1 x WEIGHTS 3, 3, [a, "3", b, "6", c, "9"]]
          - [2 x x WEIGHTS 1 2, 3, [a, "3", b, "6", c, "9"]]
          - [3 x y missing, 0, []]
        steps:
          - use: two sources
          - ZINTER $arguments WITHSCORES: $result

  - name: ZDIFF
    cases:
      - name: $arguments keeps the first set's scores
        each: &differences
          - [arguments, count, result]
          - [2 x y, 1, [a, "1"]]
          - [2 y x, 1, [d, "5"]]
          - [1 y, 3, [d, "5", b, "10", c, "20"]]
          - [3 x missing y, 1, [a, "1"]]
          - [2 missing x, 0, []]
          - [2 x x, 0, []]
        steps:
          - use: two sources
          - ZDIFF $arguments WITHSCORES: $result

  - name: $command
    each: [[command, table], [ZUNIONSTORE, *unions], [ZINTERSTORE, *intersections], [ZDIFFSTORE, *differences]]
    cases:
      - name: the result of $arguments is stored
        each: $table
        steps:
          - use: two sources
          - $command out $arguments: $count
          - ZRANGE out 0 -1 WITHSCORES: $result
      - name: WITHSCORES is refused
        steps:
          - $command out 1 x WITHSCORES: -ERR syntax error

  - name: $command
    each:
      - [command, count, result]
      - [ZUNIONSTORE, 4, [a, "1", d, "5", b, "12", c, "23"]]
      - [ZINTERSTORE, 2, [b, "12", c, "23"]]
      - [ZDIFFSTORE, 1, [a, "1"]]
    cases:
      - name: the source $source can be the destination
        each: { source: [x, y] }
        steps:
          - use: two sources
          - $command $source 2 x y: $count
          - ZRANGE $source 0 -1 WITHSCORES: $result

  - name: $command
    each: [[command, other], [ZINTERSTORE, 1 b], [ZDIFFSTORE, 9 a]]
    cases:
      - name: an empty result deletes the destination
        steps:
          - ZADD x 1 a: 1
          - ZADD y $other: 1
          - $command y 2 x y: 0
          - EXISTS y: 0

  - name: $command
    each: { command: [ZUNION, ZINTER, ZDIFF] }
    cases:
      - name: the reply is an ordered array, of pairs with WITHSCORES
        protocols: [2, 3]
        steps:
          - ZADD z 2 a 1.5 b: 2
          - $command 1 z: [b, a]
          - $command 1 z WITHSCORES: { pairs: [[b, { double: 1.5 }], [a, { double: 2 }]] }
          - $command 1 missing: []
      - name: the members of a plain set score 1
        steps:
          - SADD s b 10 9: 3
          - $command 1 s WITHSCORES: ["10", "1", "9", "1", b, "1"]

  - name: $command
    each: [[command, reply], [ZUNION, ["1", b, "2"]], [ZINTER, ["2"]], [ZDIFF, [b]]]
    cases:
      - name: a set of integers matches members by their text
        steps:
          - ZADD z 5 2 3 b: 2
          - SADD s 1 2: 2
          - $command 2 z s: $reply

  - name: $command
    each: { command: [ZUNION, ZINTER] }
    cases:
      - name: each weight stays with its key, whatever the sizes
        steps:
          - ZADD large 1 a 50 b 60 c: 3
          - ZADD small 2 a: 1
          - $command 2 large small WEIGHTS 10 100 WITHSCORES: { begins: [a, "210"] }

  - name: $command
    each: { command: [ZUNIONSTORE, ZINTERSTORE] }
    cases:
      - name: $arguments over infinite scores gives $score
        each:
          - [arguments, score]
          - [1 up WEIGHTS 0, "0"]
          - [1 zero WEIGHTS inf, "0"]
          - [2 up down, "0"]
          - [2 up up, inf]
          - [1 up WEIGHTS -1, -inf]
          - [2 up down AGGREGATE MIN, -inf]
        steps:
          - ZADD up inf a: 1
          - ZADD down -inf a: 1
          - ZADD zero 0 a: 1
          - $command out $arguments: 1
          - ZSCORE out a: $score
      - name: a plain set is weighted too
        steps:
          - SADD s a: 1
          - ZADD z 2 a: 1
          - $command out 2 s z WEIGHTS 5 10: 1
          - ZSCORE out a: "25"
      - name: AGGREGATE COUNT adds the weights of the sets that hold a member
        since: 8.8
        steps:
          - use: two sources
          - $command out 2 x y WEIGHTS 2 3 AGGREGATE COUNT: { any: integer }
          - ZSCORE out b: "5"

  - name: $command
    each: [[command, result], [ZUNION, [a, "1", d, "1", b, "2", c, "2"]], [ZINTER, [b, "2", c, "2"]]]
    cases:
      - name: AGGREGATE COUNT counts the sets that hold a member
        since: 8.8
        steps:
          - use: two sources
          - $command 2 x y AGGREGATE COUNT WITHSCORES: $result

  - name: ZINTERCARD
    cases:
      - name: $arguments counts $count
        each:
          - [arguments, count]
          - [2 x y, 2]
          - [1 x, 3]
          - [2 x x, 3]
          - [2 x missing, 0]
          - [2 x y LIMIT 1, 1]
          - [2 x y limit 10, 2]
          - [2 x y LIMIT 0, 2]
        steps:
          - use: two sources
          - ZINTERCARD $arguments: $count
      - name: plain sets count too
        steps:
          - ZADD z 1 a 2 b: 2
          - SADD s b c: 2
          - ZINTERCARD 2 z s: 1
      - name: $option is refused
        each:
          - [option, message]
          - [LIMIT -1, LIMIT can't be negative]
          - [LIMIT x, LIMIT can't be negative]
          - [LIMIT, syntax error]
          - [WITHSCORES, syntax error]
          - [WEIGHTS 1, syntax error]
          - [AGGREGATE SUM, syntax error]
        steps:
          - ZINTERCARD 1 x $option: -ERR $message

  - name: $command
    each:
      - [command, destination]
      - [ZUNION, ""]
      - [ZINTER, ""]
      - [ZDIFF, ""]
      - [ZINTERCARD, ""]
      - [ZUNIONSTORE, out]
      - [ZINTERSTORE, out]
      - [ZDIFFSTORE, out]
    cases:
      - name: the number of keys must be positive and match the keys
        steps:
          - $command $destination 0 x: -ERR at least 1 input key is needed...
          - $command $destination -1 x: -ERR at least 1 input key is needed...
          - $command $destination one x: -ERR value is not an integer or out of range
          - $command $destination 2 x: -ERR syntax error
          - $command $destination 1 x y: -ERR syntax error
      - name: a wrong type is found after the key $first
        each: { first: [z, missing] }
        steps:
          - ZADD z 1 a: 1
          - SET k v: +OK
          - $command $destination 2 $first k: -WRONGTYPE Operation against a key holding the wrong kind of value

  - name: $command
    each: [[command, destination], [ZUNION, ""], [ZINTER, ""], [ZUNIONSTORE, out], [ZINTERSTORE, out]]
    cases:
      - name: $options is refused for two keys
        each:
          - [options, message]
          - [WEIGHTS 1, syntax error]
          - [WEIGHTS 1 2 3, syntax error]
          - [WEIGHTS 1 x, weight value is not a float]
          - [WEIGHTS nan 1, weight value is not a float]
          - [AGGREGATE AVG, syntax error]
          - [AGGREGATE, syntax error]
        steps:
          - $command $destination 2 x y $options: -ERR $message

  - name: $command
    each: [[command, destination], [ZDIFF, ""], [ZDIFFSTORE, out]]
    cases:
      - name: it takes no $option
        each: { option: [WEIGHTS 1 1, AGGREGATE SUM] }
        steps:
          - $command $destination 2 x y $option: -ERR syntax error
