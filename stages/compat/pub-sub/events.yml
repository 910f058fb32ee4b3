# Which events each write announces. notifications.yml has the settings and the channels.
import: [groups.yml, ../transactions/groups.yml]

groups:
  listen to k:
    - CONFIG SET notify-keyspace-events KA: +OK
    - { SUBSCRIBE __keyspace@0__:k: [subscribe, __keyspace@0__:k, 1], on: listener }

stages:
  - name: Keyspace notifications
    cases:
      - name: $write announces what happens to k
        each:
          - [write, given, events]
          - [SET k v, strings, [set]]
          - [SET k v EX 100, strings, [set, expire]]
          - [SETEX k 100 v, strings, [set, expire]]
          - [MSET other v k v, strings, [set]]
          - [GETSET k v, strings, [set]]
          - [GETDEL k, strings, [del]]
          - [GETEX k EX 100, strings, [expire]]
          - [APPEND k v, strings, [append]]
          - [SETRANGE k 0 v, strings, [setrange]]
          - [INCR k, strings, [incrby]]
          - [DECRBY k 2, strings, [incrby]]
          - [INCRBYFLOAT k 0.5, strings, [incrbyfloat]]
          - [SETBIT k 0 1, strings, [setbit]]
          - [BITFIELD k SET u8 0 1, strings, [setbit]]
          - [BITOP NOT k other, strings, [set]]
          - [DEL k k, strings, [del]]
          - [UNLINK k, strings, [del]]
          - [PEXPIRE k 100000, strings, [expire]]
          - [RENAME k new, strings, [rename_from]]
          - [RENAME other k, strings, [rename_to]]
          - [COPY other k REPLACE, strings, [copy_to]]
          - [MOVE k 1, strings, [move_from]]
          - [PERSIST k, expiring strings, [persist]]
          - [GETEX k PERSIST, expiring strings, [persist]]
          - [SET k v KEEPTTL, expiring strings, [set]]
          - [LPUSH k a b, lists, [lpush]]
          - [RPUSHX k a, lists, [rpush]]
          - [LPOP k, lists, [lpop]]
          - [RPOP k 2, lists, [rpop, del]]
          - [BLPOP k 1, lists, [lpop]]
          - [LMPOP 1 k RIGHT, lists, [rpop]]
          - [LINSERT k BEFORE 1 a, lists, [linsert]]
          - [LSET k 0 a, lists, [lset]]
          - [LREM k 0 1, lists, [lrem]]
          - [LTRIM k 1 0, lists, [ltrim, del]]
          - [LMOVE other k LEFT RIGHT, lists, [rpush]]
          - [RPOPLPUSH k other, lists, [rpop]]
          - [SORT other STORE k, lists, [sortstore]]
          - [SORT new STORE k, lists, [del]]
          - [HSET k c 3 d 4, hashes, [hset]]
          - [HSETNX k c 3, hashes, [hset]]
          - [HINCRBY k a 1, hashes, [hincrby]]
          - [HINCRBYFLOAT k a 0.5, hashes, [hincrbyfloat]]
          - [HDEL k a b, hashes, [hdel, del]]
          - [SADD k c d, sets, [sadd]]
          - [SREM k a b, sets, [srem, del]]
          - [SPOP k, sets, [spop]]
          - [SPOP k 2, sets, [spop, del]]
          - [SMOVE k other a, sets, [srem]]
          - [SMOVE other k c, sets, [sadd]]
          - [SUNIONSTORE k other, sets, [sunionstore]]
          - [SINTERSTORE k other, sets, [sinterstore]]
          - [SDIFFSTORE k other, sets, [sdiffstore]]
          - [SINTERSTORE k new, sets, [del]]
          - [ZADD k 3 c 4 d, sorted sets, [zadd]]
          - [ZADD k INCR 1 a, sorted sets, [zincr]]
          - [ZINCRBY k 1 a, sorted sets, [zincr]]
          - [ZREM k a b, sorted sets, [zrem, del]]
          - [ZREMRANGEBYRANK k 0 0, sorted sets, [zremrangebyrank]]
          - [ZREMRANGEBYSCORE k 1 2, sorted sets, [zremrangebyscore, del]]
          - [ZREMRANGEBYLEX k - +, sorted sets, [zremrangebylex, del]]
          - [ZPOPMIN k, sorted sets, [zpopmin]]
          - [ZMPOP 1 k MAX COUNT 2, sorted sets, [zpopmax, del]]
          - [ZUNIONSTORE k 1 other, sorted sets, [zunionstore]]
          - [ZINTERSTORE k 1 other, sorted sets, [zinterstore]]
          - [ZDIFFSTORE k 1 other, sorted sets, [zdiffstore]]
          - [ZRANGESTORE k other 0 -1, sorted sets, [zrangestore]]
          - [ZRANGESTORE k other 5 9, sorted sets, [del]]
          - [GEOADD k 3 3 c, places, [zadd]]
          - [GEOSEARCHSTORE k other FROMMEMBER b BYRADIUS 1 km, places, [geosearchstore]]
          - [GEORADIUS other 2 2 1 km STORE k, places, [georadiusstore]]
          - [PFADD k b, counters, [pfadd]]
          - [PFMERGE k other, counters, [pfadd]]
          - [XADD k 2-0 f v, streams, [xadd]]
          - [XADD k MAXLEN 1 2-0 f v, streams, [xadd, xtrim]]
          - [XDEL k 1-0, streams, [xdel]]
          - [XTRIM k MAXLEN 0, streams, [xtrim]]
          - [XSETID k 5-0, streams, [xsetid]]
          - [XGROUP CREATE k g 0, streams, [xgroup-create]]
          - [XGROUP SETID k g 0, pending entries, [xgroup-setid]]
          - [XGROUP DESTROY k g, pending entries, [xgroup-destroy]]
          - [XGROUP CREATECONSUMER k g bob, pending entries, [xgroup-createconsumer]]
          - [XGROUP DELCONSUMER k g alice, pending entries, [xgroup-delconsumer]]
          - ["XREADGROUP GROUP g bob STREAMS k >", pending entries, [xgroup-createconsumer]]
        steps: &announces
          - use: $given
          - use: listen to k
          - $write: { any: reply }
            lenient: Only its effect is checked here.
          - expect: [message, __keyspace@0__:k, $event]
            on: listener
            each: { event: $events }
          - { use: nothing else arrives, on: listener }

      - name: $write announces what happens to the fields of k
        each:
          - [write, given, events]
          - [HEXPIRE k 100 FIELDS 2 a b, hashes, [hexpire]]
          - [HPEXPIREAT k 1 FIELDS 2 a b, hashes, [hdel, del]]
        steps: *announces

      - name: writes that leave $given as they are announce nothing
        each:
          - [given, writes]
          - [strings, [SET k v NX, SETNX k v, PERSIST k, EXPIRE k 100 XX, RENAMENX other k, GETEX k, COPY k new]]
          - [lists, [LREM k 0 9, LINSERT k BEFORE 9 a, LPOP k 0, LMOVE new k LEFT LEFT]]
          - [hashes, [HSETNX k a 5, HDEL k c]]
          - [sets, [SADD k a, SREM k c, SPOP k 0, SMOVE k other z]]
          - [sorted sets, [ZADD k 1 a, ZADD k GT 0 a, ZREM k c, ZREMRANGEBYSCORE k 5 9, ZPOPMIN k 0]]
          - [counters, [PFADD k a]]
          - [pending entries, [XDEL k 9-0, XTRIM k MAXLEN 5, XACK k g 1-0, XGROUP CREATECONSUMER k g alice]]
        steps:
          - use: $given
          - use: listen to k
          - $write: { any: reply }
            lenient: Only its effect is checked here.
            each: { write: $writes }
          - { use: nothing else arrives, on: listener }
