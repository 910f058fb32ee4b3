import: groups.yml

stages:
  - name: ZADD
    cases:
      - name: only new members are counted
        steps:
          - ZADD z 1 a 2 b: 2
          - ZADD z 5 a 2 b 3 c: 1
          - ZRANGE z 0 -1 WITHSCORES: [b, "2", c, "3", a, "5"]
      - name: the last score of a repeated member wins
        steps:
          - ZADD z 1 a 3 a 2 a: 1
          - ZSCORE z a: "2"
      - name: CH counts each change of a repeated member
        steps:
          - ZADD z CH 1 a 1 a 2 a: 2
      - name: $option judges a repeated member against its latest score
        each: [[option, score], [NX, "2"], [GT, "3"], [LT, "1"]]
        steps:
          - ZADD z $option 2 a 3 a 1 a 2 a: 1
          - ZSCORE z a: $score
      - name: equal scores are ordered by unsigned bytes
        steps:
          - ZADD z 1 b 1 "\xff" 1 B 1 "" 1 ab 1 a 1 10 1 9: 8
          - ZRANGE z 0 -1: ["", "10", "9", B, a, ab, b, { hex: ff }]
      - name: members that spell the same number stay apart
        steps:
          - ZADD z 1 1 2 01 3 1.0 4 +1: 4
          - ZRANGE z 0 -1: ["1", "01", "1.0", "+1"]
      - name: keys and members are binary safe
        steps:
          - ZADD "z\x00\r\n" 1 "a\x00b" 2 "a\x00c" 3 "\r\n": 3
          - ZRANGE "z\x00\r\n" 0 -1: ["a\0b", "a\0c", "\r\n"]
          - EXISTS z: 0
      - name: a member may be named like an option
        steps:
          - ZADD z 1 NX 2 INCR: 2
          - ZRANGE z 0 -1: [NX, INCR]
      - name: scores are ordered across signs and infinities
        steps:
          - ZADD z inf f 1e-300 d -1 b 10 e -inf a 0 c -2 ab: 7
          - ZRANGE z 0 -1: [a, ab, b, c, d, e, f]
      - name: zero and negative zero are one score
        steps:
          - ZADD z 0 a -0 b 0 c: 3
          - ZRANGE z 0 -1: [a, b, c]
          - ZADD z CH -0 a: 0

      - name: $options updates and adds just what it should
        each:
          - [options, count, after]
          - [NX, 1, [down, "5", same, "5", up, "5", new, "7"]]
          - [XX, 0, [down, "1", same, "5", up, "9"]]
          - [GT, 1, [down, "5", same, "5", new, "7", up, "9"]]
          - [LT, 1, [down, "1", same, "5", up, "5", new, "7"]]
          - [CH, 3, [down, "1", same, "5", new, "7", up, "9"]]
          - [NX CH, 1, [down, "5", same, "5", up, "5", new, "7"]]
          - [XX CH, 2, [down, "1", same, "5", up, "9"]]
          - [GT CH, 2, [down, "5", same, "5", new, "7", up, "9"]]
          - [LT CH, 2, [down, "1", same, "5", up, "5", new, "7"]]
          - [XX GT, 0, [down, "5", same, "5", up, "9"]]
          - [XX LT CH, 1, [down, "1", same, "5", up, "5"]]
          - [ch gt xx, 1, [down, "5", same, "5", up, "9"]]
          - [NX NX, 1, [down, "5", same, "5", up, "5", new, "7"]]
        steps:
          - ZADD z 5 down 5 same 5 up: 3
          - ZADD z $options 1 down 5 same 9 up 7 new: $count
          - ZRANGE z 0 -1 WITHSCORES: $after
      - name: $options on a missing key creates nothing
        each: [[options, reply], [XX, 0], [XX GT CH, 0], [XX INCR, null]]
        steps:
          - ZADD z $options 1 a: $reply
          - EXISTS z: 0
      - name: $options by $step answers the new score, or null if it is refused
        each:
          - [options, step, reply, score]
          - [INCR, 2, "10", "10"]
          - [INCR, 0, "8", "8"]
          - [INCR CH, -8, "0", "0"]
          - [XX INCR, 2, "10", "10"]
          - [NX INCR, 2, null, "8"]
          - [GT INCR, 2, "10", "10"]
          - [GT INCR, -3, null, "8"]
          - [GT INCR, 0, null, "8"]
          - [LT INCR, -3, "5", "5"]
          - [LT INCR, 2, null, "8"]
          - [LT INCR, 0, null, "8"]
        steps:
          - ZADD z 8 a: 1
          - ZADD z $options $step a: $reply
          - ZSCORE z a: $score
      - name: $option INCR starts a new member from zero
        each: { option: [NX, GT, LT] }
        steps:
          - ZADD z $option INCR -3 a: "-3"
          - ZADD z $option INCR 3 b: "3"
      - name: INCR answers a double or null
        protocols: [2, 3]
        steps:
          - ZADD z INCR 1.5 a: { double: 1.5 }
          - ZADD z NX INCR 1 a: null

      - name: ZADD z $arguments is refused and changes nothing
        each:
          - [arguments, message]
          - [NX XX 2 a, XX and NX options at the same time are not compatible]
          - [GT LT 2 a, &conflict "GT, LT, and/or NX options at the same time are not compatible"]
          - [NX GT 2 a, *conflict]
          - [LT NX 2 a, *conflict]
          - [INCR 2 a 3 b, INCR option supports a single increment-element pair]
          - [2 a 3, syntax error]
          - [NX 2, syntax error]
          - [XX CH, syntax error]
          - [2 a CH, syntax error]
          - [2 a 3 b x c, value is not a valid float]
        steps:
          - ZADD z 1 a: 1
          - ZADD z $arguments: -ERR $message
          - ZRANGE z 0 -1 WITHSCORES: [a, "1"]
      - name: $options does not hide a wrong type
        each: { options: [NX, XX, XX INCR] }
        steps:
          - SET k v: +OK
          - ZADD k $options 1 a: -WRONGTYPE Operation against a key holding the wrong kind of value
          - GET k: v

  - name: ZINCRBY
    cases:
      - name: a missing key or member starts from zero
        protocols: [2, 3]
        steps:
          - ZINCRBY z 2.5 a: { double: 2.5 }
          - ZINCRBY z -1 b: { double: -1 }
      - name: the member moves to its new place
        steps:
          - use: five members
          - ZINCRBY z 3 a: "4"
          - ZINCRBY z -5 e: "0"
          - ZRANGE z 0 -1: [e, b, c, a, d]
      - name: an increment of zero adds the member
        steps:
          - ZINCRBY z 0 "a\x00": "0"
          - ZRANGE z 0 -1: ["a\0"]
      - name: $start plus $step is $sum
        each:
          - [start, step, sum]
          - [0.1, 0.2, 0.30000000000000004]
          - [1.5, 1.5, 3]
          - [1, -1, 0]
          - [9007199254740992, 1, 9007199254740992]
          - [1e308, 1e308, inf]
          - [-1e308, -1e308, -inf]
          - [inf, inf, inf]
          - [-inf, 5, -inf]
        steps:
          - ZADD z $start a: 1
          - ZINCRBY z $step a: { double: $sum }

  - name: $command
    each: [[command, increment], [ZADD, ZADD z INCR], [ZINCRBY, ZINCRBY z]]
    cases:
      - name: adding $step to $start is refused, as it gives NaN
        each: [[start, step], [inf, -inf], [-inf, inf]]
        steps:
          - ZADD z $start a: 1
          - $increment $step a: -ERR resulting score is not a number (NaN)
          - ZSCORE z a: $start
      - name: the score $score is refused and creates no key
        each: { score: [nan, -nan, abc, '""', '" 1"', '"1 "', '"1\x00"', 1.2.3, "1,5", 1e, (1, 1e400] }
        steps:
          - $command z $score a: -ERR value is not a valid float
          - EXISTS z: 0

  - name: ZSCORE
    cases:
      - name: a score is a double, and null for a missing member or key
        protocols: [2, 3]
        steps:
          - ZADD z 1.5 a 2 b inf c -inf d: 4
          - ZSCORE z a: { double: 1.5 }
          - ZSCORE z b: { double: 2 }
          - ZSCORE z c: { double: inf }
          - ZSCORE z d: { double: -inf }
          - ZSCORE z A: null
          - ZSCORE missing a: null
      - name: a score given as $given is printed as $printed
        each:
          - [given, printed]
          - [3.0, 3]
          - [+3, 3]
          - [007, 7]
          - [.5, 0.5]
          - [5., 5]
          - [1.50, 1.5]
          - [1E3, 1000]
          - [-2.5e-1, -0.25]
          - [0.1, 0.1]
          - [3.141592653589793, 3.141592653589793]
          - [4294967296, 4294967296]
          - [9007199254740993, 9007199254740992]
          - [1e-30, 1e-30]
          - [1e100, 1e+100]
          - [1.7976931348623157e308, 1.7976931348623157e+308]
          - [+inf, inf]
          - [INF, inf]
          - [-Infinity, -inf]
        steps:
          - ZADD z $given a: 1
          - ZSCORE z a: { double: $printed }
      - name: a fraction is printed with the fewest digits that identify it
        since: 7.2
        steps:
          - ZADD z 0.1 a 1.1 b: 2
          - ZSCORE z a: "0.1"
          - ZSCORE z b: "1.1"

  - name: ZMSCORE
    cases:
      - name: each name gets a double or null, in the order asked
        protocols: [2, 3]
        steps:
          - ZADD z 1.5 a -inf b: 2
          - ZMSCORE z b none a a: [{ double: -inf }, null, { double: 1.5 }, { double: 1.5 }]
      - name: a missing key gives a null for each name
        protocols: [2, 3]
        steps:
          - ZMSCORE missing a b: [null, null]
      - name: names are binary safe
        steps:
          - ZADD z 1 "" 2 "a\x00": 2
          - ZMSCORE z "" a "a\x00": ["1", null, "2"]

  - name: ZCARD
    cases:
      - name: members are counted once
        steps:
          - ZADD z 1 a 1 b 2 a: 2
          - ZCARD z: 2
      - name: a missing key has no members
        steps:
          - ZCARD missing: 0

  - name: $command
    each: [[command, first, tied, last], [ZRANK, 0, 1, 3], [ZREVRANK, 3, 2, 0]]
    cases:
      - name: ranks count from zero, and names break ties
        steps:
          - ZADD z -inf d 2 c 2 b inf a: 4
          - $command z d: $first
          - $command z b: $tied
          - $command z a: $last
      - name: a missing member or key has no rank
        protocols: [2, 3]
        steps:
          - ZADD z 1 a: 1
          - $command z b: null
          - $command missing a: null
      - name: WITHSCORE adds the score, and makes null an array
        since: 7.2
        protocols: [2, 3]
        steps:
          - ZADD z 1 a 2.5 b 3 c 4 d: 4
          - $command z b withscore: [$tied, { double: 2.5 }]
          - $command z none WITHSCORE: { nil: array }
          - $command missing a WITHSCORE: { nil: array }
      - name: WITHSCORES is not its option
        since: 7.2
        steps:
          - ZADD z 1 a: 1
          - $command z a WITHSCORES: -ERR syntax error
