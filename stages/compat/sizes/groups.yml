# Servers change a collection's representation at 128 or 512 members, or when a member is longer than 64 bytes. They have
# buffers and pages of 1, 4, 8, 16, 64 and 128 KB. The tables of this folder take each command to both sides of these.
groups:
  # $all is n members of so many bytes, in order. Each ends in its five-digit number, so those of 5 bytes are integers.
  members:
    - let:
        name: $(repeat('m', bytes - 5))@
        numbers: $(sequence(10001, 10000 + n))
        all: $(expand(name, numbers))
        index: $(floor(n * 2 / 3))
        middle: $(at(all, index))
        last: $(at(all, -1))
        new: $(repeat('m', bytes - 5))99999

  # Each of these fills `key`, and the group after it checks a key for the same content.
  list:
    - { use: members, with: &size { n: $n, bytes: $bytes } }
    - RPUSH key $all: $n
  same list:
    - LRANGE $key 0 -1: $all

  set:
    - { use: members, with: *size }
    - SADD key $all: $n
  same set:
    - SMEMBERS $key: { unordered: $all }

  # A field's value is its number, and so is a member's score.
  hash:
    - { use: members, with: *size }
    - let: { pairs: "$(expand(list(name, '@'), numbers))" }
    - HSET key $pairs: $n
  same hash:
    - HGETALL $key: { inTwos: { unordered: $pairs } }

  sorted set:
    - { use: members, with: *size }
    - let: { pairs: "$(expand(list(name, '@'), numbers))" }
    - ZADD key $(expand(list('@', name), numbers)): $n
  same sorted set:
    - ZRANGE $key 0 -1 WITHSCORES: { inTwos: $pairs }

  stream:
    - { use: members, with: *size }
    - let:
        ids: $(expand('@-0', numbers))
        entries: $(expand(list('@-0', list('f', name)), numbers))
    - batch: $(expand(list('XADD', 'key', '@-0', 'f', name), numbers))
      replies: $ids
  same stream:
    - XRANGE $key - +: $entries

  # Alice has read every entry, and acknowledged none.
  stream with a group:
    - { use: stream, with: *size }
    - XGROUP CREATE key g 0: +OK
    - XREADGROUP GROUP g alice STREAMS key >: [[key, $entries]]
  same stream with a group:
    - XREADGROUP GROUP g alice STREAMS $key 0: [[$key, $entries]]

  string:
    - let: { value: { bytes: $(n * bytes) } }
    - SET key $value: +OK
  same string:
    - GET $key: $value

  # Filling takes most of a case's time, so the groups from here on try a table of `rows` on one filled key.

  # Rows of [line, reply].
  reads:
    with: { rows: [] }
    steps:
      - { $line: $reply, each: $rows }

  # Gives `key` a lifetime and the name `original`. Each row of the groups below gets a fresh copy of it as `key`.
  put aside:
    - EXPIRE key 1000: 1
    - RENAME key original: +OK

  # Rows of [line, reply, read, found]. The key keeps its lifetime.
  changes:
    with: { rows: [], left: { between: [900, 1000] } }
    steps:
      - each: $rows
        pipeline: [COPY original key REPLACE: 1, $line: $reply, $read: $found, TTL key: $left]

  # The same, but the key gets a new value, and so loses its lifetime.
  replacements:
    with: { rows: [] }
    steps:
      - { use: changes, with: { rows: $rows, left: -1 } }

  # Rows of [line, reply]. The key is gone afterwards.
  removals:
    with: { rows: [] }
    steps:
      - each: $rows
        pipeline: [COPY original key REPLACE: 1, $line: $reply, EXISTS key: 0]
