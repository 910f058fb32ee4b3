# Ranges of scores and of names. Each table is put to every command that takes such a range.
import: groups.yml

groups:
  scores:
    - ZADD z -inf a -1.5 b 0 c 2 d 2 e inf f: 6

  names:
    - ZADD z 0 "" 0 B 0 a 0 ab 0 b 0 c: 6

stages:
  - name: $command
    each: [[command, option], [ZRANGEBYSCORE, ""], [ZRANGE, BYSCORE]]
    cases:
      - name: scores from $min to $max are returned in order
        each: &scores
          - [min, max, inside]
          - [-inf, +inf, [a, b, c, d, e, f]]
          - [(-inf, (inf, [b, c, d, e]]
          - [-inf, -inf, [a]]
          - [inf, inf, [f]]
          - [-1.5, 2, [b, c, d, e]]
          - [(-1.5, 2, [c, d, e]]
          - [-1.5, (2, [b, c]]
          - [2, 2, [d, e]]
          - [(2, 2, []]
          - [-0, 0, [c]]
          - [(0, 2e0, [d, e]]
          - [0.5, 1.5, []]
          - [2, 0, []]
          - [+inf, -inf, []]
        steps:
          - use: scores
          - $command z $min $max $option: $inside

  - name: $command
    each: [[command, option], [ZREVRANGEBYSCORE, ""], [ZRANGE, BYSCORE REV]]
    cases:
      - name: scores from $max down to $min are returned in reverse
        each: *scores
        steps:
          - use: scores
          - let: { members: $inside }
          - $command z $max $min $option: $(reverse(members))

  - name: ZCOUNT
    cases:
      - name: scores from $min to $max are counted
        each: *scores
        steps:
          - use: scores
          - let: { members: $inside }
          - ZCOUNT z $min $max: { integer: $(length(members)) }

  - name: ZREMRANGEBYSCORE
    cases:
      - name: scores from $min to $max are removed and no others
        each: *scores
        steps:
          - use: scores
          - let: { members: $inside }
          - ZREMRANGEBYSCORE z $min $max: { integer: $(length(members)) }
          - ZRANGEBYSCORE z $min $max: []
          - ZCARD z: { integer: $(6 - length(members)) }

  - name: $command
    each: [[command, option], [ZRANGEBYLEX, ""], [ZRANGE, BYLEX]]
    cases:
      - name: names from $min to $max are returned in order
        each: &names
          - [min, max, inside]
          - ["-", +, ["", B, a, ab, b, c]]
          - ["[a", "[b", [a, ab, b]]
          - [(a, (b, [ab]]
          - ["-", (a, ["", B]]
          - ["[aa", +, [ab, b, c]]
          - ["[a", "[a", [a]]
          - [(a, "[a", []]
          - ["[", "[", [""]]
          - [(, "[B", [B]]
          - ["[b", '"[\xff"', [b, c]]
          - ["[c", "[a", []]
          - [+, "-", []]
          - ["-", "-", []]
          - [+, +, []]
        steps:
          - use: names
          - $command z $min $max $option: $inside

  - name: $command
    each: [[command, option], [ZREVRANGEBYLEX, ""], [ZRANGE, BYLEX REV]]
    cases:
      - name: names from $max down to $min are returned in reverse
        each: *names
        steps:
          - use: names
          - let: { members: $inside }
          - $command z $max $min $option: $(reverse(members))

  - name: ZLEXCOUNT
    cases:
      - name: names from $min to $max are counted
        each: *names
        steps:
          - use: names
          - let: { members: $inside }
          - ZLEXCOUNT z $min $max: { integer: $(length(members)) }

  - name: ZREMRANGEBYLEX
    cases:
      - name: names from $min to $max are removed and no others
        each: *names
        steps:
          - use: names
          - let: { members: $inside }
          - ZREMRANGEBYLEX z $min $max: { integer: $(length(members)) }
          - ZRANGEBYLEX z $min $max: []
          - ZCARD z: { integer: $(6 - length(members)) }

  - name: $command
    each:
      - [command, range, members]
      - [ZRANGEBYSCORE, (0 inf, 0 x 1 a 2 b 3 c 4 d]
      - [ZREVRANGEBYSCORE, (5 -inf, 5 x 4 a 3 b 2 c 1 d]
      - [ZRANGEBYLEX, (A +, 0 A 0 a 0 b 0 c 0 d]
      - [ZRANGE, (0 inf BYSCORE, 0 x 1 a 2 b 3 c 4 d]
      - [ZRANGE, (5 -inf BYSCORE REV, 5 x 4 a 3 b 2 c 1 d]
      - [ZRANGE, (A + BYLEX, 0 A 0 a 0 b 0 c 0 d]
    cases:
      - name: LIMIT pages through the range $range
        steps:
          - ZADD z $members: 5
          - $command z $range LIMIT $limit: $page
            each:
              - [limit, page]
              - [0 1, [a]]
              - [1 2, [b, c]]
              - [3 100, [d]]
              - [4 1, []]
              - [0 0, []]
              - [2 -1, [c, d]]
      - name: the unusual LIMIT $limit works after $range
        each: [[limit, page], [2 -7, [c, d]], [-1 2, []], [1 9223372036854775807, [b, c, d]]]
        steps:
          - ZADD z $members: 5
          - $command z $range LIMIT $limit: $page
      - name: a malformed LIMIT after $range is refused
        steps:
          - $command z $range LIMIT 0: -ERR syntax error
          - $command z $range LIMIT 0 1 2: -ERR syntax error
          - $command z $range LIMIT x 1: -ERR value is not an integer or out of range
          - $command z $range LIMIT 0 1.5: -ERR value is not an integer or out of range

  - name: $command
    each: [[command, option], [ZREVRANGEBYLEX, ""], [ZRANGE, BYLEX REV]]
    cases:
      - name: LIMIT counts from the highest name in the range
        steps:
          - use: five ties
          - $command z (e - $option LIMIT 1 2: [c, b]
          - $command z (e - $option limit 2 -1: [b, a]
          - $command z (e - $option LIMIT 0 0: []
      - name: a negative offset gives nothing in reverse too
        steps:
          - use: five ties
          - $command z (e - $option LIMIT -1 2: []

  - name: $command
    each:
      - [command, option, nothing]
      - [ZRANGEBYSCORE, "", []]
      - [ZREVRANGEBYSCORE, "", []]
      - [ZRANGE, BYSCORE, []]
      - [ZCOUNT, "", 0]
      - [ZREMRANGEBYSCORE, "", 0]
    cases:
      - name: a missing key has no scores
        steps:
          - $command missing 0 0 $option: $nothing
          - EXISTS missing: 0
      - name: a bound that is not a score is refused
        steps:
          - $command missing $range $option: -ERR min or max is not a float
            each: { range: [x 1, 0 1x, nan 1, 0 (nan, "[0 1", ((0 1, "- +"] }

  - name: $command
    each:
      - [command, option, nothing]
      - [ZRANGEBYLEX, "", []]
      - [ZREVRANGEBYLEX, "", []]
      - [ZRANGE, BYLEX, []]
      - [ZLEXCOUNT, "", 0]
      - [ZREMRANGEBYLEX, "", 0]
    cases:
      - name: a missing key has no names
        steps:
          - $command missing [a [a $option: $nothing
          - EXISTS missing: 0
      - name: a bound must be -, + or start with a bracket
        steps:
          - $command missing $range $option: -ERR min or max not valid string range item
            each: { range: [a +, "- b", '"" +', -a +, "- +b", -inf +inf] }
      - name: infinite bounds are not confused with long members
        steps:
          - ZADD z 0 $(repeat('m', 40)) 0 $(repeat('n', 70)): 2
          - $command z - - $option: $nothing
          - $command z + + $option: $nothing
      - name: a bound does not end at a zero byte
        steps:
          - ZADD z 0 a 0 "a\x00a": 2
          - $command z "[a\x00b" "[a\x00b" $option: $nothing

  - name: $command
    each: { command: [ZRANGEBYLEX, ZREVRANGEBYLEX] }
    cases:
      - name: WITHSCORES is refused
        steps:
          - $command z - + WITHSCORES: -ERR syntax error, WITHSCORES not supported in combination with BYLEX

  - name: $command
    each: { command: [ZRANGEBYSCORE, ZREVRANGEBYSCORE] }
    cases:
      - name: WITHSCORES and LIMIT come in either order
        steps:
          - use: five members
          - $command z 2 2 WITHSCORES LIMIT 0 1: [b, "2"]
          - $command z 2 2 limit 0 1 withscores: [b, "2"]
      - name: it does not take ZRANGE's REV
        steps:
          - $command z 0 1 REV: -ERR syntax error
