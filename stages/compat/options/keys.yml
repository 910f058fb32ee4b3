tables:
  - &old { between: [400, 500] }
  - &new { between: [50, 100] }

stages:
  - name: $command
    each:
      - [command, soon]
      - [EXPIRE, 100]
      - [PEXPIRE, 100000]
      - [EXPIREAT, $(floor(now / 1000) + 100)]
      - [PEXPIREAT, $(now + 100000)]
    cases:
      - name: conditions go with each other, and with a time of 0 or less
        steps:
          - each:
              - [had, line, reply, left]
              - [EX 500, $soon LT XX, 1, *new]
              - ["", $soon XX GT, 0, -1]
              - [EX 500, 0 NX, 0, *old]
              - [EX 500, -1 GT, 0, *old]
              - [EX 500, 0 XX, 1, -2]
              - [EX 500, -1 LT, 1, -2]
              - ["", -1 NX, 1, -2]
              - ["", 0 XX LT, 0, -1]
            pipeline: [SET key v $had: +OK, $command key $line: $reply, TTL key: $left]

  - name: PEXPIREAT
    cases:
      - name: GT and LT see one millisecond, however far off the time is
        steps:
          - SET key v PXAT 9000000000000500: +OK
          - PEXPIREAT key $line: $reply
            each:
              - [line, reply]
              - [9000000000000501 LT, 0]
              - [9000000000000501 GT, 1]
              - [9000000000000500 GT, 0]
              - [9000000000000500 LT, 1]

  - name: COPY
    cases:
      - name: DB and REPLACE give the destination the source's lifetime, or none
        steps:
          - pipeline:
              - SET brief v EX 100: +OK
              - SET lasting v: +OK
              - COPY brief a DB 1: 1
              - COPY brief b DB 1: 1
              - COPY lasting b DB 1 REPLACE: 1
              - COPY lasting c DB 1: 1
              - COPY brief c REPLACE DB 1: 1
              - COPY brief lasting DB 1: 1
              - COPY lasting here DB 0: 1
              - EXISTS a b c here: 1
              - SELECT 1: +OK
              - TTL a: *new
              - TTL b: -1
              - TTL c: *new
              - COPY a back DB 0: 1
              - COPY a stays: 1
              - EXISTS back: 0
              - TTL stays: *new

  - name: RESTORE
    cases:
      - name: REPLACE, ABSTTL, IDLETIME and FREQ each go with a lifetime
        steps:
          - SET key new: +OK
          - { DUMP key: { any: bulk }, save: payload }
          - each:
              - [time, options, left]
              - [100000, "", *new]
              - [$(now + 100000), ABSTTL, *new]
              - [0, ABSTTL, -1]
              - [100000, IDLETIME 1000, *new]
              - [$(now + 100000), IDLETIME 1000 ABSTTL, *new]
              - [$(now + 100000), ABSTTL FREQ 5, *new]
              - [0, FREQ 5, -1]
            pipeline: [SET key old EX 500: +OK, RESTORE key $time $payload $options REPLACE: +OK, GET key: new, TTL key: $left]
      - name: IDLETIME goes with REPLACE and ABSTTL
        internals: true
        steps:
          - SET key v: +OK
          - { DUMP key: { any: bulk }, save: payload }
          - RESTORE key $(now + 100000) $payload REPLACE ABSTTL IDLETIME 100000: +OK
          - OBJECT IDLETIME key: { between: [99999, 100100] }

  - name: SCAN
    cases:
      - name: TYPE knows each type, beside MATCH and COUNT
        steps:
          - pipeline: [SADD a1 v: 1, SADD b1 v: 1, HSET a2 f v: 1, GEOADD a3 0 0 v: 1, XADD a4 1-0 f v: 1-0, PFADD a5 v: 1]
          - scan: SCAN 0 TYPE $type COUNT 100 MATCH a*
            finds: [$found]
            each: [[type, found], [set, a1], [hash, a2], [zset, a3], [stream, a4], [string, a5]]

  # By weight the order is 2 3 1 10 as numbers, and 1 10 2 3 as text.
  - name: SORT
    cases:
      - name: BY, GET, LIMIT, DESC and ALPHA go together on a $type, with and without STORE
        each: [[type, add], [list, RPUSH key 3 10 1 2], [set, SADD key 3 10 1 2], [sorted set, ZADD key 1 3 2 10 3 1 4 2]]
        steps:
          - $add: 4
          - MSET w2 8 w3 9 w1 10 w10 11 n1 a n2 b n3 c n10 d: +OK
          - each:
              - [options, result]
              - [ALPHA DESC LIMIT 1 2, ["2", "10"]]
              - [DESC LIMIT 1 -1 GET n*, [c, b, a]]
              - [ALPHA GET n*, [a, d, b, c]]
              - [BY w* DESC, ["10", "1", "3", "2"]]
              - [BY w* ALPHA DESC LIMIT 0 3, ["3", "2", "10"]]
              - ["GET n* GET # GET n* LIMIT 1 1 BY w*", [c, "3", c]]
              - [BY none* DESC, ["3", "2", "10", "1"]]
            pipeline:
              - SORT key $options: $result
              - SORT key STORE stored $options: { integer: $(length(result)) }
              - LRANGE stored 0 -1: $result
      - name: BY nosort keeps the order of a $type beside GET, LIMIT, ALPHA and STORE
        each: [[type, add], [list, RPUSH key c a b], [sorted set, ZADD key 1 c 2 a 3 b]]
        steps:
          - $add: 3
          - MSET na 1 nb 2 nc 3: +OK
          - each: [[options, result], [GET n*, ["3", "1", "2"]], [ALPHA, [c, a, b]], [DESC LIMIT 1 -1 GET n*, ["1", "3"]]]
            pipeline:
              - SORT key BY nosort $options: $result
              - SORT key BY nosort $options STORE stored: { integer: $(length(result)) }
              - LRANGE stored 0 -1: $result
