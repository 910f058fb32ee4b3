stages:
  - name: SET
    cases:
      - name: a second value replaces the first
        steps:
          - SET key first: +OK
          - SET key 2nd: +OK
          - GET key: 2nd
      - name: key and value may be empty
        steps:
          - SET "" "": +OK
          - GET "": ""
      - name: key and value may hold any bytes
        steps:
          - SET "k\x00\r\n\xff" "\x00\r\n\xff\xc3": +OK
          - SET "k\x00\r\n\xfe" other: +OK
          - GET "k\x00\r\n\xff": { hex: 000d0affc3 }
          - GET k: null
      - name: the value $value comes back as it was written
        each: { value: ["007", "-0", "+1", "1.0", "1e3", "9223372036854775808", "-9223372036854775808"] }
        steps:
          - SET key $value: +OK
          - GET key: { bulk: $value }
      - name: a value of 100 kB comes back whole
        vars: { block: { bytes: 1000 } }
        steps:
          - SET key $(repeat(block, 100)): +OK
          - GET key: $(repeat(block, 100))
      - name: a key or value may be spelled like an option
        steps:
          - SET NX GET: +OK
          - GET NX: GET
      - name: $line replaces a key of another type
        each: { line: [SET key new, SET key new XX, SET key new KEEPTTL] }
        steps:
          - RPUSH key a: 1
          - $line: +OK
          - GET key: new

      - name: NX writes only a missing key
        protocols: [2, 3]
        steps:
          - SET key first NX: +OK
          - SET key second NX: null
          - GET key: first
      - name: NX counts a key of another type as present
        steps:
          - RPUSH key a: 1
          - SET key new NX: null
          - LLEN key: 1
      - name: XX writes only a present key
        protocols: [2, 3]
        steps:
          - SET key first XX: null
          - GET key: null
          - SET key second: +OK
          - SET key third XX: +OK
          - GET key: third
      - name: a refused write leaves the lifetime alone
        steps:
          - SET key old EX 100: +OK
          - SET key new NX EX 500: null
          - SET key new NX: null
          - TTL key: { between: [90, 100] }
      - name: GET answers with the old value
        protocols: [2, 3]
        steps:
          - SET key first GET: null
          - SET key second GET: first
          - GET key: second
      - name: NX GET answers with the value that stays
        steps:
          - SET key first NX GET: null
          - SET key second NX GET: first
          - GET key: first
      - name: XX GET creates nothing
        steps:
          - SET key first XX GET: null
          - GET key: null
          - SET key second: +OK
          - SET key third GET XX: second
          - GET key: third
      - name: $options refuses a key of another type
        each: { options: [GET, NX GET, XX GET, GET EX 100] }
        steps:
          - RPUSH key a: 1
          - SET key new $options: -WRONGTYPE Operation against a key holding the wrong kind of value
          - LLEN key: 1

      - name: $options gives the key a lifetime
        each:
          options:
            - EX 100
            - PX 100000
            - EXAT $(floor(now / 1000) + 100)
            - PXAT $(now + 100000)
            - NX EX 100
            - px 100000 nx
            - EX 500 EX 100
        steps:
          - SET key value $options: +OK
          - TTL key: { between: [90, 100] }
      - name: the key is gone after its lifetime
        steps:
          - SET key value PX 5: +OK
          - wait: 10ms
          - GET key: null
      - name: $option in the past leaves no key
        each: { option: [EXAT, PXAT] }
        steps:
          - SET key old: +OK
          - SET key new $option 1 GET: old
          - GET key: null
      - name: the old lifetime does not end a new value
        steps:
          - SET key old PX 10: +OK
          - SET key new: +OK
          - wait: 20ms
          - GET key: new
      - name: KEEPTTL on a missing key gives no lifetime
        steps:
          - SET key value KEEPTTL: +OK
          - TTL key: -1
      - name: $options is no valid lifetime
        each:
          options:
            - EX 0
            - EX -1
            - PX 0
            - PX -1
            - EXAT 0
            - PXAT -1
            - EX 9223372036854775807
            - EX 9223372036854775
            - PX 9223372036854775807
            - EXAT 9223372036854776
            - NX EX 0
            - GET EX 0
        steps:
          - SET key old: +OK
          - SET key new $options: -ERR invalid expire time in 'set' command
          - GET key: old
      - name: $options is a syntax error
        each:
          options:
            - NX XX
            - XX NX
            - EX 10 PX 10000
            - EX 10 EXAT 4102444800
            - PXAT 4102444800000 PX 10000
            - EXAT 4102444800 PXAT 4102444800000
            - EX 10 KEEPTTL
            - KEEPTTL PXAT 4102444800000
            - EX
            - NX PX
            - EX 10 20
            - PERSIST
            - NXX
        steps:
          - SET key value $options: -ERR syntax error
          - GET key: null

  - name: $command
    each:
      - [command, name, lifetime]
      - [SETEX, setex, 100]
      - [PSETEX, psetex, 100000]
    cases:
      - name: the key gets its value and its lifetime
        steps:
          - $command key $lifetime value: +OK
          - GET key: value
          - TTL key: { between: [90, 100] }
      - name: another type and a longer lifetime are replaced
        steps:
          - RPUSH key a: 1
          - EXPIRE key 500: 1
          - $command key $lifetime "": +OK
          - GET key: ""
          - TTL key: { between: [90, 100] }
      - name: $bad is no valid lifetime
        each: { bad: [0, -1, 9223372036854775807] }
        steps:
          - $command key $bad value: -ERR invalid expire time in '$name' command
          - GET key: null

  - name: SETNX
    cases:
      - name: only the first value is written
        steps:
          - SETNX key first: 1
          - SETNX key second: 0
          - GET key: first
      - name: a key of another type counts as present
        steps:
          - RPUSH key a: 1
          - SETNX key value: 0
          - LLEN key: 1
      - name: an empty string counts as present
        steps:
          - SETNX key "": 1
          - SETNX key value: 0

  - name: MSET
    cases:
      - name: every pair is written
        steps:
          - MSET a 1 b "" "" "\x00\xff": +OK
          - GET a: "1"
          - GET b: ""
          - GET "": { hex: 00ff }
      - name: a key of another type is replaced
        steps:
          - RPUSH b x: 1
          - MSET a 1 b 2: +OK
          - GET b: "2"

  - name: MSETNX
    cases:
      - name: every pair is written when all keys are missing
        steps:
          - MSETNX a 1 b 2: 1
          - GET a: "1"
          - GET b: "2"
      - name: nothing is written after $setup
        each: { setup: [SET c old, RPUSH c old] }
        steps:
          - $setup: { any: reply }
            lenient: It only sets the scene.
          - MSETNX a 1 c 2 b 3: 0
          - GET a: null
          - GET b: null

  - name: $command
    each:
      - [command, name, done]
      - [MSET, mset, +OK]
      - [MSETNX, msetnx, 1]
    cases:
      - name: the last value of a repeated key wins
        steps:
          - $command a 1 a 2: $done
          - GET a: "2"
      - name: a key without a value stops all writes
        steps:
          - $command a 1 b: -ERR wrong number of arguments for '$name' command
          - GET a: null
