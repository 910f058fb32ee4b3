# Servers draw one, a few, most and all of a collection in different ways, and again differently if it is large.
# Here the members are numbers, which they keep apart from words. Each one's value or score is the number again.
tables:
  - &sizes [[size, few, most, more], [12, 3, 9, 13], [600, 60, 450, 601]]

stages:
  - name: $command
    each: [[command, fill, option], [HRANDFIELD, HSET, WITHVALUES], [ZRANDMEMBER, ZADD, WITHSCORES]]
    cases:
      - name: any share of $size numbers is drawn, each once
        each: *sizes
        vars: { all: "$(sequence(1, size))", pairs: "$(expand(list('@', '@'), all))" }
        steps:
          - $fill key $pairs: $size
          - each: [[n, drawn], [1, 1], [$few, $few], [$most, $most], [$more, $size]]
            steps:
              - $command key $n: { allOf: [{ length: $drawn }, { subsetOf: $all }] }
              - $command key $n $option: { inTwos: { allOf: [{ length: $drawn }, { subsetOf: $pairs }] } }
          - $command key: { matches: '^\d+$' }
      - name: in RESP3, any share of $size numbers is drawn in pairs
        each: *sizes
        protocols: [3]
        steps:
          - $fill key $(expand(list('@', '@'), sequence(1, size))): $size
          - $command key $n $option: { allOf: [{ length: $drawn }, { every: { length: 2 } }] }
            each: [[n, drawn], [$few, $few], [$most, $most], [-$few, $few]]

  - name: $command
    each: [[command, left], [SRANDMEMBER, 13], [SPOP, $(13 - n)]]
    cases:
      - name: any share of twelve numbers and $last is drawn, each once
        each: { last: [13, word] }
        vars: { all: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, $last] }
        steps:
          - each: { n: [1, 3, 9, 12, 13] }
            steps:
              - SADD key $all: { between: [0, 13] }
              - $command key $n: { allOf: [{ length: $n }, { subsetOf: $all }] }
              - SCARD key: { integer: $left }
