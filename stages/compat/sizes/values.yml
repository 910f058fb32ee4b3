# One value, member, field or name of each size.
groups:
  # Runs the steps for each size, on an empty key, with so many bytes in $value. Letters keep a failure readable.
  each size:
    - let: { noise: { letters: $(max(sizes)) } }
    - repeat: $sizes
      as: size
      steps:
        - let: { value: "$(range(noise, 0, size - 5))$(unhex('0d0a00ff'))" }
        - $steps
        # One key at a time, so that a cluster can run the rows that need only one.
        - pipeline: [DEL key: { between: [0, 1] }, DEL other: { between: [0, 1] }]

stages:
  - name: $command
    each:
      - [command, what, steps]
      - [SET, a value, [&set { SET key $value: +OK }, &get { GET key: $value }]]
      - [SET, a key, [SET $value v: +OK, KEYS *: [$value], DEL $value: 1]]
      - [GET, a value with a lifetime, [SET key $value EX 100: +OK, *get]]
      - [SETNX, a value, [SETNX key $value: 1, *get]]
      - [SETEX, a value, [SETEX key 100 $value: +OK, *get]]
      - [PSETEX, a value, [PSETEX key 100000 $value: +OK, *get]]
      - [MSET, a value, [MSET key $value other v: +OK, *get]]
      - [MSETNX, a value, [MSETNX other v key $value: 1, *get]]
      - [MGET, a value, [*set, MGET other key other: [null, $value, null]]]
      - [GETSET, a value, [GETSET key $value: null, GETSET key v: $value]]
      - [GETDEL, a value, [*set, GETDEL key: $value]]
      - [GETEX, a value, [*set, GETEX key EX 100: $value]]
      - [STRLEN, a value, [*set, STRLEN key: { integer: $size }]]
      - [APPEND, a value, [SET key a: +OK, APPEND key $value: { integer: $(size + 1) }, APPEND key z: { integer: $(size + 2) }, GET key: a$(value)z]]
      - [SETRANGE, a value, [SET key abc: +OK, SETRANGE key 1 $value: { integer: $(size + 1) }, GET key: a$value]]
      - [SETRANGE, a gap, [SETRANGE key $size z: { integer: $(size + 1) }, GET key: "$(repeat(unhex('00'), size))z"]]
      - [GETRANGE, a slice, [SET key a$(value)z: +OK, GETRANGE key 1 -2: $value]]
      - [SUBSTR, a slice, [SET key a$(value)z: +OK, SUBSTR key 1 $size: $value]]
      - [ECHO, a message, [ECHO $value: $value]]
      - [PING, a message, [PING $value: $value]]
      - [RPUSH, an element, [&list { RPUSH key a $value z: 3 }, LRANGE key 0 -1: [a, $value, z]]]
      - [LPUSH, an element, [LPUSH key a $value: 2, LPOP key: $value]]
      - [LSET, an element, [RPUSH key a b c: 3, LSET key 1 $value: +OK, LRANGE key 0 -1: [a, $value, c]]]
      - [LINSERT, an element, [RPUSH key a z: 2, LINSERT key AFTER a $value: 3, LINSERT key BEFORE $value b: 4, RPOP key 4: [z, $value, b, a]]]
      - [LREM, an element, [*list, LPOS key $value: 1, LREM key -1 $value: 1, LRANGE key 0 -1: [a, z]]]
      - [LMOVE, an element, [RPUSH key $value: 1, LMOVE key other LEFT LEFT: $value, LINDEX other 0: $value]]
      - [HSET, a value, [HSET key a 1 b $value: 2, HSTRLEN key b: { integer: $size }, HMGET key b a: [$value, "1"]]]
      - [HSET, a field, [HSET key a 1 $value 2: 2, HINCRBY key $value 1: 3, HDEL key a: 1, HGETALL key: [$value, "3"]]]
      - [HSETNX, a value, [HSET key a 1: 1, HSETNX key b $value: 1, HGET key b: $value]]
      - [SADD, a member, [SADD key 1 $value: 2, SISMEMBER key $value: 1, SREM key 1: 1, SPOP key: $value]]
      - [SMOVE, a member, [SADD key $value: 1, SADD other 1: 1, SMOVE key other $value: 1, SMEMBERS other: { unordered: ["1", $value] }]]
      - [ZADD, a member, [ZADD key 1 a 2 $value: 2, ZRANK key $value: 1, ZPOPMAX key: [$value, "2"]]]
      - [ZINCRBY, a member, [ZADD key 1 a: 1, ZINCRBY key 2 $value: "2", ZRANGE key 0 -1: [a, $value]]]
      - [XADD, a value, [XADD key 1-0 f $value: 1-0, XADD key 2-0 f v: 2-0, XREVRANGE key + -: [[2-0, [f, v]], [1-0, [f, $value]]]]]
      - [XADD, a field, [XADD key 1-0 $value v: 1-0, XRANGE key - +: [[1-0, [$value, v]]]]]
      - [PFADD, an element, [PFADD key $(value)a $(value)b: 1, PFCOUNT key: { between: [1, 2] }]]
      - [EXEC, a queued value, [pipeline: [MULTI: +OK, SET key $value: +QUEUED, GET key: +QUEUED, EXEC: [+OK, $value]]]]
      - [EVAL, an argument, [{ send: [EVAL, "return redis.call('GETSET', KEYS[1], ARGV[1])", 1, key, $value], expect: null }, *get]]
      - [EVAL, a result, [*set, { send: [EVAL, "return redis.call('GET', KEYS[1])", 1, key], expect: $value }]]
      - [EVAL, a script, [{ send: [EVAL, "return #'$(repeat('x', size))'", 0], expect: { integer: $size } }]]
      - [DIGEST, a value, [*set, { DIGEST key: { length: 16 }, save: digest }, APPEND key z: { any: integer }, DIGEST key: { allOf: [{ length: 16 }, { not: $digest }] }]]
      - [DELEX, a value, [SET key $(value)a: +OK, DELEX key IFEQ $(value)b: 0, DELEX key IFEQ $(value)a: 1]]
      - [DELIFEQ, a value, [SET key $(value)a: +OK, DELIFEQ key $(value)b: 0, DELIFEQ key $(value)a: 1]]
      - [MSETEX, a value, [MSETEX 1 key $value EX 100: 1, *get]]
    cases:
      - name: $command takes $what of $range
        each: &sizes
          - [range, sizes]
          - [up to 16 KB, [63, 64, 65, 1023, 1025, 4095, 4096, 4097, 8191, 8193, 16383, 16384, 16385]]
          - [64 KB to 1 MB, [65537, 131062, 131073, 1048576]]
        steps:
          - { use: each size, with: { sizes: $sizes, steps: $steps } }

  # A number is never that long, and no part of the value may be taken for one.
  - name: $command
    each:
      - [command, arguments]
      - [INCR, key]
      - [DECR, key]
      - [INCRBY, key 1]
      - [DECRBY, key 1]
      - [INCRBYFLOAT, key 1]
      - [INCREX, key]
    cases:
      - name: a value of $size digits and a letter is refused, and kept
        each: { size: [64, 5000, 131072] }
        vars: { value: "$(repeat('1', size))x" }
        steps:
          - *set
          - $command $arguments: { error: ERR value is not... }
          - *get

  - name: $command
    each:
      - [command, subscribe, joined, message]
      - [PUBLISH, SUBSCRIBE, subscribe, message]
      - [SPUBLISH, SSUBSCRIBE, ssubscribe, smessage]
    cases:
      - name: a message of $range reaches each subscriber whole
        each: *sizes
        steps:
          - { $subscribe news: [$joined, news, 1], on: $client, each: &clients { client: [alice, bob] } }
          - repeat: $sizes
            steps:
              - let: { value: { letters: $i } }
              - $command news $value: 2
              - { expect: [$message, news, $value], on: $client, each: *clients }

  - name: PSUBSCRIBE
    cases:
      - name: a message of $range reaches a pattern's subscriber whole
        each: *sizes
        steps:
          - { PSUBSCRIBE n*: [psubscribe, n*, 1], on: alice }
          - repeat: $sizes
            steps:
              - let: { value: { letters: $i } }
              - PUBLISH news $value: 1
              - { expect: [pmessage, n*, news, $value], on: alice }

  - name: $command
    each:
      - [command, message]
      - [SUBSCRIBE, [subscribe, $name, 1]]
      - [PSUBSCRIBE, [psubscribe, $name, 1]]
    cases:
      - name: a name of 70,000 bytes is taken whole
        vars: { name: { letters: 70000 } }
        steps:
          - { $command $name: $message, on: alice }
          - PUBLISH $(name)x a: 0
          - PUBLISH $name a: 1

  - name: $command
    each:
      - [command, arguments, write, written, reply]
      - [BLPOP, key 0, RPUSH key $value, 1, [key, $value]]
      - [BLMOVE, key other LEFT LEFT 0, RPUSH key $value, 1, $value]
      - [BZPOPMIN, key 0, ZADD key 1 $value, 1, [key, $value, "1"]]
      - [XREAD, BLOCK 0 STREAMS key 0, XADD key 1-0 f $value, 1-0, [[key, [[1-0, [f, $value]]]]]]
    cases:
      - name: a blocked client is handed $size bytes
        each: { size: [16385, 1048576] }
        vars: { value: { letters: $size } }
        steps:
          - { send: $command $arguments, on: alice }
          - wait: 5ms
          - $write: $written
          - { expect: $reply, on: alice }

  - name: LCS
    cases:
      - name: strings of $size bytes have all but their ends in common
        each: { size: [65, 1025] }
        vars: { value: { letters: $size } }
        steps:
          - MSET key 1$(value)2 other 3$(value)4: +OK
          - LCS key other: $value
