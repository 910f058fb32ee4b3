import: groups.yml

stages:
  - name: $command
    each: &reads
      - [command, does, arguments, reply]
      - [HLEN, counts, key, $n]
      - [HGET, finds one of, key $middle, $(10001 + index)]
      - [HEXISTS, finds the last of, key $last, 1]
      - [HSTRLEN, measures one of, key $middle, 5]
      - [HMGET, finds each of, key $all, $numbers]
      - [HKEYS, lists, key, { unordered: $all }]
      - [HVALS, lists the values of, key, { unordered: $numbers }]
      - [HGETALL, returns, key, { inTwos: { unordered: $pairs } }]
      - [HRANDFIELD, draws a few of, key 2 WITHVALUES, { inTwos: { allOf: [{ length: 2 }, { subsetOf: $pairs }] } }]
      - [HRANDFIELD, draws two thirds of, key $index, { allOf: [{ length: { integer: $index } }, { subsetOf: $all }] }]
      - [HRANDFIELD, draws with repeats from, key -2500, { allOf: [{ length: 2500 }, { every: { length: $bytes } }] }]
    cases:
      - name: $command $does $n fields of $bytes bytes
        each: &sizes [[n, bytes], [7, 65], [128, 64], [512, 5], [513, 6]]
        steps:
          - &fill { use: hash, with: { n: $n, bytes: $bytes } }
          - $command $arguments: $reply

  # The first field holds 10001. `changed` is what then stands beside the other fields.
  - name: $command
    each: &writes
      - [command, does, arguments, reply, changed]
      - [HSET, changes one and adds one to, key $all.0 a $new b, 1, [[$all.0, a], [$new, b]]]
      - [HSET, puts a long value among, key $all.0 $long, 0, [[$all.0, $long]]]
      - [HMSET, writes again all of, key $pairs $all.0 a, +OK, [[$all.0, a]]]
      - [HSETNX, adds to, key $new b, 1, [$pairs.0, [$new, b]]]
      - [HINCRBY, counts in one of, key $all.0 5, 10006, [[$all.0, "10006"]]]
      - [HINCRBYFLOAT, adds to, key $new 0.5, "0.5", [$pairs.0, [$new, "0.5"]]]
      - [HDEL, removes one of, key $all.0 $new, 1, []]
    cases:
      - &changes
        name: $command $does $n fields of $bytes bytes
        each: *sizes
        steps:
          - *fill
          - &write
            steps:
              - let: { long: { letters: 65 } }
              - $command $arguments: $reply
              - HGETALL key: { inTwos: { unordered: "$(concat(changed, range(pairs, 1, -1)))" } }

  - name: $command
    each:
      - [command, does, arguments, reply, changed]
      - [HGETDEL, takes one of, key FIELDS 1 $all.0, ["10001"], []]
      - [HGETEX, gives a lifetime to, key EX 100 FIELDS $n $all, $numbers, [$pairs.0]]
      - [HSETEX, adds to, key EX 100 FIELDS 1 $new b, 1, [$pairs.0, [$new, b]]]
    cases: [*changes]

  - name: HDEL
    cases:
      - name: HDEL removes all but the last of $n fields of $bytes bytes
        each: *sizes
        steps:
          - *fill
          - HDEL key $(range(all, 0, -2)): { integer: $(n - 1) }
          - HGETALL key: $(at(pairs, -1))

  - name: $command
    each:
      - [command, arguments, reply, left]
      - [HEXPIRE, key 200, 1, &later { between: [190, 200] }]
      - [HPEXPIRE, key 200000, 1, *later]
      - [HEXPIREAT, key 1, 2, -2]
      - [HPEXPIREAT, key $(now + 199000), 1, *later]
      - [HPERSIST, key, 1, -1]
      - [HTTL, key, &same { between: [90, 100] }, *same]
      - [HPTTL, key, { between: [90000, 100000] }, *same]
      - [HEXPIRETIME, key, { between: [1700000000, 9999999999] }, *same]
      - [HPEXPIRETIME, key, { between: [1700000000000, 9999999999999] }, *same]
    cases:
      - name: $command answers for each of $n fields that have a lifetime
        each: { n: [7, 512, 513] }
        steps:
          - { use: hash, with: { n: $n, bytes: 6 } }
          - HEXPIRE key 100 FIELDS $n $all: { allOf: [{ length: $n }, { every: 1 }] }
          - $command $arguments FIELDS $n $all: { allOf: [{ length: $n }, { every: $reply }] }
          - HTTL key FIELDS $n $all: { allOf: [{ length: $n }, { every: $left }] }

  # Filling takes most of the time, so at this size all rows share one hash.
  - name: HSET
    each: [[n, bytes], [20000, 6]]
    cases:
      - name: a hash of $n fields answers every read
        steps:
          - { use: hash, with: { n: $n, bytes: $bytes } }
          - { $command $arguments: $reply, each: *reads }
      - name: a hash of $n fields takes every write
        steps:
          - { use: hash, with: { n: $n, bytes: $bytes } }
          - RENAME key original: +OK
          - each: *writes
            steps:
              - COPY original key REPLACE: 1
              - *write
