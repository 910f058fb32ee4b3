stages:
  - name: $command
    each:
      - [command, in100s, in500s, past]
      - [EXPIRE, 100, 500, -1]
      - [PEXPIRE, 100000, 500000, -1]
      - [EXPIREAT, $(floor(now / 1000) + 100), $(floor(now / 1000) + 500), 1000000000]
      - [PEXPIREAT, $(now + 100000), $(now + 500000), 1000000000000]
    cases:
      - name: a lifetime is set, and replaced by the next
        steps:
          - SET key value: +OK
          - $command key $in500s: 1
          - TTL key: { between: [490, 500] }
          - $command key $in100s: 1
          - TTL key: { between: [90, 100] }
      - name: a missing key is not created
        steps:
          - $command missing $in100s: 0
          - $command missing $past: 0
          - TTL missing: -2
      - name: no condition holds for a missing key
        steps:
          - $command missing $in100s $condition: 0
            each: { condition: [NX, XX, GT, LT] }
      - name: the time $time deletes the key at once
        each: { time: [0, $past] }
        steps:
          - SET key value: +OK
          - $command key $time: 1
          - EXISTS key: 0
      - name: $condition on a key without a lifetime gives $reply
        each:
          - [condition, reply, left]
          - [NX, 1, { between: [90, 100] }]
          - [XX, 0, -1]
          - [GT, 0, -1]
          - [lt, 1, { between: [90, 100] }]
          - [XX LT, 0, -1]
        steps:
          - SET key value: +OK
          - $command key $in100s $condition: $reply
          - TTL key: $left
      - name: $condition with a later time gives $reply
        each:
          - [condition, reply, left]
          - [NX, 0, [290, 300]]
          - [XX, 1, [490, 500]]
          - [GT, 1, [490, 500]]
          - [LT, 0, [290, 300]]
          - [XX LT, 0, [290, 300]]
          - [GT XX, 1, [490, 500]]
        steps:
          - SET key value EX 300: +OK
          - $command key $in500s $condition: $reply
          - TTL key: { between: $left }
      - name: $condition with an earlier time gives $reply
        each:
          - [condition, reply, left]
          - [GT, 0, [290, 300]]
          - [LT, 1, [90, 100]]
          - [XX GT, 0, [290, 300]]
        steps:
          - SET key value EX 300: +OK
          - $command key $in100s $condition: $reply
          - TTL key: { between: $left }
      - name: a past time deletes only if the condition holds
        steps:
          - SET key value: +OK
          - $command key $past XX: 0
          - $command key $past GT: 0
          - $command key $past LT: 1
          - EXISTS key: 0
      - name: conflicting and unknown conditions are refused
        steps:
          - SET key value: +OK
          - $command key $in100s NX $other: -ERR NX and XX, GT or LT options at the same time are not compatible
            each: { other: [XX, GT, LT] }
          - $command key $in100s GT LT: -ERR GT and LT options at the same time are not compatible
          - $command key $in100s SOON: -ERR Unsupported option SOON
          - TTL key: -1

  - name: $command
    each:
      - [command, name, time]
      - [EXPIRE, expire, 9223372036854775807]
      - [EXPIRE, expire, 9223372036854775]
      - [EXPIRE, expire, -9223372036854775808]
      - [PEXPIRE, pexpire, 9223372036854775807]
      - [EXPIREAT, expireat, 9223372036854776]
      - [EXPIREAT, expireat, -9223372036854776]
    cases:
      - name: $time overflows 64 bits of milliseconds
        steps:
          - SET key value: +OK
          - $command key $time: -ERR invalid expire time in '$name' command
          - TTL key: -1

  - name: $command
    each:
      - [command, time]
      - [EXPIRE, -9223372036854775]
      - [EXPIREAT, -9223372036854775]
      - [PEXPIRE, -9223372036854775808]
      - [PEXPIREAT, -9223372036854775808]
    cases:
      - name: the earliest time that fits, $time, deletes the key
        steps:
          - SET key value: +OK
          - $command key $time: 1
          - EXISTS key: 0

  - name: $command
    each: { command: [EXPIREAT, PEXPIREAT] }
    cases:
      - name: an equal time is neither greater nor less
        steps:
          - SET key value: +OK
          - $command key 4102444800000: 1
          - $command key 4102444800000 GT: 0
          - $command key 4102444800000 LT: 0
          - $command key 4102444800000: 1

  - name: EXPIRE
    cases:
      - name: a lifetime may pass 32 bits
        steps:
          - SET key value: +OK
          - EXPIRE key 5000000000: 1
          - TTL key: { between: [4999999990, 5000000000] }

  - name: $command
    each:
      - [command, left]
      - [TTL, { between: [90, 100] }]
      - [PTTL, { between: [90000, 100000] }]
      - [EXPIRETIME, { between: [$(floor(now / 1000) + 90), $(floor(now / 1000) + 110)] }]
      - [PEXPIRETIME, { between: [$(now + 90000), $(now + 110000)] }]
    cases:
      - name: a missing key is -2
        steps:
          - $command missing: -2
      - name: a key without a lifetime is -1
        steps:
          - SET key value: +OK
          - $command key: -1
      - name: a lifetime is reported in the command's unit
        steps:
          - SET key value EX 100: +OK
          - $command key: $left
      - name: a collection has a lifetime too
        steps:
          - RPUSH key a: 1
          - EXPIRE key 100: 1
          - $command key: $left

  - name: TTL
    cases:
      - name: seconds are rounded to the nearest
        steps:
          - SET key value PX 100999: +OK
            mark: set
          - TTL key: 101
            before: set + 400ms
          - SET key value PX 100400: +OK
            mark: again
          - TTL key: 100
            before: again + 400ms

  - name: $command
    each:
      - [command, deadline, reply]
      - [EXPIRETIME, EXAT 4102444800, 4102444800]
      - [EXPIRETIME, PXAT 4102444800499, 4102444800]
      - [EXPIRETIME, PXAT 4102444800500, 4102444801]
      - [PEXPIRETIME, EXAT 4102444800, 4102444800000]
      - [PEXPIRETIME, PXAT 4102444800123, 4102444800123]
      - [PEXPIRETIME, PXAT 9223372036854775807, 9223372036854775807]
    cases:
      - name: $deadline reads back as $reply
        steps:
          - SET key value $deadline: +OK
          - $command key: $reply

  - name: PERSIST
    cases:
      - name: a lifetime is removed once
        steps:
          - SET key value EX 100: +OK
          - PERSIST key: 1
          - TTL key: -1
          - PERSIST key: 0
      - name: a missing key gives 0
        steps:
          - PERSIST missing: 0
