# Keys, members, fields, bounds, patterns, groups and consumers of 9 KB that differ only in their last byte.
import: groups.yml

groups:
  names:
    - let: { stem: "$(repeat('n', 9000))", a: $(stem)a, b: $(stem)b, c: $(stem)c, d: $(stem)d }

tables:
  - &kept { between: [900, 1000] }

stages:
  - name: $command
    each:
      - [command, what, rows]
      - - SET
        - strings and keys
        - - [line, reply]
          - [MSET $a 1 $b 2, +OK]
          - [SET $c 3 NX EX 1000, +OK]
          - [SET $d 4 XX, null]
          - [SET $c 5 KEEPTTL GET, "3"]
          - [INCR $c, 6]
          - [APPEND $b 0, 2]
          - [MGET $a $b $c $d $stem, ["1", "20", "6", null, null]]
          - [EXISTS $a $b $d $a, 3]
          - [TTL $c, *kept]
          - [TTL $a, -1]
          - [RENAMENX $a $b, 0]
          - [RENAME $c $d, +OK]
          - [COPY $d $c, 1]
          - [PERSIST $d, 1]
          - [TTL $c, *kept]
          - [EXPIRE $a 1000, 1]
          - [MOVE $a 1, 1]
          - [BITOP OR $a $b $c, 2]
          - [GETDEL $a, "60"]
          - [DEL $a $b, 1]
          - [UNLINK $b $c, 1]
          - [KEYS *, [$d]]
      - - RPUSH
        - lists
        - - [line, reply]
          - [RPUSH $a $b $a $c $a $b, 5]
          - [EXPIRE $a 1000, 1]
          - [LPUSHX $b x, 0]
          - [LPOS $a $a COUNT 0, [1, 3]]
          - [LPOS $a $b RANK -1, 4]
          - [LPOS $a $stem, null]
          - [SORT $a ALPHA DESC LIMIT 0 2, [$c, $b]]
          - [LINSERT $a AFTER $a x, 6]
          - [LINSERT $a BEFORE $d x, -1]
          - [LREM $a -1 $a, 1]
          - [LREM $a 1 $b, 1]
          - [LREM $a 0 $d, 0]
          - [LSET $a -1 $d, +OK]
          - [LRANGE $a 0 -1, [$a, x, $c, $d]]
          - [LMOVE $a $b RIGHT LEFT, $d]
          - [RPOPLPUSH $a $b, $c]
          - [BLPOP $c $b $a 1, [$b, $c]]
          - [TTL $a, *kept]
      - - HSET
        - hashes
        - - [line, reply]
          - [HSET $a f v, 1]
          - [EXPIRE $a 1000, 1]
          - [HSET $a $a 1 $b 2 $a 3, 2]
          - [HSETNX $a $b $d, 0]
          - [HSETNX $a $c $d, 1]
          - [HINCRBY $a $b 5, 7]
          - [HINCRBYFLOAT $a $a 0.5, "3.5"]
          - [HMGET $a $a $b $c $d, ["3.5", "7", $d, null]]
          - [HEXISTS $a $stem, 0]
          - [HSTRLEN $a $c, 9001]
          - [HGET $b $a, null]
          - [HDEL $a f $a $c $d, 3]
          - [HRANDFIELD $a -1 WITHVALUES, [$b, "7"]]
          - [TTL $a, *kept]
      - - SADD
        - sets
        - - [line, reply]
          - [SADD $a 1, 1]
          - [EXPIRE $a 1000, 1]
          - [SADD $a $a $b $a, 2]
          - [SADD $b $b $c, 2]
          - [SISMEMBER $a $c, 0]
          - [SMISMEMBER $a $b $c $stem, [1, 0, 0]]
          - [SINTER $a $b, [$b]]
          - [SDIFF $b $a, [$c]]
          - [SUNIONSTORE $c $a $b, 4]
          - [SMOVE $a $b $d, 0]
          - [SMOVE $a $b $a, 1]
          - [SREM $a 1 $c, 1]
          - [SMEMBERS $a, [$b]]
          - [TTL $a, *kept]
      - - ZADD
        - sorted sets
        - - [line, reply]
          - [ZADD $a 0 z, 1]
          - [EXPIRE $a 1000, 1]
          - [ZADD $a 0 $c 0 $a 0 $b 0 $a, 3]
          - [ZADD $a XX CH 1 $d, 0]
          - [ZADD $a NX 1 $b, 0]
          - [ZADD $a GT CH -1 $b, 0]
          - [ZADD $a LT CH 1 $b, 0]
          - [ZRANGE $a 0 -1, [$a, $b, $c, z]]
          - [ZRANK $a $b, 1]
          - [ZREVRANK $a $a, 3]
          - [ZMSCORE $a $c $d $stem, ["0", null, null]]
          - ["ZRANGE $a ($a [$b BYLEX", [$b]]
          - ["ZRANGE $a ($c [$a BYLEX REV", [$b, $a]]
          - ["ZRANGEBYLEX $a [$b ($c", [$b]]
          - ["ZREVRANGEBYLEX $a [$b ($a", [$b]]
          - ["ZLEXCOUNT $a ($a [$c", 2]
          - [ZADD $b 0 $b 0 $c, 2]
          - [ZINTER 2 $a $b, [$b, $c]]
          - [ZDIFF 2 $a $b, [$a, z]]
          - [ZUNIONSTORE $c 2 $b $a, 4]
          - [ZPOPMIN $c, [$a, "0"]]
          - [ZPOPMAX $b, [$c, "0"]]
          - [ZREMRANGEBYLEX $a ($a ($c, 1]
          - [ZINCRBY $a 2 $c, "2"]
          - [ZREM $a $a $d, 1]
          - [ZSCORE $a $c, "2"]
          - [TTL $a, *kept]
      - - GEOADD
        - places
        - - [line, reply]
          - [GEOADD $a 0 0 $a 1 0 $b, 2]
          - [GEOADD $a NX 9 9 $b 3 0 $c, 1]
          - [GEODIST $a $b $c km, { near: [222.45, 0.01] }]
          - [GEOHASH $a $a $d, [s0000000000, null]]
          - [GEOPOS $a $d, [{ nil: array }]]
          - [GEOSEARCH $a FROMMEMBER $c BYRADIUS 250 km ASC, [$c, $b]]
          - [GEORADIUSBYMEMBER $a $b 150 km STORE $b, 2]
          - [ZCARD $a, 3]
      - - PFADD
        - logs
        - - [line, reply]
          - [PFADD $a $a $b, 1]
          - [PFADD $a $b, 0]
          - [PFADD $b $b $c, 1]
          - [PFCOUNT $a $b, 3]
          - [PFMERGE $b $a, +OK]
          - [PFCOUNT $a, 2]
      - - XADD
        - streams, groups and consumers
        - - [line, reply]
          - [XADD $a 1-0 $a 1, 1-0]
          - [EXPIRE $a 1000, 1]
          - [XADD $a 2-0 $b 2, 2-0]
          - [XADD $b NOMKSTREAM 1-0 $a 1, null]
          - [XREAD STREAMS $b $a 0 1, &second [[$a, [[2-0, [$b, "2"]]]]]]
          - [XGROUP CREATE $a $a 0, +OK]
          - [XGROUP CREATE $a $b 1, +OK]
          - [XREADGROUP GROUP $b $c STREAMS $a >, *second]
          - [XREADGROUP GROUP $b $d STREAMS $a 0, [[$a, []]]]
          - [XGROUP CREATECONSUMER $a $b $a, 1]
          - [XPENDING $a $b - + 9 $d, []]
          - [XACK $a $a 2-0, 0]
          - [XCLAIM $a $b $d 0 2-0 JUSTID, [2-0]]
          - [XGROUP DELCONSUMER $a $b $c, 0]
          - [XGROUP DESTROY $a $a, 1]
          - [XPENDING $a $b, [1, 2-0, 2-0, [[$d, "1"]]]]
          - [XADD $a MAXLEN 1 3-0 f $c, 3-0]
          - [XLEN $a, 1]
          - [TTL $a, *kept]
    cases:
      - name: in $what, names of 9 KB are told apart by their last byte
        steps:
          - use: names
          - { use: reads, with: { rows: $rows } }

  - name: $command
    each:
      - [command, add, key, found]
      - [SCAN, MSET $a 1 $b 2, "", [$b]]
      - [SSCAN, SADD key $a $b, key, [$b]]
      - [HSCAN, HSET key $a 1 $b 2, key, [$b, "2"]]
      - [ZSCAN, ZADD key 1 $a 2 $b, key, [$b, "2"]]
    cases:
      - name: MATCH reads a pattern and a name of 9 KB to their ends
        steps:
          - use: names
          - { $add: { any: reply }, lenient: It only sets the scene. }
          - scan: $command $key 0 MATCH $pattern
            finds: $found
            each: &patterns { pattern: [$b, "*b", "$(stem)[^a]", "$(repeat('?', 9000))b"] }

  - name: ZRANGESTORE
    cases:
      - name: bounds of 9 KB are told apart by their last byte
        since: 7.0 # Redis 6.2.6 crashes on a long member.
        steps:
          - use: names
          - ZADD $a 0 $a 0 $b 0 $c: 3
          - ZRANGESTORE $b $a ($a [$b BYLEX: 1
          - ZRANGE $b 0 -1: [$b]

  - name: KEYS
    cases:
      - name: a pattern and a name of 9 KB are read to their ends
        steps:
          - use: names
          - MSET $a 1 $b 2: +OK
          - { KEYS $pattern: [$b], each: *patterns }

  - name: SORT
    cases:
      - name: BY and GET take patterns, elements, fields and weights of 9 KB
        steps:
          - use: names
          - MSET $a 2 $b 1 word_a $d word_b $c: +OK
          - RPUSH short a b: 2
          - RPUSH long $a $b: 2
          - HSET hash_a $c 1 $d 2: 2
          - SORT $line: $result
            each:
              - [line, result]
              - [short BY $stem* GET $stem*, ["1", "2"]]
              - [long BY *, [$b, $a]]
              - [short BY word_* ALPHA, [b, a]]
              - [short ALPHA GET hash_*->$d, ["2", null]]
