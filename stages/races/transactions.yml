# Transactions, WATCH, scripts and functions, with readers and writers.
tables:
  - &isolation No command of another client may run from its first command to its last, not even a read.
  - &rivals [INCRBY a 100, MSET b 7 a 8, GETDEL b, RENAME a b, MGET a b]
  - &transfer |-
    local amount = redis.call('GET', KEYS[1]) or 0
    redis.call('SET', KEYS[1], amount - 1)
    return redis.call('INCR', KEYS[2])
  - &balances "return {redis.call('GET', KEYS[1]), redis.call('GET', KEYS[2])}"

groups:
  load-nothing: [PING: +PONG]
  load-script:
    - SCRIPT LOAD $body: $(sha1(body))
  load-function:
    - let:
        library: |-
          #!lua name=races
          redis.register_function{function_name='run', flags={$flags}, callback=function(KEYS) $body end}
    - FUNCTION LOAD $library: races

stages:
  - name: EXEC
    primary_extension_slug: transactions
    cases:
      - name: a transaction comes wholly before or after $rival
        each: { rival: *rivals }
        steps:
          - race: { ann: [MULTI, DECR a, INCR b, GET a, EXEC], ben: $rival }
            keys: [a, b]
            given: MSET a 10 b 0
            hint: *isolation
      - name: transactions that take their keys in opposite orders take turns
        steps:
          - race:
              ann: [MULTI, APPEND a p, APPEND b p, EXEC]
              ben: [MULTI, APPEND b q, APPEND a q, EXEC]
              cy: [MULTI, GET a, GET b, EXEC]
            keys: [a, b]
            hint: Take the locks of all queued commands before the first runs, and always in one order.
      - name: transactions of four clients lose no update, and are never seen half done
        steps:
          - churn: [MULTI, INCR a, INCR b, EXEC]
            writers: 4
            reader: MGET a b
            keys: [a, b]
            rounds: 900
            hint: *isolation
      - name: $reader never sees into a transaction
        each:
          - [reader, given, queued]
          - [GET a, SET a 1, [MULTI, DEL a, INCR a, EXEC]]
          - [TTL a, SET a 1 EX 5000, [MULTI, SET a 1, EXPIRE a 5000, EXEC]]
          - [HGETALL a, HSET a p 1 q 1, [MULTI, HINCRBY a p 1, HINCRBY a q 1, EXEC]]
          - [LLEN a, RPUSH a p, [MULTI, RPUSH a q, LPOP a, EXEC]]
          - [SCARD a, SADD a p, [MULTI, SREM a p, SADD a p, EXEC]]
          - [ZRANGE a 0 -1, ZADD a 1 p 2 q, [MULTI, ZINCRBY a 2 p, ZINCRBY a 2 q, EXEC]]
          - [XLEN a, XADD a 1-* f p, [MULTI, XADD a 1-* f q, XTRIM a MAXLEN 1, EXEC]]
        steps:
          - churn: $queued
            reader: $reader
            keys: [a]
            given: $given
            hint: *isolation
      - name: a transaction that only reads sees one moment beside $commands.0
        each:
          - [read, given, commands]
          - [GET, MSET a 1 b 1, [MSET a 2 b 2, MSET a 1 b 1]]
          - [TYPE, SET a 1, [RENAME a b, RENAME b a]]
          - [LLEN, RPUSH a p q, [LMOVE a b LEFT LEFT, LMOVE b a LEFT LEFT]]
          - [SCARD, SADD a p q, [SMOVE a b p, SMOVE b a p]]
        steps:
          - churn: $commands
            reader: [MULTI, $read a, $read b, EXEC]
            keys: [a, b]
            given: $given
            hint: A transaction needs its locks, or one snapshot, even if it writes nothing.

  - name: WATCH
    primary_extension_slug: transactions
    cases:
      - name: EXEC aborts, or finds the key as it was, beside $rival
        each:
          - [given, read, rival]
          - [SET a 1, GET a, INCR a]
          - [SET a 1, GET a, DEL a]
          - [SET a 1, TTL a, EXPIRE a 5000]
          - [[], GET a, SETNX a 1]
          - [SET b 1, GET a, RENAME b a]
          - [SET a 1, GET a, MSET b 2 a 3]
          - [HSET a p 1, HGET a p, HINCRBY a p 1]
          - [RPUSH b p, LLEN a, LMOVE b a LEFT LEFT]
          - [SADD b p, SCARD a, SUNIONSTORE a b]
          - [ZADD a 1 p, ZCARD a, ZPOPMIN a]
          - [XADD a 1-1 f p, XLEN a, XADD a 1-2 f q]
          - [SET a 1, GET a, [MULTI, INCR a, INCR b, EXEC]]
        steps:
          - race: { ann: [WATCH a, $read, MULTI, $read, SET c done, EXEC], ben: $rival }
            keys: [a, b, c]
            given: $given
            hint: &watch Check the watched keys under the locks that EXEC runs with, and mark them under the writer's.
      - name: of two clients that check and set one key, both win only in turn
        steps:
          - race:
              ann: [WATCH a, GET a, MULTI, GETSET a p, EXEC]
              ben: [WATCH a, GET a, MULTI, GETSET a q, EXEC]
            keys: [a]
            hint: *watch
      - name: of two clients that each watch the key that the other writes, both win only in turn
        steps:
          - race:
              ann: [WATCH a, GET a, MULTI, GET a, SET b p, EXEC]
              ben: [WATCH b, GET b, MULTI, GET b, SET a q, EXEC]
            keys: [a, b]
            hint: EXEC must lock the keys that it watches, and not only those that it writes.

  - name: $command
    primary_extension_slug: scripting
    each:
      - [command, load, callee]
      - [EVAL, load-nothing, $body]
      - [EVALSHA, load-script, $(sha1(body))]
      - [FCALL, load-function, run]
    cases:
      - name: $command comes wholly before or after $rival
        each: { rival: *rivals }
        vars: { body: *transfer, flags: "" }
        steps:
          - use: $load
          - race: { ann: $command $callee 2 a b, ben: $rival }
            keys: [a, b]
            given: MSET a 10 b 0
            hint: *isolation
      - name: $command from four clients loses no update, and is never seen half done
        vars: { body: *transfer, flags: "" }
        steps:
          - use: $load
          - churn: $command $callee 2 a b
            writers: 4
            reader: MGET a b
            keys: [a, b]
            rounds: 900
            hint: *isolation

  - name: $command
    primary_extension_slug: scripting
    each:
      - [command, load, callee]
      - [EVAL, load-nothing, $body]
      - [EVAL_RO, load-nothing, $body]
      - [EVALSHA_RO, load-script, $(sha1(body))]
      - [FCALL_RO, load-function, run]
    cases:
      - name: $command that only reads sees one moment
        vars: { body: *balances, flags: "'no-writes'" }
        steps:
          - use: $load
          - churn: [MSET a 1 b 1, MSET a 2 b 2]
            reader: $command $callee 2 a b
            keys: [a, b]
            hint: *isolation

  - name: FUNCTION LOAD
    primary_extension_slug: scripting
    cases:
      - name: a library that is replaced is never seen half done
        vars:
          start: "#!lua name=races\nredis.register_function('run', function() return"
          one: $start 1 end)
          two: $start 2 end)
        steps:
          - churn: [FUNCTION LOAD REPLACE $two, FUNCTION LOAD REPLACE $one]
            reader: FCALL run 1 a
            keys: [a]
            given: FUNCTION LOAD REPLACE $one
            rounds: 120
            hint: Build the new library aside, and swap it in at once.
