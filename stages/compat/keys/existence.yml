stages:
  - name: $command
    each: { command: [DEL, UNLINK] }
    cases:
      - name: only keys that were there are counted, each once
        steps:
          - SET a 1: +OK
          - SET b 2: +OK
          - SET c 3: +OK
          - $command a missing b a: 2
          - GET a: null
          - GET c: "3"
      - name: a key is no pattern
        steps:
          - SET key value: +OK
          - $command * k?y: 0
      - name: a $type leaves neither content nor lifetime behind
        each:
          - [type, create]
          - [string, APPEND key a]
          - [list, RPUSH key a]
          - [set, SADD key a]
          - [hash, HSET key a 1]
          - [sorted set, ZADD key 1 a]
        steps:
          - $create: 1
          - EXPIRE key 100: 1
          - $command key: 1
          - $create: 1
          - TTL key: -1
      - name: a large key is gone at once
        vars: { members: { integers: [600, 1, 1000000] } }
        steps:
          - SADD key $members: 600
          - $command key: 1
          - SCARD key: 0

  - name: $command
    each: { command: [EXISTS, TOUCH] }
    cases:
      - name: a missing key gives 0
        steps:
          - $command missing: 0
      - name: a key counts each time it is named
        steps:
          - SET key value: +OK
          - $command key missing key: 2
      - name: empty strings and collections count
        steps:
          - SET "" "": +OK
          - RPUSH list a: 1
          - $command "" list: 2

  - name: TYPE
    cases:
      - name: a missing key has the type none
        steps:
          - TYPE missing: { simple: none }
      - name: $create makes a $type
        each:
          - [create, type]
          - [SET key 1, string]
          - [SETBIT key 1 1, string]
          - [PFADD key a, string]
          - [RPUSH key a, list]
          - [SADD key a, set]
          - [HSET key a 1, hash]
          - [ZADD key 1 a, zset]
          - [GEOADD key 5 5 a, zset]
          - [XADD key 1-1 a 1, stream]
        steps:
          - $create: { any: reply }
            lenient: It only sets the scene.
          - TYPE key: { simple: $type }

  - name: RANDOMKEY
    cases:
      - name: an empty database gives null
        protocols: [2, 3]
        steps:
          - RANDOMKEY: null
      - name: the key is one that exists
        steps:
          - SET a 1: +OK
          - RANDOMKEY: a
          - SET b 2: +OK
          - RANDOMKEY: { oneOf: [a, b] }
