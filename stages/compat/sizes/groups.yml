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
