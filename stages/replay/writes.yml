# Writes whose effect no case of compat leaves behind.
stages:
  - name: MIGRATE
    primary_extension_slug: replay
    cases:
      - name: the keys that MIGRATE $arguments has moved are gone
        each: { arguments: [one 0 5000, '"" 0 5000 KEYS one two', one 0 5000 COPY] }
        steps:
          - start: source
          - start: target
          - MSET one 1 two 2: +OK
          - MIGRATE 127.0.0.1 $target.port $arguments: +OK

  - name: Expiry
    primary_extension_slug: replay
    cases:
      - name: $second starts afresh on a key that has expired $how
        each:
          - [first, second, how, look]
          - [SET key 1, INCR key, unseen, []]
          - [SET key 1, INCR key, under a read, [GET key: null]]
          - [SET key a, SETNX key b, unseen, []]
          - [SET key a, RPUSH key b, unseen, []]
          - [RPUSH key a, RPUSH key b, unseen, []]
          - [SADD key a, SADD key b, unseen, []]
          - [HSET key a 1, HINCRBY key a 1, unseen, []]
          - [ZADD key 1 a, ZINCRBY key 1 a, unseen, []]
          - [XADD key 9-9 f a, XADD key 1-1 f b, unseen, []]
        steps:
          - $first: &taken { any: reply }
          - PEXPIRE key 20: 1
          - wait: 30ms
          - steps: $look
          - $second: *taken
      # The replica and the restart run these commands when the first lifetime is over.
      - name: $command saves a key that is about to expire
        each: { command: [PERSIST key, EXPIRE key 1000, GETEX key PERSIST, SET key b XX] }
        steps:
          - SET key a PX 300: +OK
          - $command: *taken
          - wait: 320ms
      - name: $command before a key's expiry does not bring it back
        each: { command: [INCR key, APPEND key 2, SET key 2 KEEPTTL, RENAME key other, COPY key other] }
        steps:
          - SET key 1 PX 300: +OK
          - $command: *taken
          - wait: 320ms
      - name: a field that has expired starts afresh
        since: 7.4 or valkey-9.0
        steps:
          - HSET hash kept 1 gone 1: 2
          - HPEXPIRE hash 20 FIELDS 1 gone: [1]
          - wait: 30ms
          - HINCRBY hash gone 5: 5

  - name: EVAL
    primary_extension_slug: replay
    cases:
      - name: a script that stores $what has the same effect everywhere
        each:
          - [what, value]
          - [the time, "redis.call('TIME')[2]"]
          - [a random member, "redis.call('SRANDMEMBER', KEYS[2])"]
        steps:
          - SADD set a b c d e f g h i j k l m n o p q r s t u v w x y z: 26
          - send: [EVAL, "for i = 1, 8 do redis.call('RPUSH', KEYS[1], $value) end", 2, list, set]
            expect: null

  - name: XIDMPRECORD
    primary_extension_slug: replay
    since: 8.8
    cases:
      - name: a message that is too new to be forgotten is kept
        steps:
          - XADD s 4102444800000-0 f v: 4102444800000-0
          - XIDMPRECORD s p m 4102444800000-0: +OK
