# An option whose value is missing is refused, on a key with data, and leaves the key as it was. A parser that reads
# past the last argument may only show it once an earlier option has satisfied the check of arity.
import: groups.yml

tables:
  - &syntax -ERR syntax error
  - &integer -ERR value is not an integer or out of range
  - &id -ERR Invalid stream ID specified as stream command argument
  - &subcommand -ERR unknown subcommand or wrong number of arguments...
  - &any -ERR ... # The wording differs between releases.
  - &lifetimes [EX, PX, EXAT, PXAT]
  - &limit [LIMIT, LIMIT 0, LIMIT 0 1 LIMIT, LIMIT 0 1 LIMIT 0]
  - &scan [MATCH, COUNT, COUNT 1 MATCH, MATCH a COUNT]
  - &weights [WEIGHTS, WEIGHTS 1, AGGREGATE, WEIGHTS 1 1 AGGREGATE, AGGREGATE MIN WEIGHTS 1]
  - &shapes [FROMMEMBER, FROMLONLAT, FROMLONLAT 0, BYRADIUS, BYRADIUS 1, BYBOX, BYBOX 1, BYBOX 1 1, COUNT]
  - &store [COUNT, STORE, STOREDIST, COUNT 1 ANY STORE, STORE key COUNT]

stages:
  - name: $command
    each:
      - [command, value, line, endings, refusal]
      - [SET, a string, key new, *lifetimes, *syntax]
      - [SET, a string, key new XX GET, *lifetimes, *syntax]
      - [SET, a string, key new GET, [IFEQ, IFNE, IFDEQ, IFDNE], *syntax]
      - [GETEX, a string, key, *lifetimes, *syntax]
      - [MSETEX, a string, 1 key new, *lifetimes, *syntax]
      - [DELEX, a string, key, [IFEQ, IFNE, IFDEQ, IFDNE], *any]
      - [INCREX, a string, key, [BYINT, BYFLOAT, LBOUND, UBOUND, EX, PX, EXAT, PXAT], *syntax]
      - [LCS, a string, key key IDX, [MINMATCHLEN, MINMATCHLEN 1 MINMATCHLEN], *syntax]
      - [BITFIELD, a string, key SET u8 0 1, [GET, GET u8, SET, SET u8, SET u8 0, INCRBY, INCRBY u8, INCRBY u8 0, OVERFLOW], *syntax]
      - [BITFIELD_RO, a string, key GET u8 0, [GET, GET u8], *syntax]
      - [COPY, a string, key other, [DB, REPLACE DB, DB 1 DB], *syntax]
      - [RESTORE, a string, key 0 payload REPLACE, &restore [IDLETIME, FREQ, ABSTTL IDLETIME], *syntax]
      - [RESTORE-ASKING, a string, key 0 payload REPLACE, *restore, *syntax]
      - [MEMORY USAGE, a string, key, [SAMPLES, SAMPLES 1 SAMPLES], *syntax]
      - [SCAN, a string, "0", [MATCH, COUNT, TYPE, COUNT 1 MATCH, MATCH a COUNT, COUNT 1 TYPE], *syntax]
      - [SORT, a list, key ALPHA STORE key, [BY, GET, STORE, LIMIT, LIMIT 0], *syntax]
      - [SORT_RO, a list, key ALPHA, [BY, GET, GET a GET, LIMIT, LIMIT 0], *syntax]
      - [LPOS, a list, key a, [RANK, COUNT, MAXLEN, RANK 1 COUNT, COUNT 1 MAXLEN, MAXLEN 1 RANK], *syntax]
      - [LMPOP, a list, 1 key LEFT, &count [COUNT, COUNT 1 COUNT], *syntax]
      - [BLMPOP, a list, 1 1 key LEFT, *count, *syntax]
      - [HSCAN, a hash, key 0, *scan, *syntax]
      - [HGETEX, a hash, key FIELDS 1 a, *lifetimes, *any]
      - [HSETEX, a hash, key FIELDS 1 a new, *lifetimes, *any]
      - [HSETEX, a hash, key FXX EX 100, [FIELDS, FIELDS 1, FIELDS 1 a], *any]
      - [HGETEX, a hash, key EX 100, &fields [FIELDS, FIELDS 1, FIELDS 2 a], *any]
      - [HGETDEL, a hash, key, *fields, *any]
      - [HPERSIST, a hash, key, *fields, *any]
      - [HTTL, a hash, key, *fields, *any]
      - [HPTTL, a hash, key, *fields, *any]
      - [HEXPIRETIME, a hash, key, *fields, *any]
      - [HPEXPIRETIME, a hash, key, *fields, *any]
      - [HEXPIRE, a hash, key 0 NX, *fields, *any]
      - [HPEXPIRE, a hash, key 0 NX, *fields, *any]
      - [HEXPIREAT, a hash, key 0 NX, *fields, *any]
      - [HPEXPIREAT, a hash, key 0 NX, *fields, *any]
      - [SSCAN, a set, key 0, *scan, *syntax]
      - [SINTERCARD, a set, 1 key, &cardinality [LIMIT, LIMIT 1 LIMIT], *syntax]
      - [ZINTERCARD, a sorted set, 1 key, *cardinality, *syntax]
      - [ZSCAN, a sorted set, key 0, *scan, *syntax]
      - [ZADD, a sorted set, key, [XX CH, NX 1, GT CH INCR, INCR 1, CH 9 a 1], *syntax]
      - [ZMPOP, a sorted set, 1 key MIN, *count, *syntax]
      - [BZMPOP, a sorted set, 1 1 key MIN, *count, *syntax]
      - [ZRANGE, a sorted set, key 1 2 BYSCORE WITHSCORES, *limit, *syntax]
      - [ZRANGESTORE, a sorted set, key key 1 2 BYSCORE, *limit, *syntax]
      - [ZRANGEBYSCORE, a sorted set, key 1 2, *limit, *syntax]
      - [ZREVRANGEBYSCORE, a sorted set, key 2 1, *limit, *syntax]
      - [ZRANGEBYLEX, a sorted set, key - +, *limit, *syntax]
      - [ZREVRANGEBYLEX, a sorted set, key + -, *limit, *syntax]
      - [ZUNION, a sorted set, 2 key key, *weights, *syntax]
      - [ZINTER, a sorted set, 2 key key, *weights, *syntax]
      - [ZUNIONSTORE, a sorted set, key 2 key key, *weights, *syntax]
      - [ZINTERSTORE, a sorted set, key 2 key key, *weights, *syntax]
      - [GEOADD, a map, key, [XX CH 1, NX 1 1, CH 9 9 a 1, CH 9 9 a 1 1], *syntax]
      - [GEOSEARCH, a map, key COUNT 1 ASC WITHDIST, *shapes, *syntax]
      - [GEOSEARCHSTORE, a map, key key COUNT 1 ASC STOREDIST, *shapes, *syntax]
      - [GEORADIUS, a map, key 0 0 1 km, *store, *syntax]
      - [GEORADIUSBYMEMBER, a map, key a 1 km, *store, *syntax]
      - [GEORADIUS_RO, a map, key 0 0 1 km, *count, *syntax]
      - [GEORADIUSBYMEMBER_RO, a map, key a 1 km, *count, *syntax]
      - [XRANGE, a stream, key - +, *count, *syntax]
      - [XREVRANGE, a stream, key + -, *count, *syntax]
      - [XREAD, a stream, COUNT 1, [COUNT, BLOCK, STREAMS, BLOCK 1 COUNT], *syntax]
      - [XREADGROUP, a group, GROUP g alice COUNT 1, [COUNT, BLOCK, STREAMS, GROUP, GROUP g, CLAIM, NOACK], *syntax]
      - [XADD, a stream, key NOMKSTREAM NOMKSTREAM, [MAXLEN, MINID, MINID ~, MAXLEN ~ 0 LIMIT], *id]
      - [XADD, a stream, key NOMKSTREAM KEEPREF, [IDMPAUTO, IDMP, IDMP producer], *any]
      - [XTRIM, a stream, key LIMIT 1, [MAXLEN, MINID, MAXLEN ~ 0 LIMIT], *syntax]
      - [XTRIM, a stream, key MAXLEN, ["~", =], *integer]
      - [XTRIM, a stream, key MINID, ["~", =], *id]
      - [XSETID, a stream, key 9-0, [ENTRIESADDED, MAXDELETEDID, ENTRIESADDED 9 MAXDELETEDID], *syntax]
      - [XGROUP CREATE, a stream, key g 0, [ENTRIESREAD, MKSTREAM ENTRIESREAD], *subcommand]
      - [XGROUP SETID, a group, key g $, [ENTRIESREAD], *subcommand]
      - [XINFO STREAM, a stream, key FULL, *count, *subcommand]
      - [XPENDING, a busy group, key g, [IDLE, IDLE 0, IDLE 0 -, IDLE 0 - +], *syntax]
      - [XCLAIM, a busy group, key g alice 0 1-0 JUSTID, [IDLE, TIME, RETRYCOUNT, LASTID], -ERR Unrecognized XCLAIM option...]
      - [XAUTOCLAIM, a busy group, key g alice 0 0, [COUNT, JUSTID COUNT, COUNT 1 COUNT], *syntax]
      - [XDELEX, a stream, key DELREF, &ids [IDS, IDS 1, IDS 2 1-0], *any]
      - [XACKDEL, a busy group, key g DELREF, *ids, *any]
      - [XNACK, a busy group, key g FAIL IDS 1 1-0, [RETRYCOUNT, FORCE RETRYCOUNT], *any]
      - [XNACK, a busy group, key g FAIL FORCE FORCE, *ids, *any]
      - [ARSCAN, an array, key 0 9, [LIMIT], *any]
      - [ARGREP, an array, key 0 9 EXACT a, [LIMIT, EXACT, MATCH, GLOB, RE], *any]
      - [XCFGSET, a stream, key, [IDMP-DURATION, IDMP-MAXSIZE, IDMP-DURATION 1 IDMP-MAXSIZE], *any]
    cases:
      - name: an option without its value after $line is refused
        steps:
          - use: $value
          - DUMP key: { any: bulk }
            save: before
          - $command $line $ending: $refusal
            each: { ending: $endings }
          - DUMP key: $before
          - TTL key: -1

  - name: $command
    each:
      - [command, endings, refusal]
      - [HELLO, [2 AUTH, 2 AUTH default, 2 SETNAME, 3 SETNAME a AUTH default], -ERR Syntax error in HELLO option...]
      - [CLIENT KILL, [ID 999999 ADDR, ID 999999 LADDR, ID 999999 TYPE, ID 999999 USER, ID 999999 SKIPME], *syntax]
      - [CLIENT SETINFO, [LIB-NAME, LIB-VER], -ERR wrong number of arguments...]
      - [CLIENT LIST, [TYPE, ID], *syntax]
      - [CLIENT TRACKING, [ON REDIRECT, ON BCAST PREFIX, ON BCAST PREFIX a PREFIX], *syntax]
      - [COMMAND LIST, [FILTERBY, FILTERBY PATTERN, FILTERBY ACLCAT, FILTERBY MODULE], *syntax]
      - [CONFIG SET, [timeout 0 maxmemory], *syntax]
      - [FUNCTION LIST, [LIBRARYNAME, WITHCODE LIBRARYNAME], -ERR library name argument was not given]
      - [HOTKEYS START, [METRICS, METRICS 1, METRICS 1 CPU COUNT, METRICS 1 CPU DURATION, METRICS 1 CPU SAMPLE, METRICS 1 CPU SLOTS], *any]
      - [FAILOVER, [TIMEOUT, TO, TO localhost, TIMEOUT 1 TO localhost], *syntax]
      - [MIGRATE, [localhost 0 missing 0 1 AUTH, localhost 0 missing 0 1 COPY AUTH2, localhost 0 missing 0 1 AUTH2 user], *syntax]
    cases:
      - name: an option without its value is refused
        steps:
          - $command $ending: $refusal
            each: { ending: $endings }
          - GET missing: null

  - name: CLIENT KILL
    cases:
      - name: $filter without its value kills nobody
        each: [[filter, since], [ID, 6.2], [MAXAGE, 7.4]]
        since: $since
        steps:
          - CLIENT KILL ADDR nowhere:0 $filter: { oneOf: [*syntax, 0] }
          - PING: +PONG
