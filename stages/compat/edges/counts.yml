# Counts and limits just under, at and just over the three items that there are, and at the ends of what is allowed.
import: groups.yml

groups:
  # Of the three items, a count of $n reaches $many. These are the first so many.
  first:
    - let: { many: "$(min(n, 3))" }
    - let:
        names: $(range(list('a', 'b', 'c'), 0, many - 1))
        ids: $(range(list('1-0', '2-0', '3-0'), 0, many - 1))
        entries: $(range(list(list('1-0', list('f', 'v')), list('2-0', list('f', 'v')), list('3-0', list('f', 'v'))), 0, many - 1))

tables:
  - &many { length: { integer: $many } }
  - &some { allOf: [*many, { subsetOf: [a, b, c] }] }

stages:
  - name: $command
    each:
      - [command, value, line, reply]
      - [LPOP, a list, key $n, $names]
      - [RPOP, a reversed list, key $n, $names]
      - [LMPOP, a list, 1 key LEFT COUNT $n, [key, $names]]
      - [BLMPOP, a reversed list, 1 1 key RIGHT COUNT $n, [key, $names]]
      - [SPOP, a set, key $n, *some]
      - [ZPOPMIN, a sorted set, key $n, { length: { integer: $(2 * many) } }]
      - [ZPOPMAX, a sorted set, key $n, { length: { integer: $(2 * many) } }]
      - [ZMPOP, a sorted set, 1 key MIN COUNT $n, [key, *many]]
      - [BZMPOP, a sorted set, 1 1 key MAX COUNT $n, [key, *many]]
    cases:
      - name: a count near the size takes so many, and the key goes with the last
        steps:
          - repeat: 4
            as: n
            steps:
              - use: $value
              - use: first
              - $command $line: $reply
              - DEL key: { integer: "$(min(1, 3 - many))" }

  - name: $command
    each:
      - [command, value, line, reply]
      - [SRANDMEMBER, a set, key $n, *some]
      - [HRANDFIELD, a hash, key $n, *some]
      - [ZRANDMEMBER, a sorted set, key $n, *some]
      - [SINTERCARD, a set, 2 key key LIMIT $n, { integer: $many }]
      - [ZINTERCARD, a sorted set, 2 key key LIMIT $n, { integer: $many }]
      - [GEOSEARCH, a map, key FROMMEMBER a BYBOX 900 900 km COUNT $n, $names]
      - [GEOSEARCHSTORE, a map, out key FROMMEMBER a BYRADIUS 900 km COUNT $n ANY, { integer: $many }]
      - [GEORADIUS, a map, key 0 0 900 km COUNT $n ANY, *some]
      - [GEORADIUSBYMEMBER, a map, key c 900 km COUNT $n DESC, $names]
      - [XRANGE, a stream, key - + COUNT $n, $entries]
      - [XREVRANGE, a stream, key + - COUNT $n, *many]
      - [XREAD, a stream, COUNT $n STREAMS key 0, [[key, $entries]]]
      - [XREADGROUP, a busy group, GROUP g alice COUNT $n STREAMS key 0, [[key, $entries]]]
      - [XPENDING, a busy group, key g - + $n alice, *many]
      - [XAUTOCLAIM, a busy group, key g bob 0 0 COUNT $n JUSTID, { begins: ["$(at(list('2-0', '3-0', '0-0'), many - 1))", $ids] }]
      - - XINFO STREAM
        - a busy group
        - key FULL COUNT $n
        - fields:
            entries: $entries
            groups: [{ fields: { pending: *many, consumers: [{ fields: { pending: *many } }] } }]
    cases:
      - name: a count near the size gives so many, up to all there are
        steps:
          - use: $value
          - repeat: 4
            as: n
            steps:
              - use: first
              - $command $line: $reply

  - name: $command
    each:
      - [command, value]
      - [SRANDMEMBER, a set]
      - [HRANDFIELD, a hash]
      - [ZRANDMEMBER, a sorted set]
    cases:
      - name: a negative count near the size gives just so many
        steps:
          - use: $value
          - $command key -$n: { allOf: [{ length: $n }, { every: { oneOf: [a, b, c] } }] }
            each: { n: [1, 2, 3, 4] }

  - name: $command
    each: [[command, value, option], [HRANDFIELD, a hash, WITHVALUES], [ZRANDMEMBER, a sorted set, WITHSCORES]]
    cases:
      - name: $option halves the largest count
        steps:
          - use: $value
          - $command key 4611686018427387903 $option: { unordered: [a, "1", b, "2", c, "3"] }
          - $command key 4611686018427387904 $option: -ERR value is out of range
          - $command key -4611686018427387904 $option: -ERR value is out of range

  - name: $command
    each:
      - [command, value, line]
      - [SORT, a list, key ALPHA]
      - [SORT, a list, key BY nosort]
      - [SORT, a reversed list, key BY nosort DESC]
      - [SORT_RO, a set, key ALPHA]
      - [SORT_RO, a sorted set, key BY nosort]
      - [SORT_RO, a reversed sorted set, key BY nosort DESC]
      - [ZRANGE, a sorted set, key 1 3 BYSCORE]
      - [ZRANGE, a sorted set of ties, "key [a [c BYLEX"]
      - [ZREVRANGEBYSCORE, a reversed sorted set, key 3 1]
    cases:
      - name: LIMIT after $line pages up to the end of $value and past it
        vars: { items: [a, b, c] }
        steps:
          - use: $value
          - $command $line LIMIT $offset $n: $(range(items, offset, offset + n - 1))
            each: { offset: [0, 1, 2, 3, 4], n: [1, 2, 3, 4] }
          - $command $line LIMIT $offset -1: $(range(items, offset, -1))
            each: { offset: [0, 2, 3] }
          - $command $line LIMIT 9223372036854775807 9223372036854775807: []

  - name: LREM
    cases:
      - name: a count near the number of matches removes so many, from either end
        steps:
          - each: { sign: ["", "-"], n: [2, 3, 4] }
            steps:
              - RPUSH key x x x: 3
              - LREM key $sign$n x: { integer: "$(min(n, 3))" }
              - DEL key: { integer: "$(max(0, 3 - n))" }

  - name: LPOS
    cases:
      - name: RANK, COUNT and MAXLEN reach the last match and no further
        steps:
          - RPUSH key x x x: 3
          - LPOS key x $options: $found
            each:
              - [options, found]
              - [RANK 3, 2]
              - [RANK -3, 0]
              - [RANK -4, null]
              - [RANK 9223372036854775807, null]
              - [RANK -9223372036854775807, null]
              - [COUNT 2, [0, 1]]
              - [COUNT 3, [0, 1, 2]]
              - [RANK 3 COUNT 2, [2]]
              - [RANK 3 MAXLEN 3, 2]
              - [RANK 3 MAXLEN 2, null]
              - [RANK -3 MAXLEN 3, 0]
              - [RANK -3 MAXLEN 2, null]
              - [COUNT 0 MAXLEN 4, [0, 1, 2]]

  - name: $command
    each: [[command, entry, reply, size], [XTRIM, "", { integer: "$(max(0, 3 - n))" }, 3], [XADD, 4-0 f v, 4-0, 4]]
    cases:
      - name: MAXLEN near the length leaves so many
        steps:
          - each: { n: [0, 2, 3, 4, 5] }
            steps:
              - use: a stream
              - $command key MAXLEN $n $entry: $reply
              - XLEN key: { integer: "$(min(n, size))" }
              - DEL key: 1

  # `$before N key $after` is right for N = 1.
  - name: $command
    each:
      - [command, before, after, refusal]
      - [LMPOP, "", LEFT, &syntax -ERR syntax error]
      - [BLMPOP, 1, LEFT, *syntax]
      - [ZMPOP, "", MIN, *syntax]
      - [BZMPOP, 1, MIN, *syntax]
      - [ZUNION, "", "", *syntax]
      - [ZINTER, "", "", *syntax]
      - [ZDIFF, "", "", *syntax]
      - [ZINTERCARD, "", "", *syntax]
      - [ZUNIONSTORE, out, "", *syntax]
      - [ZINTERSTORE, out, "", *syntax]
      - [ZDIFFSTORE, out, "", *syntax]
      - [SINTERCARD, "", "", &tooMany -ERR Number of keys can't be greater than number of args]
      - [EVAL, return, "", *tooMany]
      - [EVAL_RO, return, "", *tooMany]
    cases:
      - name: a number of keys past the last argument is refused, however large
        steps:
          - $command $before $n key $after: $refusal
            each: { n: [2, 3, 2147483647, 4294967297, 9223372036854775807] }

  - name: $command
    each:
      - [command, line, reply, wide]
      - [SELECT, $db, +OK, &wide -ERR value is out of range...]
      - [MOVE, key $db, 1, *wide]
      - [COPY, key key DB $db, 1, *wide]
      - [SWAPDB, 0 $db, +OK, -ERR invalid second DB index]
    cases:
      - name: the last of 16 databases is 15
        steps:
          - CONFIG GET databases: [databases, "16"]
            orSkip: The server does not say that it has 16 databases.
          - use: a string
          - $command $line: $answer
            each: [[db, answer], [16, &outside -ERR DB index is out of range], [-1, *outside], [4294967297, $wide], [15, $reply]]
