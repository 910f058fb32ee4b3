groups:
  # Each of these makes `k` and `other` keys of one type.
  strings:
    - SET k 10: +OK
    - SET other 20: +OK
  expiring strings:
    - SET k 10 EX 100: +OK
    - SET other 20 EX 100: +OK
  lists:
    - RPUSH k 1 2: 2
    - RPUSH other 3: 1
  hashes:
    - HSET k a 1 b 2: 2
    - HSET other c 3: 1
  sets:
    - SADD k a b: 2
    - SADD other b c: 2
  sorted sets:
    - ZADD k 1 a 2 b: 2
    - ZADD other 2 b 3 c: 2
  places:
    - GEOADD k 1 1 a: 1
    - GEOADD other 2 2 b: 1
  counters:
    - PFADD k a: 1
    - PFADD other b: 1
  streams:
    - XADD k 1-0 f v: 1-0
    - XADD other 1-0 f v: 1-0
  pending entries:
    - XADD k 1-0 f v: 1-0
    - XADD k 2-0 f v: 2-0
    - XGROUP CREATE k g 0: +OK
    - XREADGROUP GROUP g alice COUNT 1 STREAMS k >: { length: 1 }

  the transaction runs:
    - MULTI: +OK
    - PING: +QUEUED
    - EXEC: [+PONG]

  # Either null will do, lest one wrong byte fail every command. A case of WATCH demands the null array.
  the transaction is aborted:
    - MULTI: +OK
    - PING: +QUEUED
    - EXEC: { oneOf: [{ nil: array }, null] }
