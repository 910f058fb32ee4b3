import: groups.yml

stages:
  - name: CLIENT TRACKING
    protocols: [3]
    cases:
      - name: a key that was read is invalidated once, until it is read again
        steps:
          - use: track
          - GET key: null
          - use: write noticed
          - use: write unnoticed
          - GET key: changed
          - use: write noticed
      - name: a key that was not read since tracking began is not invalidated
        steps:
          - GET unread: null
          - use: track
          - use: write unnoticed
            with: { key: unread }
      - name: a write does not track its key
        steps:
          - use: track
          - INCR counter: 1
          - use: write unnoticed
            with: { key: counter }
      - name: $read tracks its key
        each:
          read: [EXISTS key, TTL key, TYPE key, STRLEN key, MGET a key, HGETALL key, LRANGE key 0 -1, SUNION a key,
            ZSCORE key a, XLEN key, "EVAL_RO \"return redis.call('GET', KEYS[1])\" 1 key"]
        steps:
          - use: track
          - $read: { any: reply }
            lenient: Only its effect is checked here.
          - use: write noticed
      - name: $change invalidates the key
        each:
          - [setup, change]
          - [SET key 1, DEL key]
          - [SET key 1, INCR key]
          - [SET key 1, EXPIRE key 100]
          - [SET key 1 EX 100, PERSIST key]
          - [SET key 1, RENAME key other]
          - [SET other 1, RENAME other key]
          - [SET other 1, COPY other key]
          - [SET key 1, MOVE key 1]
          - [RPUSH key a, LPOP key]
          - [HSET key a 1, HSET key b 2]
          - [SADD other a, SUNIONSTORE key other]
          - [ZADD key 1 a, ZINCRBY key 1 a]
          - [PING, XADD key * a 1]
          - [PING, "EVAL \"return redis.call('INCR', KEYS[1])\" 1 key"]
        steps:
          - $setup: { any: reply }
            lenient: It only sets the scene.
          - use: track
          - EXISTS key: { any: integer }
          - $change: { any: reply }
            lenient: Only its effect is checked here.
            on: writer
          - expect: { push: [invalidate, [key]] }
      - name: $change changes nothing, and invalidates nothing
        each: { change: [SET key 1 NX, SADD key a, SREM key b, PERSIST key] }
        steps:
          - SADD key a: 1
          - use: track
          - EXISTS key: 1
          - $change: { any: reply }
            lenient: Only its effect is checked here.
            on: writer
          - PING: +PONG
      - name: a key that expires is invalidated
        steps:
          - use: track
          - pipeline: [MULTI: +OK, SET key 1 PX 10: +QUEUED, GET key: +QUEUED, EXEC: [+OK, "1"]]
          - expect: { push: [invalidate, [key]] }
      - name: $flush invalidates everything, with null
        each: { flush: [FLUSHALL, FLUSHDB] }
        steps:
          - use: track
          - GET key: null
          - $flush: +OK
            on: writer
          - expect: { push: [invalidate, null] }
      - name: a key is tracked by its name, whatever the database
        steps:
          - use: track
          - GET key: null
          - SELECT 1: +OK
            on: writer
          - use: write noticed
      - name: every reader is told
        steps:
          - steps: [use: track, GET key: null]
            on: $reader
            each: { reader: [client, other] }
          - use: write noticed
          - expect: { push: [invalidate, [key]] }
            on: other
      - name: a client's own write is invalidated after its reply
        steps:
          - use: track
          - GET key: null
          - SET key 1: +OK
          - expect: { push: [invalidate, [key]] }
      - name: a message does not break into the reply of a transaction
        steps:
          - use: track
          - GET key: null
          - pipeline: [MULTI: +OK, INCR key: +QUEUED, PING: +QUEUED, EXEC: [1, +PONG]]
          - expect: { push: [invalidate, [key]] }
      - name: NOLOOP leaves out a client's own writes
        steps:
          - use: track
            with: { options: NOLOOP }
          - GET key: null
          - SET key 1: +OK
          - GET key: "1"
          - use: write noticed
      - name: OFF ends the messages
        steps:
          - use: track
          - GET key: null
          - CLIENT TRACKING off: +OK
          - use: write unnoticed
      - name: BCAST tells of every write, without a read
        steps:
          - use: track
            with: { options: BCAST }
          - use: write noticed
          - use: write noticed
      - name: PREFIX limits a broadcast, and a later call adds to it
        steps:
          - use: track
            with: { options: BCAST PREFIX a. }
          - use: track
            with: { options: BCAST PREFIX b. }
          - use: write
            with: { key: c.1 }
          - use: write noticed
            with: { key: $key }
            each: { key: [a.1, b.] }
      - name: a broadcast gathers the keys of one command
        steps:
          - use: track
            with: { options: BCAST }
          - MSET a 1 b 2 a 3: +OK
            on: writer
          - expect: { push: [invalidate, { unordered: [a, b] }] }
      - name: NOLOOP holds for a broadcast too
        steps:
          - use: track
            with: { options: BCAST NOLOOP }
          - SET own 1: +OK
          - use: write noticed
      - name: REDIRECT sends the messages to another connection
        steps:
          - use: meet listener
          - use: track
            with: { options: REDIRECT $id }
          - GET key: null
          - use: write unnoticed
          - expect: { push: [invalidate, [key]] }
            on: listener
      - name: a client is told when the connection of its REDIRECT is gone
        steps:
          - use: meet listener
          - use: track
            with: { options: REDIRECT $id }
          - GET key: null
          - QUIT: +OK
            on: listener
          - closed: listener
          - use: write
          - expect: { push: [tracking-redir-broken, { integer: $id }] }

  - name: CLIENT TRACKING
    cases:
      - name: in RESP2, REDIRECT reaches a subscriber of __redis__:invalidate
        steps:
          - use: meet listener
          - SUBSCRIBE __redis__:invalidate: [subscribe, "__redis__:invalidate", 1]
            on: listener
          - use: track
            with: { options: REDIRECT $id }
          - GET key: null
          - use: write
          - expect: [message, "__redis__:invalidate", [key]]
            on: listener
      - name: in RESP2, REDIRECT tells of $what
        each:
          - [what, options, line, keys]
          - [a flush, "", FLUSHALL, null]
          - [a broadcast, BCAST, SET key 1, [key]]
        steps:
          - use: meet listener
          - { SUBSCRIBE __redis__:invalidate: [subscribe, "__redis__:invalidate", 1], on: listener }
          - use: track
            with: { options: REDIRECT $id $options }
          - GET key: null
          - { $line: +OK, on: writer }
          - { expect: [message, "__redis__:invalidate", $keys], on: listener }
      - name: in RESP2, nothing is sent without REDIRECT
        steps:
          - use: track
          - GET key: null
          - use: write unnoticed
