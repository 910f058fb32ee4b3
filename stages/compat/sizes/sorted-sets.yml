import: groups.yml

groups:
  ties:
    - { use: members, with: { n: $n, bytes: $bytes } }
    - ZADD key $(expand(list(0, name), numbers)): $n

stages:
  # The scores run from 10001. $score is that of $middle.
  - name: $command
    each: &reads
      - [command, does, arguments, reply]
      - [ZCARD, counts, key, $n]
      - [ZSCORE, finds one of, key $middle, $score]
      - [ZMSCORE, finds each of, key $all, $numbers]
      - [ZRANK, ranks one of, key $middle, { integer: $index }]
      - [ZREVRANK, ranks one of, key $middle, { integer: $(n - 1 - index) }]
      - [ZCOUNT, counts two thirds of, key (10001 $score, { integer: $index }]
      - [ZRANGE, returns, key 0 -1 WITHSCORES, { inTwos: $pairs }]
      - [ZRANGE, skips backwards through, key inf -inf BYSCORE REV LIMIT $(n - 1 - index) 1, [$middle]]
      - [ZREVRANGE, returns two thirds of, key -$index -1, $(reverse(before))]
      - [ZRANGEBYSCORE, skips through, key 10001 inf LIMIT $index -1, "$(range(all, index, -1))"]
      - [ZREVRANGEBYSCORE, returns two thirds of, key ($score -inf, $(reverse(before))]
      - [ZRANDMEMBER, draws a few of, key 2 WITHSCORES, { inTwos: { allOf: [{ length: 2 }, { subsetOf: $pairs }] } }]
      - [ZRANDMEMBER, draws two thirds of, key $index, { allOf: [{ length: { integer: $index } }, { subsetOf: $all }] }]
      - [ZRANDMEMBER, draws with repeats from, key -2500, { allOf: [{ length: 2500 }, { every: { length: $bytes } }] }]
      - [ZINTERCARD, counts, 2 key key, $n]
      - [SORT, orders a sorted set of, key BY nosort DESC LIMIT $(n - index) $n, $(reverse(before))]
    cases:
      - name: $command $does $n members of $bytes bytes
        each: &sizes [[n, bytes], [7, 65], [128, 64], [129, 5]]
        steps:
          - &fill { use: sorted set, with: &size { n: $n, bytes: $bytes } }
          - &places { let: { score: $(10001 + index), before: "$(range(all, 0, index - 1))" } }
          - $command $arguments: $reply

  # $below and $above are the members on each side of $middle, with their scores.
  - name: $command
    each: &writes
      - [command, does, arguments, reply, left]
      - [ZADD, adds one and moves one among, key CH 1 $new 99999 $middle, 2, [$new, "1", $below, $above, $middle, "99999"]]
      - [ZADD, puts a long member among, key 1 $long, 1, [$long, "1", $pairs]]
      - [ZINCRBY, moves one of, key -$score $middle, "0", [$middle, "0", $below, $above]]
      - [ZREM, removes two thirds of, "key $(range(all, 0, index))", { integer: $(index + 1) }, [$above]]
      - [ZREMRANGEBYRANK, removes two thirds of, key 1 $index, { integer: $index }, [$pairs.0, $above]]
      - [ZREMRANGEBYSCORE, removes two thirds of, key (10001 $score, { integer: $index }, [$pairs.0, $above]]
      - [ZPOPMIN, takes two thirds of, key $index, { inTwos: $below }, [$middle, $score, $above]]
      - [ZPOPMAX, takes a third of, key $(length(above)), { inTwos: $(reverse(above)) }, [$below, $middle, $score]]
      - [ZMPOP, takes two thirds of, 1 key MIN COUNT $index, [key, $below], [$middle, $score, $above]]
      - [BZMPOP, takes all of, 1 1 key MAX COUNT $n, [key, $(reverse(pairs))], []]
      - [BZPOPMIN, takes the first of, key 1, [key, $all.0, "10001"], ["$(range(pairs, 1, -1))"]]
      - [BZPOPMAX, takes the last of, key 1, [key, $last, $(10000 + n)], ["$(range(pairs, 0, -2))"]]
      - [ZRANGESTORE, stores two thirds of, key key -inf ($score BYSCORE, { integer: $index }, [$below]]
    cases:
      - name: $command $does $n members of $bytes bytes
        each: *sizes
        steps:
          - *fill
          - &write
            steps:
              - let:
                  score: $(10001 + index)
                  below: $(range(pairs, 0, index - 1))
                  above: $(range(pairs, index + 1, -1))
                  long: { letters: 65 }
              - $command $arguments: $reply
              - ZRANGE key 0 -1 WITHSCORES: $(flatten(left))

  - name: $command
    each:
      - [command, does, arguments, reply, left]
      - [ZLEXCOUNT, counts two thirds of, key - ($middle, { integer: $index }, $n]
      - [ZRANGEBYLEX, skips through, key ($all.0 + LIMIT $(index - 1) -1, "$(range(all, index, -1))", $n]
      - [ZREVRANGEBYLEX, returns two thirds of, key ($middle -, "$(reverse(range(all, 0, index - 1)))", $n]
      - [ZREMRANGEBYLEX, removes two thirds of, key - ($middle, { integer: $index }, $(n - index)]
    cases:
      - name: $command $does $n members of $bytes bytes with one score
        each: &wider [[n, bytes], [7, 65], [7, 1100], [128, 64], [129, 5], [5000, 6]]
        steps:
          - { use: ties, with: *size }
          - $command $arguments: $reply
          - ZRANGE key 0 -1: $(range(all, n - left, -1))

  # The other key is a plain set, whose members count as having the score 1.
  - name: $command
    each:
      - [command, options, result]
      - [ZINTER, WEIGHTS 1 0, &common ["$(range(pairs, index, -1))"]]
      - [ZUNION, AGGREGATE MAX, &either [$new, "1", $pairs]]
      - [ZDIFF, "", &own ["$(range(pairs, 0, index - 1))"]]
    cases:
      - name: $command combines $n members of $bytes bytes with a set that overlaps them
        each: *wider
        steps:
          - &overlap
            steps:
              - *fill
              - SADD other $(range(all, index, -1)) $new: { integer: $(n - index + 1) }
          - $command 2 key other $options WITHSCORES: $(flatten(result))

  - name: $command
    each:
      - [command, options, result]
      - [ZINTERSTORE, WEIGHTS 1 0, *common]
      - [ZUNIONSTORE, AGGREGATE MAX, *either]
      - [ZDIFFSTORE, "", *own]
    cases:
      - name: $command combines $n members of $bytes bytes with a set that overlaps them
        each: *wider
        steps:
          - *overlap
          - $command stored 2 key other $options: { integer: $(length(flatten(result)) / 2) }
          - ZRANGE stored 0 -1 WITHSCORES: $(flatten(result))

  # Filling takes most of the time, so at this size all rows share one sorted set.
  - name: ZADD
    each: [[n, bytes], [20000, 6]]
    cases:
      - name: a sorted set of $n members answers every read
        steps:
          - { use: sorted set, with: { n: $n, bytes: $bytes } }
          - *places
          - { $command $arguments: $reply, each: *reads }
      - name: a sorted set of $n members takes every write
        steps:
          - { use: sorted set, with: { n: $n, bytes: $bytes } }
          - RENAME key original: +OK
          - each: *writes
            steps:
              - COPY original key REPLACE: 1
              - *write
