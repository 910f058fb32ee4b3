# Each command that reads, while a writer makes a change and takes it back, over and over. A large value makes commands slow:
# `extra` draws what it has beyond the small one, as `$more`. So does naming keys or members more than once.
tables:
  - &key
    name: the key
    group: keys
    given: SET a 1$more EXAT 4200000000
    changes:
      - [change, commands, extra]
      - [is deleted and set, [DEL a, SET a 1 EXAT 4200000000], ""]
      - [is replaced, [RENAME a b, RPUSH a p, RENAME b a], ""]
      - [is large and replaced, [SET a 2$more, SET a 1$more EXAT 4200000000], { letters: 4000 }]
  - &keys
    name: the keys
    group: keys
    given: MSET a 1$more b 22
    changes:
      - [change, commands, extra]
      - [are deleted and set, [DEL a b, MSET a 1 b 22], ""]
      - [are renamed, [RENAME a c, RENAME b a, RENAME c b], ""]
      - [are large and deleted, [DEL a b, MSET a 1$more b 22], { letters: 4000 }]
  - &strings
    name: the strings
    group: strings
    given: MSET a 12$more b 23
    changes:
      - [change, commands, extra]
      - [are overwritten, [MSET a 345 b 456, MSET a 12 b 23], ""]
      - [are deleted and set, [DEL a b, MSET a 12 b 23], ""]
      - [are large and overwritten, [MSET a 345$more b 456, MSET a 12$more b 23], { letters: 500 }]
  - &string
    name: the string
    group: strings
    given: SET a 12$more
    changes: &string-changes
      - [change, commands, extra]
      - [grows and shrinks, [APPEND a 345, SET a 12], ""]
      - [is deleted and set, [DEL a, SET a 12], ""]
      - [is large and overwritten, [SET a zzz$more, SET a 12$more], { letters: 4000 }]
  - &bitmap
    name: the string
    group: bitmaps
    given: SET a 12$more
    changes: *string-changes
  - &hash
    name: the hash
    group: hashes
    given: HSET a p 1 $(zip(more, more)) q 22
    changes:
      - [change, commands, extra]
      - [loses and gains fields, [HDEL a p q, HSET a p 333 r 1, HDEL a r, HSET a p 1 q 22], []]
      - [is deleted and set, [DEL a, HSET a p 1 q 22], []]
      - [is large and changes, [HDEL a p q, HSET a p 1 q 22], { words: 150 }]
  - &list
    name: the list
    group: lists
    given: RPUSH a p q $more r
    changes:
      - [change, commands, extra]
      - [is popped and pushed at its head, [LPOP a, LPUSH a p], []]
      - [is popped and pushed at its tail, [RPOP a 2, RPUSH a q r], []]
      - [changes in the middle, [LREM a 1 q, LINSERT a AFTER p q], []]
      - [is deleted and pushed, [DEL a, RPUSH a p q r], []]
      - [is large and rotates, [LMOVE a a LEFT RIGHT, LPOP a, RPUSH a q], { words: 150 }]
  - &set
    name: the set
    group: sets
    given: SADD a p $more q r
    changes:
      - [change, commands, extra]
      - [loses and gains members, [SREM a p q, SADD a p q], []]
      - [is deleted and filled, [DEL a, SADD a p q r], []]
      - [is large and changes, [SREM a p q, SADD a p q], { words: 150 }]
  - &sets
    name: the sets
    group: sets
    given: [SADD a p $more q, SADD b q r]
    changes:
      - [change, commands, extra]
      - [pass a member back and forth, [SMOVE a b p, SMOVE b a p], []]
      - [lose and gain members, [SREM a q, SREM b q, SADD b p, SREM b p, SADD b q, SADD a q], []]
      - [are large and pass members, [SMOVE a b p, SADD a r, SREM a r, SMOVE b a p], { words: 150 }]
  - &ranking
    name: the set
    group: sorted-sets
    given: ZADD a 1 p 2 q 3 r $(zip(scores, more))
    changes:
      - [change, commands, extra]
      - [loses and gains members, [ZREM a p q, ZADD a 1 p 2 q], []]
      - [changes its order, [ZADD a 5 p 4 q, ZADD a 1 p 2 q], []]
      - [is large and changes, [ZREM a p q, ZADD a 9999 p 2 q, ZADD a 1 p], { words: 150 }]
  - &index
    name: the set
    group: sorted-sets
    given: ZADD a 0 p 0 q 0 r
    changes:
      - [change, commands, extra]
      - [loses and gains members, [ZREM a p q, ZADD a 0 p 0 q], []]
      - [is deleted and filled, [DEL a, ZADD a 0 p 0 q 0 r], []]
  - &rankings
    name: the sets
    group: sorted-sets
    given: ["ZADD a 1 p 2 q $(zip(scores, more))", ZADD b 3 q 4 r]
    changes:
      - [change, commands, extra]
      - [are deleted and filled, [DEL a b, ZADD b 3 q 4 r 5 p, ZREM b p, ZADD a 1 p 2 q], []]
      - [are large and change, [ZREM a p, ZADD b 5 p, ZREM b p q, ZADD a 1 p, ZADD b 3 q], { words: 150 }]
  - &array
    name: the array
    group: arrays
    given: ARSET a 0 1 2 3
    changes:
      - [change, commands, extra]
      - [changes, [ARDEL a 0 2, ARINSERT a 4, ARSEEK a 0, ARSET a 0 1 2 3], []]
      - [is deleted and set, [DEL a, ARINSERT a 1 2 3], []]
  - &counters
    name: the counters
    group: hyperloglog
    given: [PFADD a p q, PFADD b r]
    changes:
      - [change, commands, extra]
      - [are deleted and filled, [DEL a b, PFADD a p q, PFADD b r, PFCOUNT a, PFCOUNT b], []]
  - &places
    name: the set
    group: geo
    given: GEOADD a 10 50 p 10.1 50 q
    changes:
      - [change, commands, extra]
      - [has places that move, [GEOADD a 10.5 50.5 p 10.3 50.5 q, GEOADD a 10 50 p 10.1 50 q], []]
      - [is deleted and filled, [DEL a, GEOADD a 10 50 p 10.1 50 q], []]
  - &stream
    name: the stream
    group: streams
    given: [XADD a 1-* f p, XADD a 1-* f q]
    changes:
      - [change, commands, extra]
      - [grows and is trimmed, [XADD a 1-* f p, XADD a 1-* f q, XTRIM a MAXLEN 2], []]
      - [is deleted and filled, [DEL a, XADD a 1-* f p, XADD a 1-* f q], []]
  - &group
    name: the group
    group: streams
    given: XGROUP CREATE a g 0 MKSTREAM
    changes:
      - [change, commands, extra]
      - - has entries read and given up
        - [XADD a MAXLEN 2 1-* f p, XREADGROUP GROUP g ann STREAMS a >, XGROUP DELCONSUMER a g ann]
        - []

stages:
  - name: $command
    primary_extension_slug: $data.group
    each:
      - [data, command, arguments]
      - [*key, TYPE, a]
      - [*key, TTL, a]
      - [*key, PTTL, a]
      - [*key, EXPIRETIME, a]
      - [*key, PEXPIRETIME, a]
      - [*keys, EXISTS, a b a b a b]
      - [*keys, TOUCH, a b a b a b]
      - [*keys, KEYS, "*"]
      - [*strings, MGET, a b a b]
      - [*strings, LCS, a b]
      - [*string, GET, a]
      - [*string, STRLEN, a]
      - [*string, GETRANGE, a 1 -2]
      - [*string, SUBSTR, a 1 -1]
      - [*string, DUMP, a]
      - [*bitmap, GETBIT, a 18]
      - [*bitmap, BITCOUNT, a]
      - [*bitmap, BITPOS, a 1 -1]
      - [*bitmap, BITFIELD_RO, a GET u8 0 GET u8 16]
      - [*hash, HGET, a p]
      - [*hash, HMGET, a p q p q]
      - [*hash, HEXISTS, a p]
      - [*hash, HSTRLEN, a p]
      - [*hash, HLEN, a]
      - [*hash, HKEYS, a]
      - [*hash, HVALS, a]
      - [*hash, HGETALL, a]
      - [*hash, HRANDFIELD, a 999]
      - [*list, LINDEX, a 0]
      - [*list, LINDEX, a -1]
      - [*list, LLEN, a]
      - [*list, LRANGE, a 0 -1]
      - [*list, LPOS, a r]
      - [*list, SORT_RO, a ALPHA]
      - [*set, SISMEMBER, a p]
      - [*set, SMISMEMBER, a p r q r p q]
      - [*set, SCARD, a]
      - [*set, SMEMBERS, a]
      - [*set, SRANDMEMBER, a 999]
      - [*sets, SUNION, a b]
      - [*sets, SINTER, a b]
      - [*sets, SDIFF, a b]
      - [*sets, SINTERCARD, 2 a b]
      - [*ranking, ZSCORE, a p]
      - [*ranking, ZMSCORE, a p q p q]
      - [*ranking, ZCARD, a]
      - [*ranking, ZCOUNT, a 0 3]
      - [*ranking, ZRANK, a r]
      - [*ranking, ZREVRANK, a p]
      - [*ranking, ZRANGE, a 0 -1 WITHSCORES]
      - [*ranking, ZREVRANGE, a -3 -1]
      - [*ranking, ZRANGEBYSCORE, a 0 9 WITHSCORES]
      - [*ranking, ZREVRANGEBYSCORE, a 9 0]
      - [*ranking, ZRANDMEMBER, a 999]
      - [*index, ZLEXCOUNT, a - +]
      - [*index, ZRANGEBYLEX, a - +]
      - [*index, ZREVRANGEBYLEX, a + -]
      - [*rankings, ZUNION, 2 a b WITHSCORES]
      - [*rankings, ZINTER, 2 a b WITHSCORES]
      - [*rankings, ZDIFF, 2 a b]
      - [*rankings, ZINTERCARD, 2 a b]
      - [*counters, PFCOUNT, a b]
      - [*places, GEOPOS, a p q]
      - [*places, GEOHASH, a p q]
      - [*places, GEODIST, a p q]
      - [*places, GEOSEARCH, a FROMMEMBER p BYRADIUS 20 km ASC WITHDIST]
      - [*places, GEORADIUS_RO, a 10 50 99 km ASC WITHDIST]
      - [*places, GEORADIUSBYMEMBER_RO, a p 20 km ASC WITHDIST]
      - [*stream, XLEN, a]
      - [*stream, XRANGE, a - +]
      - [*stream, XREVRANGE, a + - COUNT 2]
      - [*stream, XREAD, STREAMS a a 0 0]
      - [*stream, XINFO STREAM, a]
      - [*group, XPENDING, a g]
      - [*group, XINFO GROUPS, a]
      - [*hash, HEXPIRETIME, a FIELDS 2 p q]
      - [*hash, HPEXPIRETIME, a FIELDS 2 p q]
      - [*string, DIGEST, a]
      - [*array, ARGET, a 0]
      - [*array, ARMGET, a 0 2]
      - [*array, ARGETRANGE, a 0 2]
      - [*array, ARSCAN, a 0 9]
      - [*array, ARLEN, a]
      - [*array, ARCOUNT, a]
      - [*array, ARNEXT, a]
      - [*array, ARLASTITEMS, a 2]
      - [*array, AROP, a 0 9 SUM]
      - [*array, ARGREP, a 0 9 RE .]
    cases:
      - name: $command $arguments sees one moment while $data.name $change
        each: $data.changes
        vars: { more: $extra, scores: { integers: [$(length(more)), 10, 999] } }
        steps:
          - churn: $commands
            reader: $command $arguments
            keys: [a, b, c]
            given: $data.given
            hint: Read all that a command needs under one lock, or from one snapshot.
