# Lists, hashes and sets have few options. These are their arguments that are 0, empty or named twice.
stages:
  - name: $command
    each:
      - [command, what, create, line, reply, read, found]
      - [LINSERT, an element equal to its pivot, RPUSH key a b, key AFTER a a, 3, LRANGE key 0 -1, [a, a, b]]
      - [LMPOP, a key named twice, RPUSH key a b, 2 key key RIGHT COUNT 1, [key, [b]], LRANGE key 0 -1, [a]]
      - [BLPOP, a key named twice, RPUSH key a b, key key 1, [key, a], LRANGE key 0 -1, [b]]
      - [HSETNX, a field with an empty value, 'HSET key a "" b 1', key a 2, 0, HGET key a, ""]
      - [HINCRBY, an amount of 0 for a new field, HSET key a 1 b 2, key c 0, 0, HGET key c, "0"]
      - [HINCRBYFLOAT, an amount of 0 for a new field, HSET key a 1 b 2, key c 0, "0", HGET key c, "0"]
      - [HMGET, a field named twice, HSET key a 1 b 2, key a c a, ["1", null, "1"], HLEN key, 2]
      - [SMISMEMBER, a member named twice, SADD key a b, key a c a, [1, 0, 1], SCARD key, 2]
      - [SINTERCARD, LIMIT with a key named twice, SADD key a b, 2 key key LIMIT 1, 1, SCARD key, 2]
      - [SMOVE, one set as source and destination, SADD key a b, key key a, 1, SCARD key, 2]
    cases:
      - name: $command takes $what, and the lifetime is kept
        steps:
          - pipeline: [$create: 2, EXPIRE key 500: 1, $command $line: $reply, $read: $found, TTL key: { between: [400, 500] }]

  - name: $command
    each: { command: [SINTERSTORE, SUNIONSTORE, SDIFFSTORE] }
    cases:
      - name: a destination that is also the only source loses its lifetime
        steps:
          - pipeline: [SADD key a: 1, EXPIRE key 500: 1, $command key key: 1, TTL key: -1]
