import: groups.yml

stages:
  - name: $command
    each: &reads
      - [command, does, arguments, reply]
      - [LLEN, counts, key, $n]
      - [LINDEX, finds the middle of, key $index, $middle]
      - [LINDEX, counts back through, key -$n, $all.0]
      - [LRANGE, returns all of, key 0 -1, $all]
      - [LRANGE, returns the last third of, key $(index - n) -2, "$(range(all, index, -2))"]
      - [LPOS, finds the middle of, key $middle, { integer: $index }]
      - [LPOS, searches backwards through, key $all.0 RANK -1 COUNT 0, [0]]
      - [LPOS, stops at MAXLEN in, key $middle MAXLEN $index, null]
      - [SORT, reverses, key ALPHA DESC, $(reverse(all))]
      - [SORT_RO, takes a slice of, key ALPHA LIMIT $index 1, [$middle]]
    cases:
      - name: $command $does $n elements of $bytes bytes
        # 1,023 elements of 6 bytes just fit into 8 KB.
        each: &sizes [[n, bytes], [7, 9000], [128, 64], [513, 5], [1023, 6]]
        steps:
          - { use: list, with: &size { n: $n, bytes: $bytes } }
          - $command $arguments: $reply

  - name: $command
    each: &writes
      - [command, does, arguments, reply, left]
      - [RPUSH, adds to, key $new, &more { integer: $(n + 1) }, [$all, $new]]
      - [LPUSH, doubles, key $all, &twice { integer: $(2 * n) }, [$(reverse(all)), $all]]
      - [RPUSHX, doubles, key $all, *twice, [$all, $all]]
      - [LPUSHX, adds to, key $new, *more, [$new, $all]]
      - [LINSERT, inserts before the middle of, key BEFORE $middle $new, *more, [$before, $new, $middle, $after]]
      - [LINSERT, inserts after the last of, key AFTER $last $new, *more, [$all, $new]]
      - [LSET, makes one longer among, key $index $longer, +OK, [$before, $longer, $after]]
      - [LREM, removes one of, key 0 $middle, 1, [$before, $after]]
      - [LTRIM, keeps a third of, key $index -1, +OK, [$middle, $after]]
      - [LTRIM, keeps two thirds of, key 0 $index, +OK, [$before, $middle]]
      - [LPOP, takes two thirds of, key $index, $before, [$middle, $after]]
      - [RPOP, takes a third of, key $(length(after)), $(reverse(after)), [$before, $middle]]
      - [LMPOP, takes all of, 1 key LEFT COUNT $n, [key, $all], []]
      - [BLMPOP, takes a third of, 1 1 key RIGHT COUNT $(length(after)), [key, $(reverse(after))], [$before, $middle]]
      - [BLPOP, takes the first of, key 1, [key, $all.0], [&tail "$(range(all, 1, -1))"]]
      - [BRPOP, takes the last of, key 1, [key, $last], [&head "$(range(all, 0, -2))"]]
      - [LMOVE, rotates, key key LEFT RIGHT, $all.0, [*tail, $all.0]]
      - [BLMOVE, moves the last of, key other RIGHT LEFT 1, $last, [*head]]
      - [RPOPLPUSH, rotates, key key, $last, [$last, *head]]
      - [BRPOPLPUSH, moves the last of, key other 1, $last, [*head]]
      - [SORT, stores, key ALPHA DESC STORE key, $n, [$(reverse(all))]]
    cases:
      - name: $command $does $n elements of $bytes bytes
        each: *sizes
        steps:
          - { use: list, with: *size }
          - &write
            steps:
              - let: { before: "$(range(all, 0, index - 1))", after: "$(range(all, index + 1, -1))", longer: $(middle)x }
              - $command $arguments: $reply
              - LRANGE key 0 -1: $(flatten(left))

  - name: $command
    each:
      - [command, does, arguments, reply, left]
      - [LPOS, finds, key x COUNT 0, { allOf: [{ length: $n }, { begins: [1, 3, 5] }] }, $(2 * n)]
      - [LPOS, skips, key x RANK $n, { integer: $(2 * n - 1) }, $(2 * n)]
      - [LREM, removes, key 0 x, $n, $n]
      - [LREM, removes from the tail all but one of, key -$(n - 1) x, { integer: $(n - 1) }, $(n + 1)]
    cases:
      - name: $command $does $n equal elements among others
        each: { n: [129, 2000] }
        steps:
          - RPUSH key $(expand(list('@', 'x'), sequence(1, n))): { integer: $(2 * n) }
          - $command $arguments: $reply
          - LLEN key: { integer: $left }

  - name: LREM
    cases:
      - name: a count of $count spares the one at the other end
        each: [[count, left], [300, [middle, x]], [-300, [x, middle]]]
        steps:
          - RPUSH key $(expand('x', sequence(1, 150))) middle $(expand('x', sequence(1, 151))): 302
          - LREM key $count x: 300
          - LRANGE key 0 -1: $left

  - name: $command
    each: { command: [SORT, SORT_RO] }
    cases:
      - name: $n numbers are sorted by value, and by the keys that they name
        each: { n: [129, 1100] }
        vars: { numbers: "$(sequence(1, n))", mixed: { shuffle: $numbers } }
        steps:
          - RPUSH key $mixed: $n
          - $command key: $numbers
          - MSET $(expand(list('weight@', '-@'), numbers)): +OK
          - $command key BY weight* GET weight*: $(expand('-@', reverse(numbers)))

  # Filling takes most of the time, so at this size all rows share one list.
  - name: RPUSH
    each: [[n, bytes], [20000, 6]]
    cases:
      - name: a list of $n elements answers every read
        steps:
          - { use: list, with: { n: $n, bytes: $bytes } }
          - { $command $arguments: $reply, each: *reads }
      - name: a list of $n elements takes every write
        steps:
          - { use: list, with: { n: $n, bytes: $bytes } }
          - RENAME key original: +OK
          - each: *writes
            steps:
              - COPY original key REPLACE: 1
              - *write
