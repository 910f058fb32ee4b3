# Each kind of ACL rule in each place where rules stand, and for each way in which a command is checked. Then the log.
import: [groups.yml, ../acl/groups.yml]

tables:
  # Every allowed command answers 0.
  - &rules
    - [rules, allowed, denied]
    - [~* +exists, EXISTS a, STRLEN a]
    - [allkeys +@string -strlen +strlen -append, STRLEN a, APPEND a 1]
    - [~* allcommands -@write +del, DEL a, UNLINK a]
    - [~* +@read -@hash, LLEN a, HLEN a]
    - [~* +llen nocommands +hlen, HLEN a, LLEN a]
    - [+pubsub|numpat, PUBSUB NUMPAT, PUBSUB CHANNELS]
    - [+pubsub -pubsub|channels, PUBSUB NUMPAT, PUBSUB CHANNELS]
    - ["+@all ~x ~a[0-9]*", EXISTS x a1b, EXISTS x a1b ab]
    - [+@all ~* resetkeys ~b, EXISTS b, EXISTS a]
    - [+@all %R~a*, GETBIT ab 0, DEL ab]
    - [+@all %W~a*, DEL ab, GETBIT ab 0]
    - [+@all %RW~a %R~b, SMOVE a a m, SMOVE b a m]
    - [+@all %R~* %W~b, SUNIONSTORE b a, SUNIONSTORE a b]
    - [+@all &x &news.*, PUBLISH news.a 1, PUBLISH news 1]
    - [+@all allchannels resetchannels &a?, SPUBLISH ab 1, SPUBLISH a 1]

  - &categories
    - [category, member, stranger]
    - [keyspace, TTL a, GET a]
    - [read, XLEN a, PING]
    - [write, GETDEL a, GET a]
    - [set, SCARD a, ZCARD a]
    - [sortedset, ZCARD a, GEOPOS a]
    - [list, LLEN a, HLEN a]
    - [hash, HLEN a, SCARD a]
    - [string, STRLEN a, BITCOUNT a]
    - [bitmap, BITCOUNT a, STRLEN a]
    - [hyperloglog, PFCOUNT a, STRLEN a]
    - [geo, GEOPOS a, ZCARD a]
    - [stream, XLEN a, LLEN a]
    - [pubsub, PUBSUB NUMPAT, PING]
    - [admin, SLOWLOG LEN, KEYS a]
    - [fast, HLEN a, HKEYS a]
    - [slow, HKEYS a, HLEN a]
    - [blocking, XREAD STREAMS a 0, XLEN a]
    - [dangerous, KEYS a, SCAN 0]
    - [connection, ECHO a, TIME]
    - [transaction, UNWATCH, PING]
    - [scripting, SCRIPT EXISTS a, PING]

stages:
  - name: ACL SETUSER
    since: "7.0"
    cases:
      - name: each kind of rule holds $where, for a call, a queued call, a script and DRYRUN
        each:
          - [where, opening, closing]
          - [among a user's own, "", ""]
          - [in a second selector, (+time) (, )]
        vars: { script: "return redis.pcall(unpack(ARGV))" }
        steps:
          - use: log in
          - each: *rules
            steps:
              - pipeline:
                  - ACL SETUSER alice reset on nopass $opening$rules$closing (+multi +exec +eval): +OK
                  - ACL DRYRUN alice $allowed: +OK
                  - ACL DRYRUN alice $denied: { any: bulk }
              - on: alice
                pipeline:
                  - $allowed: 0
                  - $denied: -NOPERM
                  - EVAL $script 0 $denied: -ERR
                  - MULTI: +OK
                  - $allowed: +QUEUED
                  - $denied: -NOPERM
                  - EXEC: -EXECABORT
      - name: each category can be added and taken away
        steps:
          - use: log in
            with: { rules: ~* +acl }
          - on: alice
            each: *categories
            lenient: Only the right is checked here.
            pipeline:
              - ACL SETUSER alice -@all +@$category +acl|setuser: +OK
              - $member: { any: reply }
              - $stranger: -NOPERM
              - ACL SETUSER alice +@all -@$category +acl|setuser: +OK
              - $member: -NOPERM
              - $stranger: { any: reply }
      - name: later calls add to a user's rules, and a faulty one changes nothing
        protocols: [3]
        steps:
          - ACL SETUSER alice on >one +get ~a &a (+set ~s &s): +OK
          - ACL SETUSER alice >two %W~b &b (+del %R~t): +OK
          - ACL SETUSER alice off resetpass resetkeys resetchannels clearselectors +del (nosuch): -ERR
          - ACL GETUSER alice:
              fields:
                flags: { set: { contains: ["on"] } }
                passwords: { unordered: [$(sha256('one')), $(sha256('two'))] }
                commands: "-@all +get"
                keys: ~a %W~b
                channels: "&a &b"
                selectors:
                  - fields: { commands: "-@all +set", keys: ~s, channels: "&s" }
                  - fields: { commands: "-@all +del", keys: "%R~t", channels: "" }
          - ACL LIST: { contains: [{ matches: '^user alice on .* ~a %W~b .*&a &b .*\+get \(~s .*&s .*\+set\) \(%R~t .*\+del\)$' }] }
      - name: a read right and a write right to one pattern add up
        steps:
          - use: log in
            with: { rules: +@all %R~a }
          - ACL SETUSER alice %W~a: +OK
          - { INCR a: 1, on: alice }
      - name: a selector's channels limit each kind of subscription
        protocols: [3]
        steps:
          - use: log in
            with: { rules: (+@all &a* &b) }
          - on: alice
            pipeline: [$command b c: -NOPERM, $command $name: { push: ["$(lower(command))", $name, $count] }]
            each: &subscriptions [[command, name, count], [SUBSCRIBE, ab, 1], [PSUBSCRIBE, a*, 2], [SSUBSCRIBE, ab, 1]]
          - { PSUBSCRIBE ab*: -NOPERM, on: alice }
          - pipeline: [ACL DRYRUN alice $command $name: +OK, ACL DRYRUN alice $command b c: { bulk: { contains: ["'c' channel"] } }]
            each: *subscriptions
          - pipeline: [PUBLISH b 1: 0, SPUBLISH b 1: 0]

  - name: ACL LOG
    since: "7.0"
    cases:
      - name: each reason is logged with its object, in the context $context
        protocols: [3]
        each:
          - [context, shown, before, after]
          - [of a plain call, toplevel, [PING: +PONG], [PING: +PONG]]
          - [of a transaction, multi, [MULTI: +OK], [DISCARD: +OK]]
        steps:
          - use: log in
            with: &limited { rules: +@all -get -object|encoding ~a %R~b }
          - ACL LOG RESET: +OK
          - on: alice
            steps: [pipeline: $before, pipeline: [GET a: -NOPERM, OBJECT ENCODING a: -NOPERM, DEL a b: -NOPERM, SPUBLISH c 1: -NOPERM], pipeline: $after]
          - ACL LOG: &entries
              - fields: { reason: channel, object: c, context: $shown, username: alice, count: 1 }
              - fields: { reason: key, object: b, context: $shown, username: alice, count: 1 }
              - fields: { reason: command, object: object|encoding, context: $shown, username: alice, count: 1 }
              - fields: { reason: command, object: get, context: $shown, username: alice, count: 1 }
      - name: each reason is logged with its object, in the context of $runner
        each:
          - [runner, shown]
          - [EVAL, &lua { oneOf: [lua, script] }]
          - [FCALL, *lua]
        steps:
          - use: log in
            with: *limited
          - ACL LOG RESET: +OK
          - use: run by $runner
            with: { lua: "redis.pcall('GET', 'a') redis.pcall('OBJECT', 'ENCODING', 'a') redis.pcall('DEL', 'a', 'b') redis.pcall('SPUBLISH', 'c', 1)" }
            on: alice
          - ACL LOG: *entries
      - name: only like refusals are counted together, and DRYRUN is not logged
        steps:
          - use: log in
            with: { rules: +get +multi }
          - ACL LOG RESET: +OK
          - { pipeline: [GET a: -NOPERM, GET b: -NOPERM, GET a: -NOPERM, MULTI: +OK, GET a: -NOPERM], on: alice }
          - { $login: -WRONGPASS, each: { login: [AUTH bob x, HELLO 2 AUTH carol x] } }
          - ACL DRYRUN alice PING: { any: bulk }
          - ACL LOG:
              - fields: { reason: auth, username: carol, count: 1 }
              - fields: { reason: auth, username: bob, count: 1 }
              - fields: { object: a, context: multi, count: 1 }
              - fields: { object: a, context: toplevel, count: 2 }
              - fields: { object: b, context: toplevel, count: 1 }
