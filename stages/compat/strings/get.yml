stages:
  - name: GET
    cases:
      - name: a missing key is null
        protocols: [2, 3]
        steps:
          - GET missing: null
      - name: a number is a bulk string
        protocols: [2, 3]
        steps:
          - SET key 12: +OK
          - GET key: "12"
      - name: keys differ by case
        steps:
          - SET key value: +OK
          - GET KEY: null

  - name: MGET
    cases:
      - name: values come in the order asked, with null for a missing key
        protocols: [2, 3]
        steps:
          - SET a 1: +OK
          - SET b "": +OK
          - MGET b missing a a: ["", null, "1", "1"]
      - name: one missing key is an array of one null
        steps:
          - MGET missing: [null]
      - name: a key of another type is null
        steps:
          - RPUSH list x: 1
          - SET a 1: +OK
          - MGET list a: [null, "1"]

  - name: GETSET
    cases:
      - name: the old value is swapped for the new
        protocols: [2, 3]
        steps:
          - GETSET key first: null
          - GETSET key "": first
          - GETSET key third: ""
          - GET key: third

  - name: GETDEL
    cases:
      - name: the value is given out once
        protocols: [2, 3]
        steps:
          - SET key value: +OK
          - GETDEL key: value
          - GETDEL key: null
      - name: a key of another type is not deleted
        steps:
          - RPUSH key a: 1
          - GETDEL key: -WRONGTYPE Operation against a key holding the wrong kind of value
          - LLEN key: 1

  - name: GETEX
    cases:
      - name: a missing key is null and is not created
        protocols: [2, 3]
        steps:
          - GETEX missing: null
          - GETEX missing EX 100: null
          - GETEX missing PERSIST: null
          - TTL missing: -2
      - name: without an option the lifetime stays
        steps:
          - SET key value EX 100: +OK
          - GETEX key: value
          - TTL key: { between: [90, 100] }
      - name: $options replaces the lifetime
        each:
          options: [EX 100, px 100000, EXAT $(floor(now / 1000) + 100), PXAT $(now + 100000)]
        steps:
          - SET key value EX 500: +OK
          - GETEX key $options: value
          - TTL key: { between: [90, 100] }
      - name: PERSIST removes the lifetime
        steps:
          - SET key value EX 100: +OK
          - GETEX key PERSIST: value
          - TTL key: -1
      - name: $option in the past gives the value and deletes the key
        each: { option: [EXAT, PXAT] }
        steps:
          - SET key value: +OK
          - GETEX key $option 1: value
          - GET key: null
      - name: $options is no valid lifetime
        each:
          options: [EX 0, EX -1, PX 0, EXAT 0, PXAT -1, EX 9223372036854775807, PX 9223372036854775807]
        steps:
          - SET key value: +OK
          - GETEX key $options: -ERR invalid expire time in 'getex' command
          - TTL key: -1
      - name: $options is a syntax error
        each: { options: [EX, EX 10 PX 10000, EX 10 PERSIST, PERSIST PXAT 1, KEEPTTL, NX, GET, PERSIST 1] }
        steps:
          - SET key value: +OK
          - GETEX key $options: -ERR syntax error
          - TTL key: -1
