# Members that are numbers, ranges and sources with nothing in them, and collections that change form in one command.
import: groups.yml

stages:
  - name: $command
    each:
      - [command, line, reply]
      - [ZRANGE, key 0 -1 WITHSCORES, &scored { pairs: [["-1", { double: 0 }], ["10", { double: 0 }], ["9", { double: 0 }]] }]
      - [ZRANGEBYSCORE, key 0 0 WITHSCORES, *scored]
      - [ZRANGEBYLEX, key (-1 +, ["10", "9"]]
      - [ZREVRANGEBYLEX, key (9 -, ["10", "-1"]]
      - [ZLEXCOUNT, key (1 (9, 1]
      - [ZRANGESTORE, out key 0 -1, 3]
      - [ZPOPMAX, key, ["9", { double: 0 }]]
    cases:
      - name: members that are numbers are ordered and returned as text
        protocols: [2, 3]
        steps:
          - ZADD key 0 9 0 10 0 -1: 3
          - $command $line: $reply

  - name: $command
    each: { command: [SPOP, SRANDMEMBER] }
    cases:
      - name: a number that is left of a mixed set comes back as text
        steps:
          - SADD key 7 word: 2
          - SREM key word: 1
          - $command key: "7"

  - name: SRANDMEMBER
    cases:
      - name: a negative count repeats a number, or a word
        steps:
          - SADD key 7 word: 2
          - SMOVE key other word: 1
          - SRANDMEMBER key -3: ["7", "7", "7"]
          - SRANDMEMBER other -1: [word]
          - SRANDMEMBER other: word

  - name: LMOVE
    cases:
      - name: numbers move from a long list to either end of a short one
        steps:
          - RPUSH key $(sequence(1, 5000)): 5000
          - LMOVE key other LEFT LEFT: "1"
          - LMOVE key other RIGHT RIGHT: "5000"
          - LRANGE other 0 -1: ["1", "5000"]

  - name: $command
    each:
      - [command, line, nothing]
      - [ZRANGEBYLEX, "key [aa [ab", []]
      - [ZREVRANGEBYLEX, "key [ab [aa", []]
      - [ZREVRANGEBYLEX, key + - LIMIT 3 1, []]
      - [ZLEXCOUNT, key (a (b, 0]
      - [ZREMRANGEBYLEX, key (a (b, 0]
    cases:
      - name: $line falls beside the members of a sorted set of $size
        each: [[size, long], [short names, c], [long names, "$(repeat('c', 65))"]]
        steps:
          - ZADD key 0 a 0 b 0 $long: 3
          - $command $line: $nothing
          - ZCARD key: 3

  - name: ZREVRANGEBYLEX
    cases:
      - name: LIMIT reaches far into a large sorted set, up to its first name
        steps:
          - ZADD key $(expand(list(0, '@'), sequence(101, 300))): 200
          - ZREVRANGEBYLEX key + - LIMIT $offset 2: $page
            each: [[offset, page], [100, ["200", "199"]], [199, ["101"]], [200, []]]

  - name: ZINCRBY
    cases:
      - name: opposite infinities are refused for a long member too
        vars: { member: { letters: 65 } }
        steps:
          - ZINCRBY key inf $member: inf
          - ZINCRBY key -inf $member: -ERR resulting score is not a number (NaN)
          - ZSCORE key $member: inf

  - name: $command
    each:
      - [command, value, items, size]
      - [ZADD, a sorted set, "$(expand(list('@', '@'), sequence(1, 600)))", ZCARD]
      - [SADD, a set, "$(sequence(1, 600))", SCARD]
    cases:
      - name: a small collection takes 600 members at once
        steps:
          - use: $value
          - $command key $items: 600
          - $size key: 603

  - name: $command
    each: [[command, sum], [HINCRBY, 5], [HINCRBYFLOAT, "5"]]
    cases:
      - name: a long field is counted beside short ones
        vars: { field: { letters: 65 } }
        steps:
          - use: a hash
          - $command key $field 5: $sum
          - HMGET key a c $field: ["1", "3", "5"]

  - name: SINTERSTORE
    cases:
      - name: sets with no common member delete the destination
        steps:
          - use: a set
          - SADD other d: 1
          - SET out old: +OK
          - SINTERSTORE out key other: 0
          - EXISTS out: 0
      - name: the numbers that two mixed sets share are a set like any other
        steps:
          - SADD key 1 2 a: 3
          - SADD other 1 2 b: 3
          - SINTERSTORE out key other: 2
          - SADD out 2 word: 1
          - SMEMBERS out: { unordered: ["1", "2", word] }

  # Redis subtracts many small sets from a larger one in another way than a few.
  - name: $command
    each: [[command, add, score, seven, two], [SDIFF, SADD, "", "", ""], [ZDIFF, ZADD, 1, 7, 2]]
    cases:
      - name: sources that are small or missing take away one member after another, down to none
        steps:
          - $add key $score a $score b $score c $score d: 4
          - $add $member $score $member: 1
            each: { member: [a, b, c, d] }
          - $command $seven key a b c missing missing a: [d]
          - $command $seven key a b c d missing a: []
          - $command $two missing key: []

  - name: $command
    each: { command: [SPOP, SRANDMEMBER, HRANDFIELD, ZRANDMEMBER, LPOP, RPOP, ZPOPMIN, ZPOPMAX] }
    cases:
      - name: the type is checked with a count too, even one of 0
        since: 7.0
        steps:
          - use: a string
          - $command key $n: -WRONGTYPE Operation against a key holding the wrong kind of value
            each: { n: [0, 1] }

  - name: SORT
    cases:
      - name: STORE keeps the order of BY with ALPHA, with missing weights first
        steps:
          - use: a list
          - MSET weight_a y weight_b x: +OK
          - SORT key BY weight_* ALPHA STORE out: 3
          - LRANGE out 0 -1: [c, b, a]
      - name: a set is stored whole with BY nosort
        steps:
          - use: a set
          - SORT key BY nosort STORE out: 3
          - LRANGE out 0 -1: { unordered: [a, b, c] }

  - name: GEOSEARCH
    cases:
      - name: members that are numbers, at equal distances, are all found
        steps:
          - GEOADD key 1 1 7 1 1 8: 2
          - GEOSEARCH key FROMMEMBER 7 BYRADIUS 1 m ASC: { unordered: ["7", "8"] }

  - name: BITPOS
    cases:
      - name: bits outside the last byte's share of a range are not seen
        steps:
          - SET key "\xff\xff\xf7": +OK
          - BITPOS key 0 1 19 BIT: -1
          - BITPOS key 0 1 20 BIT: 20
          - SET key "\x00\x00\x08": +OK
          - BITPOS key 1 1 19 BIT: -1
          - BITPOS key 1 1 20 BIT: 20
