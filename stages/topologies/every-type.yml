groups:
  # Small and large values, since servers store them differently. One key of each type has a lifetime.
  write every type:
    - let:
        few: { words: 4 }
        many: { integers: [200, -100000, 100000] }
        blob: { bytes: 300 }
        score: { float: [-10, 10] }
    - pipeline:
        - MSET string $few.0 counter 40 binary $blob empty "" "odd\r\n\xff key" $few.1: +OK
        - SETBIT bitmap 1000 1: 0
        - PFADD hyperloglog $few: 1
        - RPUSH list $few: 4
        - RPUSH list:large $many $blob: 201
        - SADD set $few: 4
        - SADD set:integers -70000 1 5000000000: 3
        - SADD set:large $many $blob: 201
        - HSET hash $few: 2
        - HSET hash:large $(zip(many, many)) blob $blob: 201
        - ZADD zset -inf $few.0 $score $few.1 20 $few.2 inf $few.3: 4
        - ZADD zset:large $(zip(many, many)): 200
        - GEOADD places 13.4 52.5 $few.0: 1
        - XADD stream 1-1 $few: 1-1
        - XADD stream 2-1 blob $blob: 2-1
        - XADD stream 3-1 $few: 3-1
        - XDEL stream 3-1: 1
        - XGROUP CREATE stream readers 0: +OK
        - XREADGROUP GROUP readers alice COUNT 1 STREAMS stream >: [[stream, [[1-1, $few]]]]
    - EXPIRE $key 3600: 1
      each: { key: [string, list, set, hash, zset, stream] }
    - scan: SCAN 0 COUNT 100
      finds: { contains: [string, binary, list, set, hash, zset, stream] }

  change every type:
    - pipeline:
        - APPEND string more: { any: integer }
        - INCRBY counter 2: 42
        - DEL empty: 1
        - RENAME bitmap renamed: +OK
        - LMOVE list list:large LEFT RIGHT: $few.0
        - SMOVE set set:large $few.0: 1
        - HINCRBY hash visits 3: 3
        - HDEL hash:large blob: 1
        - ZINCRBY zset 0.5 $few.2: "20.5"
        - ZPOPMIN zset:large 5: { length: 10 }
        - XADD stream 4-1 $few: 4-1
        - XACK stream readers 1-1: 1
        - XREADGROUP GROUP readers bob COUNT 1 STREAMS stream >: [[stream, [[2-1, [blob, $blob]]]]]
        - PERSIST hash: 1
        - PEXPIRE counter 7200000: 1

  # After `load: RPUSH journal` with `save: acknowledged`.
  has every acknowledged write:
    - LRANGE journal 0 -1: { any: array }
      save: journal
    - check: $(without(acknowledged, journal))
      is: []
      hint: The writes with these numbers were acknowledged, and are lost.
    - check: $(length(journal) - length(acknowledged))
      is: { between: [0, 4] }
      hint: A write was applied twice. Besides the acknowledged ones, only each client's last can be in the list.

  await more writes:
    - LLEN journal: { any: integer }
      save: before
    - LLEN journal: { between: [$(before + 40), 100000] }
      eventually: 10s
