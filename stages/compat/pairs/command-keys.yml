# Which arguments of each command are keys, and what the command needs of them. ACLs, cluster clients and proxies all
# rely on it. A key's name says the right that it takes:
#
#   r, r2     read: its content is returned or copied
#   w, w2     write
#   rw, rw2   both
#   n, n2     either: only its existence, type or size is shown
tables:
  # What COMMAND INFO says of a command, by the flags that it must have and must lack.
  - &reads { allOf: [{ contains: [{ simple: readonly }] }, { every: { simple: { matches: "^(?!write|movablekeys)" } } }] }
  - &writes { allOf: [{ contains: [{ simple: write }] }, { every: { simple: { matches: "^(?!readonly|movablekeys)" } } }] }
  - &reads-movable { contains: [{ simple: readonly }, { simple: movablekeys }] }
  - &writes-movable { contains: [{ simple: write }, { simple: movablekeys }] }
  - &movable { contains: [{ simple: movablekeys }] }

  # `category` is one of the command's ACL categories. `first`, `last` and `step` are the key positions of COMMAND INFO.
  - &commands
    - [since, category, flags, first, last, step, lines]
    - ["6.2", read, *reads, 1, 1, 1, &one-key-reads [
        DUMP r, EXPIRETIME r, PEXPIRETIME r, PTTL r, TTL r, TYPE n,
        GET r, GETRANGE r 0 1, STRLEN n, SUBSTR r 0 1, BITCOUNT r, BITFIELD_RO r GET u8 0, BITPOS r 1, GETBIT r 0,
        HEXISTS n a, HGET r a, HGETALL r, HKEYS r, HLEN n, HMGET r a b, HRANDFIELD r, HSCAN r 0, HSTRLEN n a, HVALS r,
        LINDEX r 0, LLEN n, LPOS r a, LRANGE r 0 1,
        SCARD n, SISMEMBER n a, SMEMBERS r, SMISMEMBER r a b, SRANDMEMBER r, SSCAN r 0,
        ZCARD n, ZCOUNT r 0 1, ZLEXCOUNT r - +, ZMSCORE r a b, ZRANDMEMBER r, ZRANGE r 0 1, ZRANGEBYLEX r - +,
        ZRANGEBYSCORE r 0 1, ZRANK r a, ZREVRANGE r 0 1, ZREVRANGEBYLEX r + -, ZREVRANGEBYSCORE r 1 0, ZREVRANK r a,
        ZSCAN r 0, ZSCORE r a,
        GEODIST r a b, GEOHASH r a, GEOPOS r a, GEORADIUS_RO r 0 0 1 km, GEORADIUSBYMEMBER_RO r a 1 km,
        GEOSEARCH r FROMMEMBER a BYRADIUS 1 km,
        XLEN n, XPENDING r g, XRANGE r - +, XREVRANGE r + -]]
    - ["6.2", write, *writes, 1, 1, 1, [
        EXPIRE w 100, EXPIREAT w 100, MOVE rw 1, PERSIST w, PEXPIRE w 100, PEXPIREAT w 100, RESTORE w 0 a,
        RESTORE-ASKING w 0 a,
        APPEND w a, DECR rw, DECRBY rw 1, GETDEL rw, GETEX rw, GETSET rw a, INCR rw, INCRBY rw 1, INCRBYFLOAT rw 1,
        PSETEX w 100 a, SET w a, SETEX w 100 a, SETNX w a, SETRANGE w 0 a, BITFIELD rw SET u8 0 1, SETBIT rw 0 1,
        HDEL w a, HINCRBY rw a 1, HINCRBYFLOAT rw a 1, HMSET w a 1, HSET w a 1, HSETNX w a 1,
        LINSERT w AFTER a b, LPOP rw, LPUSH w a, LPUSHX w a, LREM w 0 a, LSET w 0 a, LTRIM w 0 1, RPOP rw, RPUSH w a,
        RPUSHX w a, SADD w a, SPOP rw, SREM w a,
        ZADD w 1 a, ZINCRBY rw 1 a, ZPOPMAX rw, ZPOPMIN rw, ZREM w a, ZREMRANGEBYLEX w - +, ZREMRANGEBYRANK w 0 1,
        ZREMRANGEBYSCORE w 0 1, PFADD w a, GEOADD w 0 0 a,
        XACK w g 1, XADD w 1 a b, XAUTOCLAIM w g c 0 0, XCLAIM w g c 0 1, XDEL w 1, XSETID w 1, XTRIM w MAXLEN 0]]

    # Subcommands.
    - ["7.0", read, *reads, 2, 2, 1, [
        MEMORY USAGE n, OBJECT ENCODING n, OBJECT FREQ n, OBJECT IDLETIME n, OBJECT REFCOUNT n,
        XINFO CONSUMERS r g, XINFO GROUPS r, XINFO STREAM r]]
    - ["7.0", write, *writes, 2, 2, 1, [
        XGROUP CREATE w g 0, XGROUP CREATECONSUMER w g c, XGROUP DELCONSUMER w g c, XGROUP DESTROY w g,
        XGROUP SETID w g 0]]

    # Several keys, in fixed places.
    - ["6.2", read, *reads, 1, 2, 1, &two-key-reads [LCS r r2]]
    - ["6.2", write, *writes, 1, 2, 1, [
        COPY r w, RENAME rw w, RENAMENX rw w, BLMOVE rw w LEFT LEFT 0.01, BRPOPLPUSH rw w 0.01, LMOVE rw w LEFT LEFT,
        RPOPLPUSH rw w, SMOVE rw w a, ZRANGESTORE w r 0 1, GEOSEARCHSTORE w r FROMMEMBER a BYRADIUS 1 km]]
    - ["6.2", read, *reads, 1, -1, 1, &many-key-reads [
        EXISTS n n2, TOUCH n n2, MGET r r2, SDIFF r r2, SINTER r r2, SUNION r r2, PFCOUNT r r2]]
    - ["6.2", write, *writes, 1, -1, 1, [
        DEL w w2, UNLINK w w2, SDIFFSTORE w r r2, SINTERSTORE w r r2, SUNIONSTORE w r r2, PFMERGE rw r r2]]
    - ["6.2", write, *writes, 1, -1, 2, [MSET w a w2 b, MSETNX w a w2 b]]
    - ["6.2", write, *writes, 2, -1, 1, [BITOP AND w r r2]]
    - ["6.2", write, *writes, 1, -2, 1, [BLPOP rw rw2 0.01, BRPOP rw rw2 0.01, BZPOPMAX rw rw2 0.01, BZPOPMIN rw rw2 0.01]]

    # Keys that follow a count or a keyword.
    - ["6.2", read, *reads-movable, 0, 0, 0, &counted-reads [
        SINTERCARD 2 r r2 LIMIT 1, ZDIFF 2 r r2 WITHSCORES, ZINTER 2 r r2 WEIGHTS 1 2, ZINTERCARD 2 r r2 LIMIT 1,
        ZUNION 2 r r2 WEIGHTS 1 2, XREAD COUNT 1 STREAMS r r2 0 0]]
    - ["6.2", scripting, *reads-movable, 0, 0, 0, [EVAL_RO return 2 r r2 a, EVALSHA_RO abc 2 r r2 a, FCALL_RO f 2 r r2 a]]
    - ["6.2", write, *writes-movable, 0, 0, 0, [
        BLMPOP 0.01 2 rw rw2 LEFT, LMPOP 2 rw rw2 LEFT COUNT 1, BZMPOP 0.01 2 rw rw2 MIN, ZMPOP 2 rw rw2 MIN COUNT 1,
        XREADGROUP GROUP g c STREAMS r r2 0 0]]
    - ["6.2", scripting, *movable, 0, 0, 0, [EVAL return 2 rw rw2 a, EVALSHA abc 2 rw rw2 a, FCALL f 2 rw rw2 a]]
    # Redis 7.0 missed this key until 7.0.13.
    - ["7.2", read, *reads-movable, 1, 1, 1, [SORT_RO r LIMIT 0 1]]
    - ["7.0", write, *writes-movable, 1, 1, 1, [
        SORT r ALPHA STORE w, ZDIFFSTORE w 2 r r2, ZINTERSTORE w 2 r r2 WEIGHTS 1 2, ZUNIONSTORE w 2 r r2 WEIGHTS 1 2,
        GEORADIUS r 0 0 1 km STORE w, GEORADIUSBYMEMBER r a 1 km STORE w]]
    - ["6.2", write, *writes-movable, 3, 3, 1, [MIGRATE 127.0.0.1 0 rw 0 1]]

    # Later versions.
    - [7.4 or valkey-9.0, read, *reads, 1, 1, 1, [HEXPIRETIME r FIELDS 1 a, HPEXPIRETIME r FIELDS 1 a, HPTTL r FIELDS 1 a, HTTL r FIELDS 1 a]]
    - [7.4 or valkey-9.0, write, *writes, 1, 1, 1, [
        HEXPIRE w 100 FIELDS 1 a, HEXPIREAT w 100 FIELDS 1 a, HPERSIST w FIELDS 1 a, HPEXPIRE w 100 FIELDS 1 a,
        HPEXPIREAT w 100 FIELDS 1 a]]
    - [8.0 or valkey-9.1, write, *writes, 1, 1, 1, [HGETDEL rw FIELDS 1 a]]
    - [8.0 or valkey-9.0, write, *writes, 1, 1, 1, [HSETEX w FIELDS 1 a 1]]
    # Valkey does not ask for both rights here.
    - ["8.0", write, *writes, 1, 1, 1, [HGETEX rw FIELDS 1 a]]
    - [valkey-9.0, write, *writes, 1, 1, 1, [HGETEX r FIELDS 1 a]]
    - ["8.2", write, *writes, 1, 1, 1, [XACKDEL w g IDS 1 1, XDELEX w IDS 1 1]]
    - ["8.4", read, *reads, 1, 1, 1, [DIGEST r]]
    - ["8.4", write, *writes, 1, 1, 1, [DELEX w]]
    - [8.4 or valkey-9.1, write, *writes-movable, 0, 0, 0, [MSETEX 2 w a w2 b EX 100]]
    - ["8.6", write, *writes, 1, 1, 1, [XCFGSET w IDMP-MAXSIZE 1]]
    - [8.6.2, write, *writes, 1, 1, 1, [XIDMPRECORD w p a 1]]
    - ["8.8", read, *reads, 1, 1, 1, [
        ARCOUNT r, ARGET r 0, ARGETRANGE r 0 1, ARGREP r 0 1 EXACT a, ARINFO r, ARLASTITEMS r 1, ARLEN r, ARMGET r 0,
        ARNEXT r, AROP r 0 1 SUM, ARSCAN r 0 1]]
    - ["8.8", write, *writes, 1, 1, 1, [
        ARDEL w 0, ARDELRANGE w 0 1, ARINSERT w a, ARMSET w 0 a, ARRING w 1 a, ARSEEK w 0, ARSET w 0 a, INCREX rw,
        XNACK w g FAIL IDS 1 1]]
    - [valkey-9.0, write, *writes, 1, 1, 1, [DELIFEQ w a]]

  # Options that change a key's rights or place, and other arguments that look like such options.
  - &variants
    line:
      - SET rw a GET
      - SET rw a EX 100 nx get
      - SET w GET
      - BITFIELD r GET u8 0
      - BITFIELD r OVERFLOW SAT GET u8 0
      - BITFIELD rw GET u8 0 SET u8 0 1
      - BITFIELD rw GET u8 0 OVERFLOW SAT INCRBY u8 0 1
      - BITFIELD rw INCRBY u8 0 1 GET u8 0
      - BITOP NOT w r
      - COPY r w DB 1 REPLACE
      - SORT r
      - SORT r LIMIT 0 1 store w DESC
      - SORT r STORE a STORE w
      - SORT r BY STORE ALPHA
      - GEORADIUS r 0 0 1 km
      - GEORADIUS r 0 0 1 km COUNT 1 storedist w
      - GEORADIUSBYMEMBER r STORE 1 km
      - GEORADIUSBYMEMBER r a 1 km storedist w ASC
      - XREAD block 10 streams r 0
      - XREADGROUP GROUP g c COUNT 1 NOACK streams r 0
      - ZUNIONSTORE w 1 r AGGREGATE MAX
      - LMPOP 1 rw LEFT
      - EVAL return 1 rw a b
      - MIGRATE 127.0.0.1 0 "" 0 1 COPY keys rw rw2
      - MIGRATE 127.0.0.1 0 "" 0 1 AUTH KEYS KEYS rw
      - MIGRATE 127.0.0.1 0 "" 0 1 AUTH2 KEYS KEYS KEYS rw

  - &keys-of-line
    words: $(split(line, ' '))
    keys: $(without(words, without(words, list('r', 'r2', 'w', 'w2', 'rw', 'rw2', 'n', 'n2'))))

  # Queueing checks the rights, and needs no data. Then each key in turn lacks a right, while the others have both.
  - &needs-rights
    - pipeline:
        - ACL SETUSER alice on nopass +@all %R~r %R~r2 %W~w %W~w2 ~rw ~rw2 %W~n %R~n2: +OK
        - AUTH alice any: +OK
        - MULTI: +OK
        - $line: +QUEUED
        - DISCARD: +OK
    - let: *keys-of-line
    - repeat: $keys
      as: key
      steps:
        - let: { others: "$(without(split('~r ~r2 ~w ~w2 ~rw ~rw2 ~n ~n2', ' '), list(join(list('~', key), ''))))" }
        - pipeline:
            - ACL SETUSER alice resetkeys $others %W~r %W~r2 %R~w %R~w2 %R~rw %R~rw2: +OK
            - $line: -NOPERM
            - ACL SETUSER alice resetkeys $others %W~rw %W~rw2: +OK
            - $line: -NOPERM

stages:
  - name: ACL SETUSER
    each: *commands
    since: $since
    cases:
      - name: $line needs just the rights that its keys name
        each: { line: $lines }
        steps:
          - steps: *needs-rights
          - pipeline: [ACL SETUSER alice allkeys -@$category: +OK, $line: -NOPERM]

  - name: ACL SETUSER
    since: "7.0"
    cases:
      - { name: $line needs just the rights that its keys name, each: *variants, steps: *needs-rights }

  - name: COMMAND GETKEYS
    each: *commands
    since: $since
    cases:
      - name: it finds the keys of $line, and COMMAND INFO agrees
        each: { line: $lines }
        steps:
          - let: *keys-of-line
          - let: { name: "$(lower(join(split(extract(line, '^((?:MEMORY |OBJECT |XGROUP |XINFO )?\\S+)'), ' '), '|')))" }
          - pipeline:
              - COMMAND GETKEYS $line: $keys
              - COMMAND INFO $name: [{ begins: [$name, { any: integer }, $flags, $first, $last, $step] }]

  - name: COMMAND GETKEYS
    since: "7.0"
    cases:
      - name: it finds the keys of $line
        each: *variants
        steps:
          - let: *keys-of-line
          - COMMAND GETKEYS $line: $keys
      - name: it finds hundreds of keys after $start
        each:
          - [start, first]
          - [DEL, []]
          - [ZUNIONSTORE target 300, [target]]
          - [EVAL return 300, []]
          - [BITOP OR target, [target]]
        vars: { keys: { words: 300 }, before: { value: $first } }
        steps:
          - COMMAND GETKEYS $start $keys: $(concat(before, keys))
      - name: $line has a count that does not fit its keys
        each:
          line: [ZUNION 3 a b, ZUNIONSTORE a 2 b, LMPOP 9223372036854775807 a LEFT, SINTERCARD -1 a, ZDIFF x a]
        steps:
          - COMMAND GETKEYS $line: -ERR Invalid arguments specified for command

  - name: CLIENT TRACKING
    since: "7.0"
    protocols: [3]
    each: { lines: [*one-key-reads, *two-key-reads, *many-key-reads, *counted-reads] }
    cases:
      - name: $line tracks each of its keys, and no other argument
        each: { line: $lines }
        steps:
          - let: *keys-of-line
          - pipeline:
              - CLIENT TRACKING ON: +OK
              - $line: { oneOf: [{ any: reply }, -NOGROUP] }
              - MSET a 1 0 1 1 1 2 1: +OK
            lenient: Only the effect of the read is checked here.
          - repeat: $keys
            as: key
            steps:
              - SET $key 1: +OK
              - expect: { push: [invalidate, [$key]] }
