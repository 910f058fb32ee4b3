# Keys, fields, members, groups and consumers may be empty, or spelt like an option of the command that takes them.
# Each row is played once for each of its names, which stands in every place where the command takes one.
tables:
  - &ends [LEFT, COUNT, "1"]
  - &scores [MIN, COUNT, "1"]
  - &combine [WEIGHTS, AGGREGATE, WITHSCORES, LIMIT, "1"]
  - &scan [MATCH, COUNT, NOVALUES]
  - &geo [STORE, STOREDIST, FROMMEMBER, COUNT, ASC]
  - &entry [1-0, [$n, $n]]

groups:
  string: { with: &name { n: "" }, steps: [SET $n $n: +OK] }
  list: { with: *name, steps: [RPUSH $n $n: 1] }
  set: { with: *name, steps: [SADD $n $n: 1] }
  hash: { with: *name, steps: [HSET $n $n $n: 1] }
  sorted set: { with: *name, steps: [ZADD $n 1 $n: 1] }
  map: { with: *name, steps: [GEOADD $n 1 1 $n: 1] }
  stream: { with: *name, steps: [XADD $n 1-0 $n $n: 1-0, XGROUP CREATE $n $n 0: +OK] }
  pending:
    with: *name
    steps:
      - { use: stream, with: { n: $n } }
      - XREADGROUP GROUP $n $n STREAMS $n >: [[$n, [*entry]]]

stages:
  - name: $command
    each:
      - [command, value, keywords, line, reply]
      - [SET, string, [NX, GET, EX, KEEPTTL], $n $n XX GET, $n]
      - [GETEX, string, [PERSIST, EX], $n PERSIST, $n]
      - [GETDEL, string, [], $n, $n]
      - [MGET, string, [], $n missing $n, [$n, null, $n]]
      - [MSETNX, string, [], other a $n a, 0]
      - [MSETEX, string, [NX, EX, "1"], 1 $n $n XX, 1]
      - [DELEX, string, [IFEQ, IFNE], $n IFEQ $n, 1]
      - [LCS, string, [LEN, IDX, MINMATCHLEN], $n $n, $n]
      - [BITOP, string, [AND, NOT], OR $n $n $n, { integer: $(length(n)) }]
      - [BITFIELD, string, [GET, OVERFLOW], $n GET u1 0, [0]]
      - [EXISTS, string, [], $n $n, 2]
      - [TYPE, string, [], $n, { simple: string }]
      - [KEYS, string, [], "*", [$n]]
      - [RANDOMKEY, string, [], "", $n]
      - [EXPIRE, string, [NX, XX], $n 100 LT, 1]
      - [RENAMENX, string, [], $n $n, 0]
      - [COPY, string, [DB, REPLACE], other $n, 0]
      - [OBJECT ENCODING, string, [HELP], $n, { any: bulk }]
      - [MEMORY USAGE, string, [SAMPLES], $n, { any: integer }]
      - [EVAL, string, ["1"], "\"return redis.call('GET', KEYS[1])\" 1 $n", $n]
      - [LPOS, list, [RANK, COUNT, MAXLEN], $n $n, 0]
      - [LINSERT, list, [BEFORE, AFTER], $n AFTER $n $n, 2]
      - [LMOVE, list, [LEFT, RIGHT], $n $n LEFT RIGHT, $n]
      - [BLMOVE, list, [LEFT, "0"], $n $n LEFT RIGHT 1, $n]
      - [LMPOP, list, *ends, 2 missing $n RIGHT, [$n, [$n]]]
      - [BLMPOP, list, *ends, 1 2 missing $n RIGHT, [$n, [$n]]]
      - [BLPOP, list, ["0"], missing $n 1, [$n, $n]]
      - [BRPOP, list, ["0"], missing $n 1, [$n, $n]]
      - [SORT, list, [STORE, BY, LIMIT, DESC], $n ALPHA STORE $n, 1]
      - [SORT_RO, list, [STORE, GET, ALPHA], $n BY $n, [$n]]
      - [HGETALL, hash, [], $n, [$n, $n]]
      - [HMGET, hash, [], $n missing $n, [null, $n]]
      - [HSETNX, hash, [], $n $n other, 0]
      - [HDEL, hash, [], $n $n $n, 1]
      - [HRANDFIELD, hash, [WITHVALUES], $n -1 WITHVALUES, [$n, $n]]
      - [HSCAN, hash, *scan, $n 0 MATCH $n, [{ any: bulk }, [$n, $n]]]
      - [HEXPIRE, hash, &fields [FIELDS, NX, EX, "1"], $n 100 FIELDS 1 $n, [1]]
      - [HTTL, hash, *fields, $n FIELDS 1 $n, [-1]]
      - [HGETDEL, hash, *fields, $n FIELDS 1 $n, [$n]]
      # Valkey 9.1 takes a key named FIELDS for the keyword in these two.
      - [HGETEX, hash, [EX, PERSIST, "1"], $n FIELDS 1 $n, [$n]]
      - [HSETEX, hash, [EX, FNX, "1"], $n FXX FIELDS 1 $n $n, 1]
      - [SMISMEMBER, set, [], $n missing $n, [0, 1]]
      - [SMOVE, set, [], $n other $n, 1]
      - [SPOP, set, ["1"], $n, $n]
      - [SINTERSTORE, set, [], $n $n $n, 1]
      - [SINTERCARD, set, [LIMIT, "1"], 2 $n $n, 1]
      - [SSCAN, set, *scan, $n 0 MATCH $n, [{ any: bulk }, [$n]]]
      - [ZADD, sorted set, [NX, XX, CH, INCR, GT], $n CH 2 $n, 1]
      - [ZINCRBY, sorted set, [NX, INCR], $n 1 $n, "2"]
      - [ZRANK, sorted set, [WITHSCORE], $n $n, 0]
      - [ZREVRANK, sorted set, [WITHSCORE], $n $n, 0]
      - [ZRANGE, sorted set, &range [REV, BYSCORE, WITHSCORES, LIMIT], $n 0 0, [$n]]
      - [ZRANGESTORE, sorted set, *range, $n $n 0 0, 1]
      - [ZRANDMEMBER, sorted set, [WITHSCORES], $n 1, [$n]]
      - [ZMPOP, sorted set, *scores, 2 missing $n MAX, [$n, [[$n, "1"]]]]
      - [BZMPOP, sorted set, *scores, 1 2 missing $n MAX, [$n, [[$n, "1"]]]]
      - [BZPOPMIN, sorted set, ["0"], missing $n 1, [$n, $n, "1"]]
      - [ZUNION, sorted set, *combine, 2 missing $n, [$n]]
      - [ZINTER, sorted set, *combine, 2 $n $n, [$n]]
      - [ZDIFF, sorted set, *combine, 2 $n $n, []]
      - [ZINTERCARD, sorted set, *combine, 2 $n $n, 1]
      - [ZUNIONSTORE, sorted set, *combine, $n 2 missing $n, 1]
      - [ZINTERSTORE, sorted set, *combine, $n 2 $n $n, 1]
      - [ZSCAN, sorted set, *scan, $n 0 MATCH $n, [{ any: bulk }, [$n, "1"]]]
      - [GEOADD, map, [NX, XX, CH], $n CH 2 2 $n, 1]
      - [GEODIST, map, [km], $n $n $n, "0.0000"]
      - [GEOSEARCH, map, *geo, $n FROMMEMBER $n BYRADIUS 1 m, [$n]]
      - [GEOSEARCHSTORE, map, *geo, $n $n FROMMEMBER $n BYRADIUS 1 m, 1]
      - [GEORADIUS, map, *geo, $n 1 1 1 km STORE $n, 1]
      - [GEORADIUSBYMEMBER, map, *geo, $n $n 1 km, [$n]]
      - [XADD, stream, [MAXLEN, NOMKSTREAM, "*"], $n 2-0 $n $n, 2-0]
      - [XTRIM, stream, [MAXLEN, LIMIT], $n MAXLEN 0, 1]
      - [XRANGE, stream, [COUNT, "-"], $n - +, [*entry]]
      - [XREAD, stream, &read [STREAMS, COUNT, BLOCK, GROUP, NOACK, ">"], STREAMS $n 0, [[$n, [*entry]]]]
      - [XREADGROUP, pending, *read, GROUP $n $n STREAMS $n 0, [[$n, [*entry]]]]
      - [XGROUP CREATECONSUMER, stream, [MKSTREAM, HELP], $n $n $n, 1]
      - [XGROUP DELCONSUMER, pending, [], $n $n $n, 1]
      - [XGROUP DESTROY, stream, [], $n $n, 1]
      - [XINFO CONSUMERS, pending, [FULL, HELP], $n $n, [{ fields: { name: $n, pending: 1 } }]]
      - [XACK, pending, [1-0], $n $n 1-0, 1]
      - [XPENDING, pending, [IDLE, "-"], $n $n - + 1 $n, [[1-0, $n, { any: integer }, 1]]]
      - [XCLAIM, pending, &claim [JUSTID, FORCE, COUNT, 1-0], $n $n $n 0 1-0, [*entry]]
      - [XAUTOCLAIM, pending, *claim, $n $n $n 0 0, { begins: [0-0, [*entry]] }]
    cases:
      - name: a name may be empty, or spelt like an option
        vars: { names: $keywords }
        steps:
          - repeat: $(concat(list(''), names))
            as: n
            steps:
              - { use: $value, with: { n: $n } }
              - $command $line: $reply
              - DEL $n other: { between: [0, 1] }

  - name: COMMAND GETKEYS
    cases:
      - name: a name like an option is not taken for one in $line
        each:
          - [line, keys]
          - [XREAD STREAMS streams 0, [streams]]
          - [XREADGROUP GROUP streams streams STREAMS a 0, [a]]
          - [GEORADIUSBYMEMBER a store 1 km STORE b, [a, b]]
          - [SORT a BY store GET store STORE b, [a, b]]
          - [ZUNION 2 weights aggregate WEIGHTS 1 1, [weights, aggregate]]
          - [LMPOP 2 left count LEFT COUNT 1, [left, count]]
        steps:
          - COMMAND GETKEYS $line: $keys
      - name: a password of MIGRATE may be the word keys
        since: 7.0
        steps:
          - COMMAND GETKEYS MIGRATE localhost 0 "" 0 1 $login KEYS a b: [a, b]
            each: { login: [AUTH keys, AUTH2 keys keys] }
