# Many clients that count, push and pop must lose and repeat nothing.
stages:
  - name: $command
    primary_extension_slug: $group
    each:
      - [group, command, arguments, given]
      - [strings, INCR, a, []]
      - [strings, DECRBY, a 3, []]
      - [strings, INCRBYFLOAT, a 0.5, []]
      - [strings, APPEND, a p, []]
      - [strings, APPEND, a $long, []]
      - [bitmaps, BITFIELD, a INCRBY u16 0 1, []]
      - [hashes, HINCRBY, a p 1, []]
      - [hashes, HINCRBYFLOAT, a p 0.5, []]
      - [lists, LPUSH, a p, []]
      - [lists, RPUSH, a p q, []]
      - [lists, LINSERT, a AFTER p q, RPUSH a $members p]
      - [lists, LPOP, a, RPUSH a $members]
      - [lists, RPOP, a 2, RPUSH a $members]
      - [lists, LMOVE, a b LEFT RIGHT, RPUSH a $members]
      - [lists, RPOPLPUSH, a a, RPUSH a $members]
      - [lists, LMPOP, 2 b a LEFT, RPUSH a $members]
      - [sorted-sets, ZINCRBY, a 1 p, []]
      - [sorted-sets, ZPOPMIN, a, ZADD a $scored]
      - [sorted-sets, ZPOPMAX, a 2, ZADD a $scored]
      - [sorted-sets, ZUNIONSTORE, a 2 a b, ZADD b $scored]
      - [streams, XADD, a 1-* f p, []]
    cases:
      - name: $command $arguments from four clients loses and repeats nothing
        vars:
          long: { letters: 1000 }
          members: { words: 120 }
          scores: { integers: [120, 1, 999] }
          scored: $(zip(scores, members))
        steps:
          - churn: $command $arguments
            writers: 4
            keys: [a, b]
            given: $given
            rounds: 900
            hint: Hold the key's lock from the command's first read to its last write.

  - name: $command
    primary_extension_slug: $group
    each:
      - [group, command, take, put, given]
      - [strings, GETDEL, GETDEL a, APPEND a ITEM, []]
      - [lists, LPOP, LPOP a, RPUSH a ITEM, []]
      - [lists, RPOP, RPOP a 3, RPUSH a ITEM, []]
      - [sets, SPOP, SPOP a, SADD a ITEM, []]
      - [sorted-sets, ZPOPMIN, ZPOPMIN a, ZADD a 1 ITEM, []]
      - [streams, XREADGROUP, XREADGROUP GROUP g ann COUNT 1 STREAMS a >, XADD a * f ITEM, XGROUP CREATE a g 0 MKSTREAM]
      - [transactions, EXEC, [MULTI, HKEYS a, DEL a, EXEC], HSET a ITEM 1, []]
    cases:
      - name: consumers that poll with $command get each item of $put once
        steps:
          - queue: $put
            consumers: [$take, $take, $take]
            keys: [a]
            given: $given
            hint: Removing a key that has become empty must not race with a write that fills it.
