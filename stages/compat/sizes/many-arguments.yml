# Options, repeats and missing items among 300 keys or other arguments in one call. The odd one comes last.
import: groups.yml

groups:
  names:
    - let: { numbers: "$(sequence(101, 400))", names: "$(expand('n@', numbers))", pairs: "$(zip(names, numbers))" }

stages:
  - name: MSET
    cases:
      - name: keys that are repeated, missing or of another type are told apart among 300
        steps:
          - use: names
          - SET n400 old EX 1000: +OK
          - RPUSH list a: 1
          - use: reads
            with:
              rows:
                - [line, reply]
                - [MSETNX $pairs, 0]
                - [DBSIZE, 2]
                - [MSET twice 1 $pairs twice 2, +OK]
                - [TTL n400, -1]
                - [MGET twice $names twice, "$(concat(2, numbers, 2))"]
                - [MGET $names list, &thenNull { allOf: [{ length: 301 }, { begins: $numbers }, { contains: [null] }] }]
                - [MGET $names missing, *thenNull]
                - [TOUCH $names n101 missing, 301]
                - [DEL $names n101 missing, 300]
                - [MSETNX again 1 $pairs again 2, 1]
                - [GET again, "2"]
                - [UNLINK $names n101 missing, 300]

  # The key starts with one item, `old`.
  - name: $command
    each:
      - [command, create, line, reply, read, found]
      - [LPUSH, RPUSH key old, $names n101, 302, LRANGE key 0 1, [n101, n400]]
      - [LPUSHX, RPUSH key old, $names, 301, LRANGE key 0 -1, "$(concat(reverse(names), 'old'))"]
      - [RPUSH, RPUSH key old, $names n101, 302, LRANGE key -2 -1, [n400, n101]]
      - [RPUSHX, RPUSH key old, $names, 301, LINDEX key -1, n400]
      - [SADD, SADD key old, $pairs n101 old, 600, SREM key $names n101 missing, 300]
      - [HSET, HSET key old 0, $pairs n101 1 old 2, 300, HDEL key $names n101 missing, 300]
      - [HMSET, HSET key old 0, $pairs n101 1, +OK, HMGET key $names n101, "$(concat(1, range(numbers, 1, -1), 1))"]
      - [HMGET, HSET key old 0, $names old, { allOf: [{ length: 301 }, { begins: [null] }, { contains: ["0"] }] }, HLEN key, 1]
      - [ZADD, ZADD key 0 old, "$(zip(numbers, names)) 1 n101 2 old", 300, ZREM key $names n101 missing, 300]
      - [ZMSCORE, ZADD key 0 old, old $names old, { allOf: [{ length: 302 }, { begins: ["0", null] }, { contains: ["0", "0"] }] }, ZCARD key, 1]
      - [GEOHASH, GEOADD key 0 0 old, $names old, { allOf: [{ length: 301 }, { begins: [null] }, { contains: [s0000000000] }] }, ZCARD key, 1]
      - [GEOPOS, GEOADD key 0 0 old, $names old, { allOf: [{ length: 301 }, { begins: [{ nil: array }] }, { contains: [{ length: 2 }] }] }, ZCARD key, 1]
      - [PFADD, PFADD key old, "$(expand('old', names)) new", 1, PFCOUNT key, 2]
    cases:
      - name: each of 300 arguments counts as it would among few, and the lifetime is kept
        steps:
          - use: names
          - pipeline:
              - $create: 1
              - EXPIRE key 1000: 1
              - $command key $line: $reply
              - $read: $found
              - TTL key: { between: [900, 1000] }

  - name: $command
    each: [[command, line, reply], [LPUSHX, $names, 0], [RPUSHX, $names, 0], [ZADD, "XX $(zip(numbers, names))", 0], [XADD, NOMKSTREAM * $pairs, null]]
    cases:
      - name: a missing key is not created for 300 arguments either
        steps:
          - use: names
          - $command key $line: $reply
          - EXISTS key: 0

  - name: SMISMEMBER
    cases:
      - name: 300 answers come in the order asked, also for a repeated member
        steps:
          - SADD key a: 1
          - SMISMEMBER key $(expand(list('a', 'b@'), sequence(1, 150))): { inTwos: { allOf: [{ length: 150 }, { every: [1, 0] }] } }

  - name: XADD
    cases:
      - name: an entry of 300 fields keeps a repeated one, and trims the stream
        steps:
          - use: names
          - XADD key 1-0 f v: 1-0
          - XADD key MAXLEN 1 2-0 $pairs n101 again: 2-0
          - XRANGE key - +: [[2-0, "$(concat(pairs, 'n101', 'again'))"]]

  - name: BITFIELD
    cases:
      - name: OVERFLOW $mode governs the last of 300 operations, whether it comes first or just before
        each: [[mode, reply], [SAT, 255], [FAIL, null]]
        vars: { reads: "$(expand(list('GET', 'u8', 0), sequence(1, 299)))" }
        steps:
          - BITFIELD key OVERFLOW $mode $reads INCRBY u8 8 257: &last { allOf: [{ length: 300 }, { contains: [$reply] }] }
          - BITFIELD key $reads OVERFLOW $mode INCRBY u8 16 257: *last

  - name: $command
    each:
      - [command, create, line, reply]
      - [BITFIELD_RO, APPEND key a, "key $(expand(list('GET', 'u1', 0), names)) GET u1 7", { allOf: [{ length: 301 }, { contains: [1] }] }]
      - [ZDIFF, ZADD key 7 a, 301 key $names WITHSCORES, [a, "7"]]
    cases:
      - name: what follows 300 other arguments still counts
        steps:
          - use: names
          - $create: 1
          - $command $line: $reply

  - name: PFMERGE
    cases:
      - name: the destination keeps its own elements and its lifetime beside 300 sources
        steps:
          - use: names
          - pipeline: [PFADD key a: 1, EXPIRE key 1000: 1, PFADD n400 b: 1, PFMERGE key $names: +OK]
          - PFCOUNT key: 2
          - TTL key: { between: [900, 1000] }

  - name: BITOP
    cases:
      - name: the last of 300 sources counts, even if it is missing, repeated or longer
        vars: { same: "$(expand('a', sequence(1, 299)))" }
        steps:
          - MSET a a long bb: +OK
          - each: [[line, size, bytes], [AND key $same missing, 1, "00"], [XOR key $same a, 1, "00"], [XOR key $same long, 2, "0362"], [OR key $same long, 2, "6362"]]
            pipeline: [BITOP $line: $size, GET key: { hex: $bytes }]

  - name: SINTER
    cases:
      - name: the last of 300 sets counts, even if it is missing, repeated or the destination
        vars: { same: "$(expand('set', sequence(1, 299)))" }
        steps:
          - SADD set a b c: 3
          - SADD key b c d: 3
          - SINTER $same missing: []
          - SDIFF key $same key: []
          - { SINTERCARD 300 $same key LIMIT 1: 1, since: 7.0 }
          - use: put aside
          - use: replacements
            with:
              rows:
                - [line, reply, read, found]
                - [SINTERSTORE key $same key, 2, SMEMBERS key, { unordered: [b, c] }]
                - [SUNIONSTORE key $same missing key, 4, SCARD key, 4]
                - [SDIFFSTORE key key missing $same, 1, SMEMBERS key, [d]]

  # `same` names 299 times a set in which `a` scores 2. In `last` it scores 5.
  - name: $command
    each: { command: [ZUNION, ZINTER] }
    cases:
      - name: WEIGHTS and AGGREGATE reach the last of 300 inputs, whether or not the result is stored
        vars: { same: "$(expand('z', sequence(1, 299)))", twos: "$(expand(2, same))" }
        steps:
          - pipeline: [ZADD z 2 a: 1, ZADD last 5 a: 1, SADD plain a: 1]
          - each:
              - [rest, score]
              - [last WEIGHTS $twos 3, "1211"]
              - [last AGGREGATE MAX, "5"]
              - [plain WEIGHTS $twos -3 AGGREGATE MIN, "-3"]
            pipeline:
              - $command 300 $same $rest WITHSCORES: [a, $score]
              - $(command)STORE stored 300 $same $rest: 1
              - ZSCORE stored a: $score

  - name: ZINTERCARD
    cases:
      - name: LIMIT holds for 300 inputs, and a missing last one leaves nothing
        vars: { same: "$(expand('z', sequence(1, 299)))" }
        steps:
          - ZADD z 1 a 2 b: 2
          - ZINTERCARD 300 $same z LIMIT 1: 1
          - ZINTERCARD 300 $same missing: 0
          - ZINTER 300 $same missing: []

  - name: $command
    each:
      - [command, add, line, reply]
      - [LMPOP, RPUSH $key a b c, 302 $names second first RIGHT COUNT 2, [second, [c, b]]]
      - [BLMPOP, RPUSH $key a b c, 1 302 $names second first RIGHT COUNT 2, [second, [c, b]]]
      - [BRPOP, RPUSH $key a b c, $names second first 1, [second, c]]
      - [BLPOP, RPUSH $key a b c, $names second first 1, [second, a]]
      - [ZMPOP, ZADD $key 1 a 2 b 3 c, 302 $names second first MAX COUNT 2, &highest [second, [[c, "3"], [b, "2"]]]]
      - [BZMPOP, ZADD $key 1 a 2 b 3 c, 1 302 $names second first MAX COUNT 2, *highest]
      - [BZPOPMIN, ZADD $key 1 a 2 b 3 c, $names second first 1, [second, a, "1"]]
      - [BZPOPMAX, ZADD $key 1 a 2 b 3 c, $names second first 1, [second, c, "3"]]
    cases:
      - name: after 300 missing keys, the next two are tried in the order given
        steps:
          - use: names
          - { repeat: [first, second], as: key, steps: [$add: 3] }
          - $command $line: $reply

  - name: $command
    each: [[command, options, new], [XREAD, COUNT 1, 1], [XREADGROUP, GROUP g alice NOACK COUNT 1, ">"]]
    cases:
      - name: $options holds for the first and the last of 300 streams
        vars: { quiet: "$(expand('empty', sequence(1, 298)))" }
        steps:
          - XGROUP CREATE empty g 0 MKSTREAM: +OK
          - { XADD first $id f v: $id, each: { id: [1-0, 2-0, 3-0] } }
          - XGROUP CREATE first g 1: +OK
          - COPY first last: 1
          - $command $options STREAMS first $quiet last $new $(expand(new, quiet)) $new: [[first, &second [[2-0, [f, v]]]], [last, *second]]
          - XPENDING last g - + 9: []
