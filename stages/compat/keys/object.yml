stages:
  - name: OBJECT $subcommand
    each: { subcommand: [ENCODING, REFCOUNT, IDLETIME, FREQ] }
    internals: true
    cases:
      - name: a missing key is null
        protocols: [2, 3]
        steps:
          - OBJECT $subcommand missing: null

  - name: OBJECT ENCODING
    internals: true
    cases:
      - name: $kind is $encoding
        vars: { many: { integers: [600, 1, 1000000] }, long: { letters: 200 } }
        each:
          - [kind, create, encoding]
          - [a number, SET key -12, int]
          - [a short string, SET key abc, embstr]
          - [a long string, SET key $long, raw]
          - [a small set of integers, SADD key 1 2, intset]
          - [a large set of integers, SADD key $many, hashtable]
          - [a set with a long member, SADD key $long, hashtable]
          - [a small hash, HSET key a 1, listpack]
          - [a hash with a long value, HSET key a $long, hashtable]
          - [a small sorted set, ZADD key 1 a, listpack]
          - [a sorted set with a long member, ZADD key 1 $long, skiplist]
          - [a stream, XADD key 1-1 a 1, stream]
        steps:
          - $create: { any: reply }
            lenient: It only sets the scene.
          - OBJECT ENCODING key: $encoding
      - name: small lists and sets of words have no compact form
        until: 7.2
        steps:
          - RPUSH list a: 1
          - OBJECT ENCODING list: quicklist
          - SADD set a: 1
          - OBJECT ENCODING set: hashtable
      - name: small lists and sets of words are listpacks
        since: 7.2
        steps:
          - RPUSH list a: 1
          - OBJECT ENCODING list: listpack
          - SADD set a: 1
          - OBJECT ENCODING set: listpack

  - name: OBJECT REFCOUNT
    internals: true
    cases:
      - name: a value has one reference
        steps:
          - RPUSH key a: 1
          - OBJECT REFCOUNT key: 1

  - name: OBJECT IDLETIME
    internals: true
    cases:
      - name: a new key has hardly been idle
        steps:
          - SET key value: +OK
          - OBJECT IDLETIME key: { between: [0, 10] }

  - name: OBJECT FREQ
    internals: true
    cases:
      - name: it needs an LFU policy
        steps:
          - SET key value: +OK
          - OBJECT FREQ key: -ERR An LFU maxmemory policy is not selected, access frequency not tracked...
      - name: under an LFU policy a key has a counter
        steps:
          - CONFIG SET maxmemory-policy allkeys-lfu: +OK
          - SET key value: +OK
          - OBJECT FREQ key: { between: [1, 255] }

  - name: OBJECT HELP
    cases:
      - name: the help is an array of simple strings
        steps:
          - OBJECT HELP: { allOf: [{ begins: [{ simple: { starts: OBJECT } }] }, { every: { any: simple } }] }
