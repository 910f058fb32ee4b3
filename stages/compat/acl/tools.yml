import: groups.yml

stages:
  - name: ACL CAT
    cases:
      - name: without an argument it lists the categories
        protocols: [2, 3]
        steps:
          - ACL CAT:
              contains:
                [keyspace, read, write, set, sortedset, list, hash, string, bitmap, hyperloglog, geo, stream, pubsub,
                admin, fast, slow, blocking, dangerous, connection, transaction, scripting]
      - name: the category $category holds $member, and not $stranger
        each:
          - [category, member, stranger]
          - [string, get, hget]
          - [READ, get, set]
          - [write, set, get]
          - [blocking, blpop, lpop]
          - [dangerous, flushall, del]
          - [admin, config|set, config|help]
        steps:
          - ACL CAT $category: { allOf: [{ contains: [$member] }, { not: { contains: [$stranger] } }] }
      - name: an unknown category is an error
        steps:
          - ACL CAT nosuch: -ERR Unknown category 'nosuch'

  - name: ACL GENPASS
    cases:
      - name: a password is 256 random bits in hex
        steps:
          - ACL GENPASS: { matches: "^[0-9a-f]{64}$" }
            save: first
          - ACL GENPASS: { allOf: [any: bulk, not: $first] }
      - name: a number of bits is rounded up to whole digits
        steps:
          - ACL GENPASS $bits: { matches: "^[0-9a-f]{$digits}$" }
            each: [[bits, digits], [1, 1], [4, 1], [5, 2], [4096, 1024]]
      - name: the bits must be from 1 to 4096
        steps:
          - ACL GENPASS $bits: -ERR ACL GENPASS argument must be the number of bits for the output password...
            each: { bits: [0, -1, 4097] }
          - ACL GENPASS many: -ERR value is not an integer or out of range

  - name: ACL LOG
    cases:
      - name: a failed login is logged, until RESET
        protocols: [2, 3]
        steps:
          - ACL LOG RESET: +OK
          - AUTH nobody secret: -WRONGPASS
          - ACL LOG:
              - fields:
                  count: 1
                  reason: auth
                  context: toplevel
                  object: AUTH
                  username: nobody
                  age-seconds: { near: [0, 60] }
                  client-info: { matches: "^id=" }
          - ACL LOG RESET: +OK
          - ACL LOG: []
      - name: refusals are listed newest first, and repeats are counted
        steps:
          - ACL LOG RESET: +OK
          - use: log in
            with: { rules: +get +publish }
          - $line: -NOPERM
            on: alice
            each: { line: [PING, GET a, GET a, PUBLISH news 1] }
          - ACL LOG:
              - fields: { reason: channel, object: news, count: 1, username: alice }
              - fields: { reason: key, object: a, count: 2 }
              - fields: { reason: command, object: ping, count: 1 }
          - ACL LOG 1: [{ fields: { reason: channel } }]
          - ACL LOG 0: []
      - name: the context tells a transaction from a script
        steps:
          - ACL LOG RESET: +OK
          - use: log in
            with: { rules: +eval +multi }
          - steps:
              - EVAL "return redis.call('PING')" 0: { any: error }
              - MULTI: +OK
              - PING: -NOPERM
            on: alice
          - ACL LOG: [{ fields: { context: multi } }, { fields: { context: { oneOf: [lua, script] } } }]
      - name: the count must be an integer
        steps:
          - ACL LOG many: -ERR value is not an integer or out of range
