# A keyword is a whole word, in any letter case. A parser that compares a first letter or a prefix takes too much.
import: groups.yml

tables:
  - &conditions [NX, XX, GT, LT]
  - &lifetimes [EX, PX, EXAT, PXAT]
  - &sides [LEFT, RIGHT]
  - &scan [MATCH, COUNT]
  - &geo [ASC, DESC, WITHDIST, WITHHASH, WITHCOORD]

stages:
  - name: $command
    each:
      - [command, value, line, words]
      - [SET, a string, key new $word, [NX, XX, GET, KEEPTTL]]
      - [SET, a string, key new $word 9000000000000, *lifetimes]
      - [GETEX, a string, key $word 9000000000000, *lifetimes]
      - [GETEX, a string, key $word, [PERSIST]]
      - [LCS, a string, key key $word, [LEN, IDX, WITHMATCHLEN]]
      - [BITOP, a string, $word out key, [AND, OR, XOR, NOT]]
      - [BITCOUNT, a string, key 0 1 $word, &units [BYTE, BIT]]
      - [BITPOS, a string, key 1 0 1 $word, *units]
      - [BITFIELD, a string, key OVERFLOW $word, [WRAP, SAT, FAIL]]
      - [BITFIELD, a string, key $word u8 0 1, [SET, INCRBY]]
      - [EXPIRE, a string, key 100 $word, *conditions]
      - [COPY, a string, key other $word, [REPLACE]]
      - [SCAN, a string, 0 $word 1, *scan]
      - [FLUSHDB, a string, $word, [SYNC, ASYNC]]
      - [SORT, a list, key ALPHA $word, [ASC, DESC, ALPHA]]
      - [SORT, a list, key ALPHA $word other, [BY, GET, STORE]]
      - [LINSERT, a list, key $word a new, [BEFORE, AFTER]]
      - [LPOS, a list, key a $word 1, [RANK, COUNT, MAXLEN]]
      - [LMOVE, a list, key key $word LEFT, *sides]
      - [BLMOVE, a list, key key LEFT $word 1, *sides]
      - [LMPOP, a list, 1 key $word, *sides]
      - [HRANDFIELD, a hash, key 1 $word, [WITHVALUES]]
      - [SINTERCARD, a set, 1 key $word 1, [LIMIT]]
      - [ZADD, a sorted set, key $word 1 a, [NX, XX, GT, LT, CH, INCR]]
      - [ZRANGE, a sorted set, key 0 1 $word, [REV, BYSCORE, WITHSCORES]]
      - [ZRANDMEMBER, a sorted set, key 1 $word, [WITHSCORES]]
      - [ZMPOP, a sorted set, 1 key $word, [MIN, MAX]]
      - [ZUNION, a sorted set, 1 key AGGREGATE $word, [SUM, MIN, MAX]]
      - [ZINTERSTORE, a sorted set, out 1 key $word 1, [WEIGHTS]]
      - [GEOADD, a map, key $word 1 1 a, [NX, XX, CH]]
      - [GEODIST, a map, key a b $word, [ft]]
      - [GEOSEARCH, a map, key FROMMEMBER a BYBOX 1 1 km $word, *geo]
      - [GEOSEARCH, a map, key FROMMEMBER a BYBOX 1 1 $word, [ft]]
      - [XADD, a stream, key $word 0 * f v, [MAXLEN, MINID]]
      - [XTRIM, a stream, key $word 0, [MAXLEN, MINID]]
      - [XREAD, a stream, $word 1 STREAMS key 0, [COUNT, BLOCK]]
      - [XREADGROUP, a group, GROUP g alice $word STREAMS key 0, [NOACK]]
      - [XINFO STREAM, a stream, key $word, [FULL]]
      - [XCLAIM, a busy group, key g bob 0 1-0 $word, [FORCE, JUSTID]]
    cases:
      - name: the keywords of $line are matched whole, in any letter case
        steps:
          - use: $value
          - repeat: $words
            as: keyword
            steps:
              - each: { word: ["$(extract(keyword, '(.*).'))", $(keyword)Z, "$(extract(keyword, '(.*).'))Z"] }
                steps:
                  - $command $line: -ERR ...
              - $command $line: { any: reply }
                each: { word: [$(lower(keyword))] }
                lenient: It only has to be taken. The command's own cases check the reply.

  - name: $command
    each: [[command, line, flag], [SET, key new, KEEPTTL], [GETEX, key, PERSIST]]
    cases:
      - name: any two kinds of lifetime conflict, in either order
        steps:
          - use: a string
          - each:
              - [one, other]
              - [EX 100, PX 100]
              - [EX 100, EXAT 100]
              - [EX 100, PXAT 100]
              - [PX 100, EXAT 100]
              - [PX 100, PXAT 100]
              - [EXAT 100, PXAT 100]
              - [$flag, EX 100]
              - [$flag, PX 100]
              - [$flag, EXAT 100]
              - [$flag, PXAT 100]
            steps:
              - $command $line $one $other: &syntax -ERR syntax error
              - $command $line $other $one: *syntax
          - GET key: abc
          - TTL key: -1

  - name: $command
    each:
      - [command, value, line, surplus, refusal]
      - [GETEX, a string, key, [NX, XX, GET, KEEPTTL], *syntax]
      - [LPOP, a list, key 1, &one ["1"], &arity -ERR wrong number of arguments...]
      - [RPOP, a list, key 1, *one, *arity]
      - [LMPOP, a list, 1 key LEFT COUNT 1, [COUNT 1, LEFT], *syntax]
      - [SPOP, a set, key 1, *one, *syntax]
      - [SRANDMEMBER, a set, key 1, *one, *syntax]
      - [HRANDFIELD, a hash, key 1 WITHVALUES, [WITHVALUES], *syntax]
      - [ZPOPMIN, a sorted set, key 1, *one, *syntax]
      - [ZRANK, a sorted set, key a WITHSCORE, [WITHSCORE], *arity]
      - [ZINTERCARD, a sorted set, 1 key, [WITHSCORES, WEIGHTS 1, AGGREGATE MIN], *syntax]
      - [GEORADIUS, a map, key 0 0 1 km, [FROMMEMBER a, FROMLONLAT 0 0, BYRADIUS 1 km, BYBOX 1 1 km], *syntax]
      - [GEOSEARCH, a map, key FROMMEMBER a BYRADIUS 1 km, [STOREDIST, STOREDIST out], *syntax]
      - [XGROUP SETID, a group, key g 0, [MKSTREAM, ENTRIESREAD 1 ENTRIESREAD 1], &subcommand -ERR unknown subcommand or wrong...]
      - [XGROUP CREATE, a stream, key g 0, [MKSTREAM MKSTREAM MKSTREAM MKSTREAM], *subcommand]
      - [XPENDING, a group, key g IDLE 0 - + 1 alice, [bob], *syntax]
    cases:
      - name: a word too many, or the option of a related command, is refused
        steps:
          - use: $value
          - $command $line $word: $refusal
            each: { word: $surplus }
