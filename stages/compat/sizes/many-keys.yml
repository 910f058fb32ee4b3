# Servers keep the first few arguments of a call in a fixed place, and treat two keys apart from more.
groups:
  keys:
    - let: { numbers: "$(sequence(101, 100 + n))", keys: "$(expand('key@', numbers))", last: key$(100 + n) }

  no keys:
    - { use: keys, with: &n { n: $n } }

  # Each key holds its number.
  strings:
    - { use: keys, with: *n }
    - MSET $(zip(keys, numbers)): +OK

  # Each key holds its number and `all`, and each but the last `most`. `whole` holds every number and `own`.
  sets:
    - { use: keys, with: *n }
    - { batch: "$(expand(list('SADD', 'key@', '@', 'all', 'most'), numbers))", expect: 3 }
    - SREM $last most: 1
    - SADD whole $numbers own: { integer: $(n + 1) }

  sorted sets:
    - { use: keys, with: *n }
    - { batch: "$(expand(list('ZADD', 'key@', '@', '@', 1, 'all', 0, 'most'), numbers))", expect: 3 }
    - ZREM $last most: 1
    - ZADD whole $(zip(numbers, numbers)) 1 own: { integer: $(n + 1) }

  counters:
    - { use: keys, with: *n }
    - { batch: "$(expand(list('PFADD', 'key@', '@'), numbers))", expect: 1 }

  streams:
    - { use: keys, with: *n }
    - { batch: "$(expand(list('XADD', 'key@', '1-0', 'f', '@'), numbers))", expect: 1-0 }
    - { batch: "$(expand(list('XGROUP', 'CREATE', 'key@', 'g', 0), numbers))", expect: +OK }
    - let: { read: "$(expand(list('key@', list(list('1-0', list('f', '@')))), numbers))" }

stages:
  - name: $command
    each:
      - [command, given, steps]
      - [MSET, strings, [GET $last: $(100 + n), DBSIZE: $n]]
      - [MSETNX, no keys, ["MSETNX $(zip(keys, numbers))": 1, &all { MGET $keys: $numbers }]]
      - [MGET, strings, [*all]]
      - [EXISTS, strings, [EXISTS $keys missing: $n]]
      - [TOUCH, strings, [TOUCH missing $keys: $n]]
      - [DEL, strings, [DEL $keys: $n, DBSIZE: 0]]
      - [UNLINK, strings, [UNLINK $keys: $n, DBSIZE: 0]]
      - [WATCH, strings, [WATCH $keys: +OK, { DEL $last: 1, on: other }, MULTI: +OK, EXEC: { nil: array }]]
      - [EXEC, strings, [MULTI: +OK, { batch: "$(expand(list('GET', '@'), keys))", expect: +QUEUED }, EXEC: $numbers]]
      - [SUNION, sets, [SUNION $keys: &union { unordered: "$(concat(numbers, 'all', 'most'))" }]]
      - [SUNIONSTORE, sets, [SUNIONSTORE stored $keys: &united { integer: $(n + 2) }, SMEMBERS stored: *union]]
      - [SINTER, sets, [SINTER $keys: [all]]]
      - [SINTERCARD, sets, [SINTERCARD $n $keys: 1]]
      - [SINTERSTORE, sets, [SINTERSTORE stored $keys: 1, SMEMBERS stored: [all]]]
      - [SDIFF, sets, [SDIFF whole $keys: [own], SDIFF $keys: ["101"]]]
      - [SDIFFSTORE, sets, [SDIFFSTORE stored whole $keys: 1, SMEMBERS stored: [own]]]
      - [ZUNION, sorted sets, [ZUNION $n $keys AGGREGATE MAX: &ordered "$(concat('most', 'all', numbers))"]]
      - [ZUNIONSTORE, sorted sets, [ZUNIONSTORE stored $n $keys AGGREGATE MIN: *united, ZRANGE stored 0 -1: *ordered]]
      - [ZINTER, sorted sets, [ZINTER $n $keys WEIGHTS $numbers WITHSCORES: [all, $(n * (201 + n) / 2)]]]
      - [ZINTERCARD, sorted sets, [ZINTERCARD $n $keys: 1]]
      - [ZINTERSTORE, sorted sets, [ZINTERSTORE stored $n $keys: 1, ZSCORE stored all: "$n"]]
      - [ZDIFF, sorted sets, ["ZDIFF $n whole $(range(keys, 1, -1))": [own, "101"], ZDIFF $n $keys: ["101"]]]
      - [ZDIFFSTORE, sorted sets, ["ZDIFFSTORE stored $n whole $(range(keys, 1, -1))": 2, ZRANGE stored 0 -1: [own, "101"]]]
      - [PFCOUNT, counters, [PFCOUNT $keys: &about { between: [$(n - floor(n / 30)), $(n + floor(n / 30))] }]]
      - [PFMERGE, counters, [PFMERGE stored $keys: +OK, PFCOUNT stored: *about]]
      - [XREAD, streams, ["XREAD STREAMS $keys $(expand(0, keys))": $read]]
      - [XREADGROUP, streams, ["XREADGROUP GROUP g alice STREAMS $keys $(expand('>', keys))": $read]]
      - [MSETEX, no keys, ["MSETEX $n $(zip(keys, numbers)) EX 100": 1, *all, TTL $last: { between: [90, 100] }]]
    cases:
      - name: $command takes $n keys
        each: &counts { n: [3, 7, 200] }
        steps:
          - { use: $given, with: *n }
          - $steps

  # Redis has a faster way for up to 16 keys of at least 32 bytes. Each key differs from the others in one byte.
  - name: BITOP
    each:
      - [operation, usual, odd]
      - [AND, c, a]
      - [OR, a, c]
    cases:
      - name: $operation takes $n keys
        each: { n: [3, 7, 16, 17, 100] }
        steps:
          - { use: keys, with: *n }
          - MSET $(expand(list('@', repeat(usual, 201)), keys)): +OK
          - { batch: "$(expand(list('SETRANGE', 'key@', '@', odd), numbers))", expect: 201 }
          - BITOP $operation stored $keys: 201
          - GET stored: $(repeat(usual, 101))$(repeat(odd, n))$(repeat(usual, 100 - n))

  # Redis picks its way to subtract by the sizes of the sets.
  - name: $command
    each: [[command, given, add, arguments], [SDIFF, sets, SADD whole, ""], [ZDIFF, sorted sets, ZADD whole, $(n + 1)]]
    cases:
      - name: $n small sets are taken from a large one
        each: *counts
        steps:
          - { use: $given, with: *n }
          - $add $(expand(list('@', '@'), sequence(1, 100))): 100
          - $command $arguments whole $keys: { unordered: "$(concat('own', sequence(1, 100)))" }

  - name: $command
    each:
      - [command, arguments, add, reply]
      - [BLPOP, $keys 0, RPUSH $last a, [$last, a]]
      - [BRPOP, $keys 0, RPUSH $last a, [$last, a]]
      - [BLMPOP, 0 $n $keys LEFT, RPUSH $last a, [$last, [a]]]
      - [BZPOPMIN, $keys 0, ZADD $last 1 a, [$last, a, "1"]]
      - [BZPOPMAX, $keys 0, ZADD $last 1 a, [$last, a, "1"]]
      - [BZMPOP, 0 $n $keys MIN, ZADD $last 1 a, [$last, [[a, "1"]]]]
    cases:
      - name: a client that waits for $n keys is woken by the last
        each: *counts
        steps:
          - { use: keys, with: *n }
          - { send: $command $arguments, on: alice }
          - wait: 5ms
          - $add: 1
          - { expect: $reply, on: alice }

  - name: $command
    each:
      - [command, arguments, add, reply]
      - [LMPOP, $n $keys LEFT, RPUSH $last a, [$last, [a]]]
      - [ZMPOP, $n $keys MIN, ZADD $last 1 a, [$last, [[a, "1"]]]]
    cases:
      - name: the last of $n keys is found
        each: *counts
        steps:
          - { use: keys, with: *n }
          - $add: 1
          - $command $arguments: $reply

  - name: $command
    each:
      - [command, joined, publish, message]
      - [SUBSCRIBE, subscribe, PUBLISH, [message, $last, hello]]
      - [PSUBSCRIBE, psubscribe, PUBLISH, [pmessage, $last, $last, hello]]
      - [SSUBSCRIBE, ssubscribe, SPUBLISH, [smessage, $last, hello]]
    cases:
      - name: each of $n names in one call is confirmed, and the last one hears
        each: *counts
        steps:
          - { use: keys, with: *n }
          - { send: $command $keys, on: alice }
          - { repeat: $n, steps: [expect: [$joined, key$(100 + i), { integer: $i }]], on: alice }
          - $publish $last hello: 1
          - { expect: $message, on: alice }
