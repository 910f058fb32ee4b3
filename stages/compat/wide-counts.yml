# Counts, limits and ranks are 64-bit integers. A server that reads one into 32 bits refuses it, or takes it for 0.
# Each row asks for far more than there is, and so gets the one element.
stages:
  - name: $command
    each:
      - [command, argument, setup, line, reply]
      - [LMPOP, count, RPUSH key a, 1 key LEFT COUNT $n, [key, [a]]]
      - [BLMPOP, count, RPUSH key a, 1 1 key LEFT COUNT $n, [key, [a]]]
      - [LPOS, count, RPUSH key a, key a COUNT $n, [0]]
      - [LPOS, length to search, RPUSH key a, key a MAXLEN $n, 0]
      - [LREM, count, RPUSH key a, key $n a, 1]
      - [SPOP, count, SADD key a, key $n, [a]]
      - [SRANDMEMBER, count, SADD key a, key $n, [a]]
      - [SINTERCARD, limit, SADD key a, 1 key LIMIT $n, 1]
      - [HRANDFIELD, count, HSET key a 1, key $n, [a]]
      - [SORT, limit, RPUSH key 1, key LIMIT 0 $n, ["1"]]
      - [SORT_RO, limit, RPUSH key 1, key LIMIT 0 $n, ["1"]]
      - [ZMPOP, count, ZADD key 1 a, 1 key MIN COUNT $n, [key, { length: 1 }]]
      - [BZMPOP, count, ZADD key 1 a, 1 1 key MIN COUNT $n, [key, { length: 1 }]]
      - [ZRANDMEMBER, count, ZADD key 1 a, key $n, [a]]
      - [ZINTERCARD, limit, ZADD key 1 a, 1 key LIMIT $n, 1]
      - [ZRANGESTORE, last rank, ZADD key 1 a, other key 0 $n, 1]
      - [ZRANGEBYLEX, limit, ZADD key 1 a, key - + LIMIT 0 $n, [a]]
      - [ZREVRANGEBYLEX, limit, ZADD key 1 a, key + - LIMIT 0 $n, [a]]
      - [SCAN, count, SET key a, 0 COUNT $n, [{ any: bulk }, [key]]]
      - [SSCAN, count, SADD key a, key 0 COUNT $n, [{ any: bulk }, [a]]]
      - [HSCAN, count, HSET key a b, key 0 COUNT $n, [{ any: bulk }, [a, b]]]
      - [ZSCAN, count, ZADD key 1 a, key 0 COUNT $n, [{ any: bulk }, [a, "1"]]]
      - [XRANGE, count, XADD key 1-1 f v, key - + COUNT $n, [[1-1, [f, v]]]]
      - [XREVRANGE, count, XADD key 1-1 f v, key + - COUNT $n, [[1-1, [f, v]]]]
      - [XREAD, count, XADD key 1-1 f v, COUNT $n STREAMS key 0, [[key, [[1-1, [f, v]]]]]]
      - [GEOSEARCH, count, GEOADD key 1 1 a, key FROMMEMBER a BYRADIUS 1 km COUNT $n, [a]]
    cases:
      - name: a $argument of $n is taken in full
        each: { n: [2147483648, 4294967296] }
        steps:
          - $setup: { any: reply }
            lenient: It only sets the scene.
          - $command $line: $reply
