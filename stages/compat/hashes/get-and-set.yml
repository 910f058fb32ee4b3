# The commands that read or write fields and change their lifetime in one step.
stages:
  - name: $command
    each: { command: [HGETDEL, HGETEX] }
    cases:
      - name: missing keys and fields are null
        protocols: [2, 3]
        steps:
          - $command hash FIELDS 2 a b: [null, null]
          - HSET hash a 1: 1
          - $command hash FIELDS 2 b a: [null, "1"]
      # The wording of errors about FIELDS differs between releases.
      - name: $arguments is refused
        each: { arguments: [FIELDS 0 a, FIELDS 2 a, FIELDS 1 a b, FIELD 1 a, KEEPTTL FIELDS 1 a] }
        steps:
          - HSET hash a 1: 1
          - $command hash $arguments: -ERR ...
          - HGET hash a: "1"

  - name: HGETDEL
    cases:
      - name: a value is given out once, and the key goes with the last
        steps:
          - HSET hash a 1 b 2: 2
          - HGETDEL hash FIELDS 2 a a: ["1", null]
          - HGETDEL hash FIELDS 2 a b: [null, "2"]
          - EXISTS hash: 0

  - name: HGETEX
    cases:
      - name: $options gives the named fields a lifetime
        each: &lifetimes
          options: [EX 100, px 100000, EXAT $(floor(now / 1000) + 100), PXAT $(now + 100000)]
        steps:
          - HSET hash a 1 b 2: 2
          - HGETEX hash $options FIELDS 1 a: ["1"]
          - HTTL hash FIELDS 2 a b: [{ between: [90, 100] }, -1]
      - name: a lifetime stays without an option, and PERSIST removes it
        steps:
          - HSET hash a 1 b 2: 2
          - HEXPIRE hash 100 FIELDS 2 a b: [1, 1]
          - HGETEX hash FIELDS 1 a: ["1"]
          - HGETEX hash PERSIST FIELDS 1 b: ["2"]
          - HTTL hash FIELDS 2 a b: [{ between: [90, 100] }, -1]
      - name: $options gives the value and deletes the field
        each: &pastTimes { options: [EX 0, EXAT 1, PXAT 1] }
        steps:
          - HSET hash a 1: 1
          - HGETEX hash $options FIELDS 1 a: ["1"]
          - EXISTS hash: 0
      - name: $options is refused
        each:
          - [options, refusal]
          - [EX -1, { error: "ERR invalid expire time, must be >= 0" }]
          - [EX 9223372036854775807, -ERR invalid expire time in 'hgetex' command]
          - [EX 10 PERSIST, -ERR ...]
          - [EX 10 PX 10000, -ERR ...]
        steps:
          - HSET hash a 1: 1
          - HGETEX hash $options FIELDS 1 a: $refusal
          - HTTL hash FIELDS 1 a: [-1]

  - name: HSETEX
    cases:
      - name: $options gives every written field a lifetime
        each: *lifetimes
        steps:
          - HSETEX hash $options FIELDS 2 a 1 b 2: 1
          - HGETALL hash: { map: { a: "1", b: "2" } }
          - HTTL hash FIELDS 2 a b: [{ between: [90, 100] }, { between: [90, 100] }]
      - name: only KEEPTTL keeps a lifetime
        steps:
          - HSETEX hash EX 100 FIELDS 2 a 1 b 2: 1
          - HSETEX hash KEEPTTL FIELDS 1 a 3: 1
          - HSETEX hash FIELDS 1 b 4: 1
          - HTTL hash FIELDS 2 a b: [{ between: [90, 100] }, -1]
      - name: $condition must hold for every field
        each: [[condition, field], [FNX, b], [FXX, a]]
        steps:
          - HSET hash a old: 1
          - HSETEX hash $condition FIELDS 2 a 1 b 2: 0
          - HGETALL hash: [a, old]
          - HSETEX hash $condition FIELDS 1 $field new: 1
          - HGET hash $field: new
      - name: FXX creates no key
        steps:
          - HSETEX hash FXX FIELDS 1 a 1: 0
          - EXISTS hash: 0
      - name: $options leaves no field
        each: *pastTimes
        steps:
          - HSETEX hash $options FIELDS 1 a 1: 1
          - EXISTS hash: 0
      - name: $arguments is refused
        each:
          - [arguments, refusal]
          - [EX -1 FIELDS 1 a 1, { error: "ERR invalid expire time, must be >= 0" }]
          - [FNX FXX FIELDS 1 a 1, -ERR Only one of FXX or FNX arguments can be specified]
          - [EX 10 KEEPTTL FIELDS 1 a 1, -ERR ...]
          - [PERSIST FIELDS 1 a 1, -ERR ...]
          - [FIELDS 0 a 1, -ERR invalid number of fields]
          - [FIELDS 2 a 1 b, -ERR ...]
        steps:
          - HSETEX hash $arguments: $refusal
          - EXISTS hash: 0
