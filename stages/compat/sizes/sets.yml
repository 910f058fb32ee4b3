import: groups.yml

stages:
  - name: $command
    each: &reads
      - [command, does, arguments, reply]
      - [SCARD, counts, key, $n]
      - [SMEMBERS, returns, key, { unordered: $all }]
      - [SISMEMBER, finds one of, key $middle, 1]
      - [SMISMEMBER, finds each of, key $new $all, { allOf: [{ length: { integer: $(n + 1) } }, { begins: [0, 1, 1] }] }]
      - [SRANDMEMBER, draws a few of, key 2, { allOf: [{ length: 2 }, { subsetOf: $all }] }]
      - [SRANDMEMBER, draws two thirds of, key $index, { allOf: [{ length: { integer: $index } }, { subsetOf: $all }] }]
      - [SRANDMEMBER, draws with repeats from, key -2500, { allOf: [{ length: 2500 }, { every: { length: $bytes } }] }]
      - [SINTERCARD, counts, 2 key key, $n]
      - [SINTERCARD, stops at its LIMIT in, 2 key key LIMIT $index, { integer: $index }]
      - [SORT, orders a set of, key ALPHA, $all]
    cases:
      - name: $command $does $n members of $bytes bytes
        each: &sizes [[n, bytes], [7, 65], [128, 64], [129, 6], [512, 5], [513, 5]]
        steps:
          - { use: set, with: &size { n: $n, bytes: $bytes } }
          - $command $arguments: $reply

  - name: $command
    each: &writes
      - [command, does, arguments, reply, left]
      - [SADD, adds one like them to, key $middle $new, 1, [$all, $new]]
      - [SADD, adds a long word to, key $long, 1, [$all, $long]]
      - [SREM, removes two thirds of, key $before $new, { integer: $index }, ["$(range(all, index, -1))"]]
      - [SMOVE, takes the last of, key other $last, 1, ["$(range(all, 0, -2))"]]
      - [SMOVE, adds to, other key $new, 1, [$all, $new]]
    cases:
      - name: $command $does $n members of $bytes bytes
        each: *sizes
        steps:
          - { use: set, with: *size }
          - &write
            steps:
              - let: { before: "$(range(all, 0, index - 1))", long: { letters: 65 } }
              - SADD other $new: { between: [0, 1] }
              - $command $arguments: $reply
              - SMEMBERS key: { unordered: $(flatten(left)) }

  # Redis pops a small part of a set one by one, and for a large part moves what stays.
  - name: SPOP
    each: [[part, percent], [two fifths, 40], [nearly all, 95]]
    cases:
      - name: SPOP takes $part of $n members of $bytes bytes, and leaves the rest
        each: &wider [[n, bytes], [7, 65], [128, 64], [129, 5], [513, 5], [5000, 6]]
        steps:
          - { use: set, with: *size }
          - let: { count: $(floor(n * percent / 100)) }
          - SPOP key $count: { allOf: [{ length: { integer: $count } }, { subsetOf: $all }] }
            save: popped
          - SMEMBERS key: { unordered: "$(without(all, popped))" }

  - name: $command
    each:
      - [command, result]
      - [SINTER, &common [$shared]]
      - [SUNION, &either [$all, $new]]
      - [SDIFF, &own ["$(range(all, 0, index - 1))"]]
    cases:
      - name: $command combines $n members of $bytes bytes with a set that overlaps them
        each: *wider
        steps:
          - &overlap
            steps:
              - { use: set, with: *size }
              - let: { shared: "$(range(all, index, -1))" }
              - SADD other $shared $new: { integer: $(n - index + 1) }
          - $command key other: { unordered: $(flatten(result)) }

  - name: $command
    each: [[command, result], [SINTERSTORE, *common], [SUNIONSTORE, *either], [SDIFFSTORE, *own]]
    cases:
      - name: $command combines $n members of $bytes bytes with a set that overlaps them
        each: *wider
        steps:
          - *overlap
          - $command stored key other: { integer: $(length(flatten(result))) }
          - SMEMBERS stored: { unordered: $(flatten(result)) }

  # Filling takes most of the time, so at this size all rows share one set.
  - name: SADD
    each: [[n, bytes], [20000, 6]]
    cases:
      - name: a set of $n members answers every read
        steps:
          - { use: set, with: { n: $n, bytes: $bytes } }
          - { $command $arguments: $reply, each: *reads }
      - name: a set of $n members takes every write
        steps:
          - { use: set, with: { n: $n, bytes: $bytes } }
          - RENAME key original: +OK
          - each: *writes
            steps:
              - COPY original key REPLACE: 1
              - *write
