# The conditional writes of Redis 8, and the digest that they compare.
stages:
  - name: DIGEST
    since: 8.4
    cases:
      - name: a missing key is null
        protocols: [2, 3]
        steps:
          - DIGEST missing: null
      - name: the digest is the XXH3 hash in hexadecimal
        steps:
          - SET key "": +OK
          - DIGEST key: 2d06800538d394c2
      - name: a number has the digest of its text
        steps:
          - SET number 12: +OK
          - SET text 1: +OK
          - APPEND text 2: 2
          - DIGEST number: { matches: "^[0-9a-f]{16}$" }
            save: digest
          - DIGEST text: $digest

  - name: SET
    since: 8.4
    cases:
      - name: $holds writes, and $fails does not
        each: &conditions
          - [holds, fails]
          - ['IFEQ ""', IFEQ other]
          - [IFNE other, 'IFNE ""']
          - [IFDEQ 2d06800538d394c2, IFDEQ 0123456789abcdef]
          - [IFDNE 0123456789abcdef, IFDNE 2d06800538d394c2]
        steps:
          - SET key "": +OK
          - SET key refused $fails: null
          - SET key refused $fails GET: ""
          - SET key new $holds: +OK
          - GET key: new
      - name: a missing key equals nothing and differs from everything
        steps:
          - SET key value IFEQ "": null
          - SET key value IFNE "": +OK
      - name: a comparison refuses a key of another type
        steps:
          - RPUSH key a: 1
          - SET key new IFNE a: -WRONGTYPE Operation against a key holding the wrong kind of value
      - name: $options is a syntax error
        each: { options: [IFEQ, NX IFEQ a, XX IFEQ a, IFEQ a IFNE b] }
        steps:
          - SET key value $options: -ERR syntax error

  - name: DELEX
    since: 8.4
    cases:
      - name: $holds deletes, and $fails does not
        each: *conditions
        steps:
          - SET key "": +OK
          - DELEX key $fails: 0
          - DELEX key $holds: 1
          - DELEX key $holds: 0
      - name: another type is deleted only without a condition
        steps:
          - RPUSH key a: 1
          - DELEX key IFEQ a: -ERR Key should be of string type if conditions are specified
          - DELEX key: 1
          - DELEX key: 0

  - name: MSETEX
    cases:
      - name: every key gets its value and the lifetime of $options
        each:
          options: [EX 100, PX 100000, EXAT $(floor(now / 1000) + 100), PXAT $(now + 100000)]
        steps:
          - MSETEX 2 a 1 b 2 $options: 1
          - GET a: "1"
          - TTL b: { between: [90, 100] }
      - name: only KEEPTTL keeps a lifetime
        steps:
          - SET a old EX 100: +OK
          - MSETEX 1 a kept KEEPTTL: 1
          - TTL a: { between: [90, 100] }
          - MSETEX 1 a cleared: 1
          - TTL a: -1
      - name: $condition must hold for every key
        each: { condition: [NX, XX] }
        steps:
          - SET a old: +OK
          - MSETEX 2 a 1 b 2 $condition: 0
          - GET a: old
          - GET b: null
      - name: $arguments is refused
        each:
          - [arguments, refusal]
          - [0 a 1, -ERR invalid numkeys value]
          - [2 a 1, -ERR wrong number of key-value pairs]
          - [1 a 1 NX XX, -ERR syntax error]
          - [1 a 1 EX 10 KEEPTTL, -ERR syntax error]
          - [1 a 1 EX 0, -ERR invalid expire time in 'msetex' command]
        steps:
          - MSETEX $arguments: $refusal
          - GET a: null

  - name: INCREX
    since: 8.8
    cases:
      - name: $options from 10 gives the new value and the change made
        each:
          - [options, reply]
          - [BYINT -15, [-5, -15]]
          - [UBOUND 11, [11, 1]]
          - [BYINT 5 UBOUND 12, [10, 0]]
          - [BYINT 5 UBOUND 12 SATURATE, [12, 2]]
          - [BYINT -50 LBOUND 0 SATURATE, [0, -10]]
          - [BYINT 9223372036854775807, [10, 0]]
        steps:
          - SET key 10: +OK
          - INCREX key $options: $reply
      - name: BYFLOAT answers with doubles
        protocols: [2, 3]
        steps:
          - INCREX key BYFLOAT 1.5: [{ double: 1.5 }, { double: 1.5 }]
      - name: ENX sets only a first lifetime, and PERSIST removes it
        steps:
          - INCREX key EX 100 ENX: [1, 1]
          - INCREX key EX 500 ENX: [2, 1]
          - TTL key: { between: [90, 100] }
          - INCREX key PERSIST: [3, 1]
          - TTL key: -1
      - name: $options is refused
        each:
          - [options, refusal]
          - [ENX, -ERR ENX flag requires an expiration]
          - [LBOUND 5 UBOUND 1, -ERR LBOUND can't be greater than UBOUND]
          - [BYINT 1 BYFLOAT 1, -ERR syntax error]
          - [EX 0, -ERR invalid expire time in 'increx' command]
        steps:
          - INCREX key $options: $refusal
          - GET key: null
