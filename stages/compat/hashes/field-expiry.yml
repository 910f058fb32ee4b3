groups:
  # Leaves the field "kept", and a field "gone" whose lifetime has ended.
  one-field-expired:
    - HSET hash kept 1 gone 2: 2
    - HPEXPIRE hash 1 FIELDS 1 gone: [1]
    - wait: 3ms

stages:
  - name: $command
    each:
      - [command, name, in100s, in500s]
      - [HEXPIRE, hexpire, 100, 500]
      - [HPEXPIRE, hpexpire, 100000, 500000]
      - [HEXPIREAT, hexpireat, $(floor(now / 1000) + 100), $(floor(now / 1000) + 500)]
      - [HPEXPIREAT, hpexpireat, $(now + 100000), $(now + 500000)]
    cases:
      - name: only the named fields get the lifetime
        steps:
          - HSET hash a 1 b 2: 2
          - $command hash $in100s FIELDS 2 missing a: [-2, 1]
          - HTTL hash FIELDS 2 a b: [{ between: [90, 100] }, -1]
          - TTL hash: -1
      - name: every field of a missing key is -2
        steps:
          - $command missing $in100s FIELDS 2 a b: [-2, -2]
      - name: the time 0 deletes fields, and the key with the last
        steps:
          - HSET hash a 1 b 2: 2
          - $command hash 0 FIELDS 2 a a: [2, -2]
          - HGETALL hash: [b, "2"]
          - $command hash 0 FIELDS 1 b: [2]
          - EXISTS hash: 0
      - name: $condition is judged field by field
        each:
          - [condition, withLater, withEarlier]
          - [NX, [0, 1], [0, 0]]
          - [XX, [1, 0], [1, 0]]
          - [GT, [1, 0], [0, 0]]
          - [lt, [0, 1], [1, 1]]
        steps:
          - HSET hash timed 1 lasting 2: 2
          - HEXPIRE hash 300 FIELDS 1 timed: [1]
          - $command hash $in500s $condition FIELDS 2 timed lasting: $withLater
          - $command hash $in100s $condition FIELDS 2 timed lasting: $withEarlier
      - name: a past time deletes only if the condition holds
        steps:
          - HSET hash a 1: 1
          - $command hash 0 XX FIELDS 1 a: [0]
          - HGET hash a: "1"
      # The wording of errors about FIELDS differs between releases.
      - name: $arguments is refused
        each:
          - [arguments, refusal]
          - [-1 FIELDS 1 a, { error: "ERR invalid expire time, must be >= 0" }]
          - [9223372036854775807 FIELDS 1 a, -ERR invalid expire time in '$name' command]
          - [0 NX XX FIELDS 1 a, -ERR ...]
          - [0 FIELDS 0 a, -ERR ...]
          - [0 FIELDS 2 a, -ERR ...]
          - [0 FIELDS 1 a b, -ERR ...]
          - [0 FIELD 1 a, -ERR ...]
        steps:
          - HSET hash a 1: 1
          - $command hash $arguments: $refusal
          - HTTL hash FIELDS 1 a: [-1]

  - name: $command
    each:
      - [command, timed]
      - [HTTL, { between: [90, 100] }]
      - [HPTTL, { between: [90000, 100000] }]
      - [HEXPIRETIME, { between: [$(floor(now / 1000) + 90), $(floor(now / 1000) + 110)] }]
      - [HPEXPIRETIME, { between: [$(now + 90000), $(now + 110000)] }]
      - [HPERSIST, 1]
    cases:
      - name: a field without a lifetime is -1 and a missing one -2
        steps:
          - HSET hash timed 1 lasting 2: 2
          - HEXPIRE hash 100 FIELDS 1 timed: [1]
          - $command hash FIELDS 3 lasting timed missing: [-1, $timed, -2]
      - name: every field of a missing key is -2
        steps:
          - $command missing FIELDS 2 a b: [-2, -2]
      - name: the key's lifetime is not the field's
        steps:
          - HSET hash a 1: 1
          - EXPIRE hash 100: 1
          - $command hash fields 1 a: [-1]
      - name: $arguments is refused
        each:
          - [arguments, refusal]
          - [FIELDS 0 a, -ERR Number of fields must be a positive integer]
          - [FIELDS 2 a, -ERR The `numfields` parameter must match the number of arguments]
          - [FIELD 1 a, -ERR Mandatory argument FIELDS is missing or not at the right position]
        steps:
          - HSET hash a 1: 1
          - $command hash $arguments: $refusal

  - name: $command
    each:
      - [command, reply]
      - [HEXPIRETIME, 4102444801]
      - [HPEXPIRETIME, 4102444800123]
    cases:
      - name: a deadline between two seconds reads back as $reply
        steps:
          - HSET hash a 1: 1
          - HPEXPIREAT hash 4102444800123 FIELDS 1 a: [1]
          - $command hash FIELDS 1 a: [$reply]

  - name: $command
    each:
      - [command, arguments, reply, left]
      - [HSET, a 2, 0, -1]
      - [HMSET, a 2, +OK, -1]
      - [HPERSIST, FIELDS 1 a, [1], -1]
      - [HSETNX, a 2, 0, { between: [90, 100] }]
      - [HINCRBY, a 1, 2, { between: [90, 100] }]
      - [HINCRBYFLOAT, a 0.5, "1.5", { between: [90, 100] }]
    cases:
      - name: a field's lifetime ends only when the field is replaced or persisted
        steps:
          - HSET hash a 1: 1
          - HEXPIRE hash 100 FIELDS 1 a: [1]
          - $command hash $arguments: $reply
          - HTTL hash FIELDS 1 a: [$left]

  - name: $command
    each:
      - [command, line, reply]
      - [HGET, HGET hash gone, null]
      - [HMGET, HMGET hash gone kept, [null, "1"]]
      - [HEXISTS, HEXISTS hash gone, 0]
      - [HSTRLEN, HSTRLEN hash gone, 0]
      - [HGETALL, HGETALL hash, [kept, "1"]]
      - [HKEYS, HKEYS hash, [kept]]
      - [HVALS, HVALS hash, ["1"]]
      - [HSCAN, HSCAN hash 0, ["0", [kept, "1"]]]
      - [HRANDFIELD, HRANDFIELD hash 5, [kept]]
      - [HSETNX, HSETNX hash gone 3, 1]
      - [HINCRBY, HINCRBY hash gone 5, 5]
      - [HINCRBYFLOAT, HINCRBYFLOAT hash gone 0.5, "0.5"]
      - [HTTL, HTTL hash FIELDS 1 gone, [-2]]
      - [HPERSIST, HPERSIST hash FIELDS 1 gone, [-2]]
    cases:
      - name: an expired field is missing
        steps:
          - use: one-field-expired
          - $line: $reply

  - name: HPEXPIRE
    cases:
      - name: the key goes when its last field expires
        steps:
          - HSET hash a 1: 1
          - HPEXPIRE hash 1 FIELDS 1 a: [1]
          - wait: 3ms
          - HGET hash a: null
          # Valkey hides the field at once, but removes it only on its timer.
          - EXISTS hash: 0
            eventually: 2s
      - name: a lifetime survives the growth of its hash
        vars: { many: { integers: [600, 1, 1000000] } }
        steps:
          - HSET hash a 1: 1
          - HPEXPIRE hash 100000 FIELDS 1 a: [1]
          - HSET hash $(zip(many, many)): 600
          - HTTL hash FIELDS 1 a: [{ between: [90, 100] }]
