# Commands that take a value as a whole, whatever its type.
import: groups.yml

stages:
  - name: $command
    each:
      - [command, steps, key]
      - [RENAME, [RENAME key other: +OK, EXISTS key: 0], other]
      - [RENAMENX, [RENAMENX key other: 1, EXISTS key: 0], other]
      - [COPY, [COPY key other: 1, DEL key: 1], other]
      - [MOVE, [MOVE key 1: 1, EXISTS key: 0, SELECT 1: +OK], key]
      - [RESTORE, [{ DUMP key: { any: bulk }, save: payload }, RESTORE other 0 $payload: +OK], other]
    cases:
      - name: $command carries over all of a $type of $n times $bytes bytes
        each:
          - [type, n, bytes]
          - [string, 1024, 1024]
          - [list, 20, 9000]
          - [list, 600, 6]
          - [set, 128, 64]
          - [set, 512, 5]
          - [set, 600, 6]
          - [hash, 128, 64]
          - [hash, 600, 6]
          - [sorted set, 128, 64]
          - [sorted set, 600, 6]
          - [stream with a group, 300, 6]
        steps: &carries
          - &fill { use: $type, with: { n: $n, bytes: $bytes } }
          - $steps
          - { use: same $type, with: { key: $key } }

  # Filling and reading back take most of the time, so at this size one value goes through them all.
  - name: RENAME
    cases:
      - name: a $type of $n is renamed, copied, moved and restored whole
        each:
          - [type, n, count]
          - [list, 20000, LLEN]
          - [set, 20000, SCARD]
          - [hash, 20000, HLEN]
          - [sorted set, 20000, ZCARD]
          - [stream with a group, 5000, XLEN]
        steps:
          - { use: $type, with: { n: $n, bytes: 6 } }
          - each:
              - [steps, key]
              - [[RENAME key renamed: +OK], renamed]
              - [[RENAMENX renamed again: 1], again]
              - [[COPY again copy: 1], copy]
              - [[MOVE copy 1: 1, SELECT 1: +OK], copy]
              - [[{ DUMP copy: { any: bulk }, save: payload }, RESTORE restored 0 $payload: +OK], restored]
            steps:
              - $steps
              - $count $key: $n
          - { use: same $type, with: { key: restored } }

  - name: $command
    each:
      - [command, steps, key]
      - [SWAPDB, [SWAPDB 0 1: +OK, EXISTS key: 0, SELECT 1: +OK], key]
      - [DUMP, [{ DUMP key: { any: bulk }, save: payload }, RESTORE key 0 $payload REPLACE: +OK], key]
      - [EXPIRE, [EXPIRE key 100: 1, TTL key: { between: [90, 100] }], key]
    cases:
      - name: $command keeps all of a $type of $n times $bytes bytes
        each: &types { type: [string, list, set, hash, sorted set, stream], n: [150], bytes: [65] }
        steps: *carries

  - name: $command
    each:
      - [command, steps]
      - [TYPE, [TYPE key: { simple: hash }]]
      - [TTL, [&expire { EXPIREAT key 4102444800: 1 }, TTL key: { between: [1, 4102444800] }]]
      - [PTTL, [*expire, PTTL key: { between: [1, 4102444800000] }]]
      - [EXPIRETIME, [*expire, EXPIRETIME key: 4102444800]]
      - [PEXPIRETIME, [*expire, PEXPIRETIME key: 4102444800000]]
      - [PERSIST, [*expire, PERSIST key: 1, TTL key: -1]]
      - [EXPIREAT, [EXPIREAT key 1: 1, HLEN key: 0]]
      - [PEXPIREAT, [PEXPIREAT key 1: 1, HLEN key: 0]]
      - [MEMORY USAGE, [MEMORY USAGE key SAMPLES 0: { between: [1000, 100000000] }]]
    cases:
      - name: $command works on a hash of 513 fields
        steps:
          - { use: hash, with: { n: 513, bytes: 6 } }
          - $steps

  # Servers free a large value in the background, or leave its parts for later. None may show in the key's next value.
  - name: $command
    each:
      - [command, steps]
      - [DEL, [DEL key: 1]]
      - [UNLINK, [UNLINK key: 1]]
      - [PEXPIRE, [PEXPIRE key 1: 1, wait: 3ms]]
      - [SET, [SET key small: +OK, GETDEL key: small]]
    cases:
      - name: $command leaves nothing of a $type of $n times $bytes bytes
        each: *types
        steps:
          - *fill
          - $steps
          - { use: $type, with: { n: 3, bytes: $bytes } }
          - { use: same $type, with: { key: key } }

  - name: MIGRATE
    cases:
      - name: large values of each type reach the other server whole
        steps:
          - start: source
          - start: target
          - each: { type: [string, list, set, hash, sorted set, stream] }
            steps:
              - { use: $type, with: { n: 1000, bytes: 70 }, on: source }
              - { MIGRATE 127.0.0.1 $target.port key 0 5000 REPLACE: +OK, on: source }
              - { use: same $type, with: { key: key }, on: target }
