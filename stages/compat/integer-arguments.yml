# Integer arguments of the commands on every type.
# Parsers that are more generous than Redis's accept one of these spellings.
stages:
  - name: $command
    each:
      - [command, argument, setup, line]
      - [EXPIRE, lifetime, SET key 1, key $bad]
      - [PEXPIRE, lifetime, SET key 1, key $bad]
      - [EXPIREAT, time, SET key 1, key $bad]
      - [PEXPIREAT, time, SET key 1, key $bad]
      - [MOVE, database, SET key 1, key $bad]
      - [COPY, database, SET key 1, key other DB $bad]
      - [SCAN, count, SET key 1, 0 COUNT $bad]
      - [SORT, limit, RPUSH key 1, key LIMIT 0 $bad]
      - [RESTORE, lifetime, SET key 1, other $bad payload]
      - [WAIT, number of replicas, SET key 1, $bad 1]
      - [SET, lifetime, SET key 1, key 2 EX $bad]
      - [SETEX, lifetime, SET key 1, key $bad 2]
      - [PSETEX, lifetime, SET key 1, key $bad 2]
      - [GETEX, lifetime, SET key 1, key PX $bad]
      - [INCRBY, amount, SET key 1, key $bad]
      - [DECRBY, amount, SET key 1, key $bad]
      - [GETRANGE, start, SET key 1, key $bad 1]
      - [GETRANGE, end, SET key 1, key 0 $bad]
      - [SETRANGE, offset, SET key 1, key $bad x]
      - [LCS, shortest match, SET key 1, key key IDX MINMATCHLEN $bad]
      - [BITCOUNT, end, SET key 1, key 0 $bad]
      - [BITPOS, start, SET key 1, key 1 $bad]
      - [BITFIELD, value, SET key 1, key SET u8 0 $bad]
      - [HINCRBY, amount, HSET key a 1, key a $bad]
      - [HRANDFIELD, count, HSET key a 1, key $bad]
      - [HSCAN, count, HSET key a 1, key 0 COUNT $bad]
      - [LINDEX, index, RPUSH key a, key $bad]
      - [LSET, index, RPUSH key a, key $bad x]
      - [LRANGE, start, RPUSH key a, key $bad 1]
      - [LRANGE, end, RPUSH key a, key 0 $bad]
      - [LTRIM, end, RPUSH key a, key 0 $bad]
      - [LREM, count, RPUSH key a, key $bad a]
      - [LPOS, rank, RPUSH key a, key a RANK $bad]
      - [SRANDMEMBER, count, SADD key a, key $bad]
      - [SSCAN, count, SADD key a, key 0 COUNT $bad]
      - [ZRANGE, last rank, ZADD key 1 a, key 0 $bad]
      - [ZREVRANGE, last rank, ZADD key 1 a, key 0 $bad]
      - [ZREMRANGEBYRANK, last rank, ZADD key 1 a, key 0 $bad]
      - [ZRANGEBYSCORE, limit, ZADD key 1 a, key 0 1 LIMIT 0 $bad]
      - [ZRANDMEMBER, count, ZADD key 1 a, key $bad]
      - [ZSCAN, count, ZADD key 1 a, key 0 COUNT $bad]
      - [XRANGE, count, XADD key 1-1 f v, key - + COUNT $bad]
      - [XREAD, count, XADD key 1-1 f v, COUNT $bad STREAMS key 0]
      - [XTRIM, length, XADD key 1-1 f v, key MAXLEN $bad]
      - [GEOSEARCH, count, GEOADD key 1 1 a, key FROMMEMBER a BYRADIUS 1 km COUNT $bad]
    cases:
      - name: the $argument must be a plain 64-bit integer
        steps:
          - $setup: { any: reply }
            lenient: It only sets the scene.
          - $command $line: -ERR value is not an integer or out of range
            each: { bad: [abc, '""', 1.5, 1x, '" 1"', "+1", "01", 9223372036854775808] }
