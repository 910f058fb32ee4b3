groups:
  dump-a-string:
    - SET original value: +OK
    - DUMP original: { any: bulk }
      save: payload

stages:
  - name: DUMP
    cases:
      - name: a missing key is null
        protocols: [2, 3]
        steps:
          - DUMP missing: null
      - name: the payload holds neither name nor lifetime
        steps:
          - use: dump-a-string
          - SET other value EX 100: +OK
          - DUMP other: $payload

  - name: RESTORE
    cases:
      - name: $kind survives DUMP and RESTORE
        vars: { many: { integers: [600, 1, 1000000] }, long: { letters: 100 } }
        each:
          - [kind, create, read, content]
          - [a binary string, 'SET key "\x00\xff"', GET copy, { hex: 00ff }]
          - [an empty string, 'SET key ""', GET copy, ""]
          - [a number, SET key -70000, GET copy, "-70000"]
          - [a repetitive string, SET key $(long)$(long), GET copy, $(long)$(long)]
          - [a small list, RPUSH key a 1 a, LRANGE copy 0 -1, [a, "1", a]]
          - [a large list, RPUSH key $many, LRANGE copy 0 -1, $many]
          - [a set of integers, SADD key 1 -5000000000, SMEMBERS copy, { set: ["1", "-5000000000"] }]
          - [a set of words, SADD key a $long, SMEMBERS copy, { set: [a, $long] }]
          - [a small hash, HSET key a 1, HGETALL copy, [a, "1"]]
          - [a hash with a long value, HSET key a $long, HGETALL copy, [a, $long]]
          - [a sorted set, ZADD key 1.5 a -inf b, ZRANGE copy 0 -1 WITHSCORES, [b, -inf, a, "1.5"]]
          - [a stream, XADD key 1-2 a b, XRANGE copy - +, [[1-2, [a, b]]]]
        steps:
          - $create: { any: reply }
            lenient: It only sets the scene.
          - DUMP key: { any: bulk }
            save: payload
          - RESTORE copy 0 $payload: +OK
          - $read: $content
      - name: the lifetimes of hash fields survive
        steps:
          - HSET key a 1 b 2: 2
          - HEXPIREAT key 4102444800 FIELDS 1 a: [1]
          - DUMP key: { any: bulk }
            save: payload
          - RESTORE copy 0 $payload: +OK
          - HEXPIRETIME copy FIELDS 2 a b: [4102444800, -1]
      - name: a payload written by Redis 7.0 is accepted
        internals: true
        steps:
          - RESTORE key 0 $(unhex('000576616c75650a0081f6c138c1aa9b6e')): +OK
          - GET key: value
      - name: $damage is refused
        each:
          - [damage, payload]
          - [a wrong checksum, $(unhex('000577616c75650a0081f6c138c1aa9b6e'))]
          - [a payload too short for its footer, abc]
          - [an empty payload, '""']
        steps:
          - RESTORE key 0 $payload: -ERR DUMP payload version or checksum are wrong
          - EXISTS key: 0
      - name: the lifetime is read from $arguments
        each:
          - [arguments, left]
          - [0 $payload, -1]
          - [0 $payload ABSTTL, -1]
          - [100000 $payload, { between: [90, 100] }]
          - [$(now + 100000) $payload absttl, { between: [90, 100] }]
          - [1 $payload ABSTTL, -2]
        steps:
          - use: dump-a-string
          - RESTORE key $arguments: +OK
          - TTL key: $left
      - name: a key that exists needs REPLACE, which clears its lifetime
        steps:
          - use: dump-a-string
          - RPUSH key a: 1
          - EXPIRE key 100: 1
          - RESTORE key 0 $payload: -BUSYKEY Target key name already exists.
          - LLEN key: 1
          - RESTORE key 0 $payload REPLACE: +OK
          - GET key: value
          - TTL key: -1
      - name: REPLACE with a past time deletes the key
        steps:
          - use: dump-a-string
          - RESTORE original 1 $payload REPLACE ABSTTL: +OK
          - EXISTS original: 0
      - name: IDLETIME sets the idle time
        internals: true
        steps:
          - use: dump-a-string
          - RESTORE key 0 $payload IDLETIME 1000: +OK
          - OBJECT IDLETIME key: { between: [999, 1010] }
      - name: $arguments is refused
        each:
          - [arguments, refusal]
          - [-1 $payload, { error: "ERR Invalid TTL value, must be >= 0" }]
          - [0 $payload IDLETIME -1, { error: "ERR Invalid IDLETIME value, must be >= 0" }]
          - [0 $payload FREQ 256, { error: "ERR Invalid FREQ value, must be >= 0 and <= 255" }]
          - [0 $payload IDLETIME 1 FREQ 1, -ERR syntax error]
          - [0 $payload IDLETIME, -ERR syntax error]
          - [0 $payload NX, -ERR syntax error]
        steps:
          - use: dump-a-string
          - RESTORE key $arguments: $refusal
          - EXISTS key: 0

  # No case gets as far as connecting: each names only missing keys.
  - name: MIGRATE
    cases:
      - name: $arguments has nothing to move
        each:
          arguments:
            - missing 0 10
            - missing 0 10 COPY REPLACE
            - missing 0 10 AUTH secret
            - '"" 0 10 AUTH2 user secret KEYS missing absent'
        steps:
          - MIGRATE 127.0.0.1 $server.port $arguments: +NOKEY
      - name: KEYS needs an empty key argument
        steps:
          - MIGRATE 127.0.0.1 $server.port missing 0 10 KEYS absent: -ERR When using MIGRATE KEYS option, the key argument must be set to the empty string
      - name: $options is a syntax error
        each: { options: [AUTH, AUTH2 user, MOVE] }
        steps:
          - MIGRATE 127.0.0.1 $server.port missing 0 10 $options: -ERR syntax error
