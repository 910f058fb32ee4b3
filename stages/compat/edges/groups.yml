# Each fills `key` with three items.
groups:
  a list:
    - RPUSH key a b c: 3

  a reversed list:
    - RPUSH key c b a: 3

  a set:
    - SADD key a b c: 3

  a hash:
    - HSET key a 1 b 2 c 3: 3

  a sorted set:
    - ZADD key 1 a 2 b 3 c: 3

  a reversed sorted set:
    - ZADD key 3 a 2 b 1 c: 3

  a sorted set of ties:
    - ZADD key 0 a 0 b 0 c: 3

  a string:
    - SET key abc: +OK

  an array:
    - ARSET key 0 a b c: 3

  a map:
    - GEOADD key 0 0 a 1 0 b 2 0 c: 3

  a stream:
    - XADD key $id f v: $id
      each: { id: [1-0, 2-0, 3-0] }

  a group:
    - use: a stream
    - XGROUP CREATE key g 0: +OK

  a busy group:
    - use: a group
    - XREADGROUP GROUP g alice STREAMS key >: [[key, [[1-0, [f, v]], [2-0, [f, v]], [3-0, [f, v]]]]]
