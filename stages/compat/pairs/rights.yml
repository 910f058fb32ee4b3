# ACLs with scripts and patterns, and rights that change while a client is queued or subscribed.
import: [groups.yml, ../acl/groups.yml]

stages:
  - name: ACL SETUSER
    cases:
      - name: $runner cannot call $line with the rules $rules
        each:
          - [runner, rules, line]
          - [EVAL, ~key %R~a, SET a 1]
          - [EVAL, ~key %W~a, GET a]
          - [EVAL, ~key ~a, MSET a 1 b 1]
          - [EVAL, ~* &news, PUBLISH sport 1]
          - [EVAL, ~* -object|encoding, OBJECT ENCODING a]
          - [FCALL, ~key %R~a, SET a 1]
          - [FCALL, ~key ~a, MSET a 1 b 1]
          - [FCALL, ~* &news, SPUBLISH sport 1]
          - [FCALL, ~* -@string, SET a 1]
        steps:
          - use: log in
            with: { rules: +@all $rules }
          - use: run by $runner
            with: { lua: "return {redis.acl_check_cmd(unpack(ARGV))}", arguments: 1 key $line, reply: [null] }
            on: alice
          - use: run by $runner
            with: { lua: return redis.call(unpack(ARGV)), arguments: 1 key $line, reply: -ERR }
            on: alice
          - EXISTS a b: 0

      - name: a script runs with the rights of its caller, not of who loaded it
        vars: { script: "return redis.call('GET', 'secret')" }
        steps:
          - SET secret 1: +OK
          - SCRIPT LOAD $script: $(sha1(script))
          - use: run by FCALL
            with: { lua: $script, reply: "1" }
          - use: log in
            with: { rules: +@all ~a }
          - { EVALSHA $(sha1(script)) 0: -ERR, on: alice }
          - { FCALL f 0: -ERR, on: alice }
          - EVALSHA $(sha1(script)) 0: "1"

      - name: $sort $option needs the right to read every key
        since: "7.0"
        each: { sort: [SORT, SORT_RO], option: [BY secret*, GET secret*] }
        steps:
          - RPUSH list 1: 1
          - SET secret1 1: +OK
          - use: log in
            with: { rules: +@all ~list ~secret* }
          - { $sort list $option: -ERR, on: alice }
          - { $sort list BY nosort: ["1"], on: alice }
          - ACL SETUSER alice allkeys: +OK
          - { $sort list $option: ["1"], on: alice }

      - name: WATCH needs a right to each key
        steps:
          - use: log in
            with: { rules: +@all %R~a %W~b }
          - { WATCH a b c: -NOPERM, on: alice }
          - { WATCH a b: +OK, on: alice }

      - name: a shard channel is no key
        steps:
          - use: log in
            with: { rules: +@all ~a &b }
          - { SSUBSCRIBE a: -NOPERM, on: alice }
          - { SPUBLISH b 1: 0, on: alice }
          - { SSUBSCRIBE b: [ssubscribe, b, 1], on: alice }

      - name: a queued command that $change forbids is refused, and the others run
        each:
          - [change, line]
          - [resetchannels, PUBLISH news 1]
          - [-@scripting, "EVAL \"return redis.call('SET', KEYS[1], 1)\" 1 a"]
          - [-@hash, HSET a f 1]
        steps: &refused-at-exec
          - use: log in
            with: { rules: +@all ~a ~b &news (+set ~selected) }
          - pipeline: [MULTI: +OK, INCR b: +QUEUED, $line: +QUEUED, INCR b: +QUEUED]
            on: alice
          - ACL SETUSER alice $change: +OK
          - { EXEC: [1, -NOPERM, 2], on: alice }
          - EXISTS a selected: 0

      # Redis 8.8 runs them.
      - name: a queued command whose key $change forbids is refused, and the others run
        until: "8.0"
        each:
          - [change, line]
          - [resetkeys ~b, SET a 1]
          - [resetkeys ~b %R~a, SET a 1]
          - [resetkeys ~b %W~a, GET a]
          - [clearselectors, SET selected 1]
        steps: *refused-at-exec

      - name: a right that comes after a refusal does not save the transaction
        steps:
          - use: log in
            with: { rules: +@all }
          - { pipeline: [MULTI: +OK, SET a 1: -NOPERM], on: alice }
          - ACL SETUSER alice ~a: +OK
          - { EXEC: -EXECABORT, on: alice }
          - EXISTS a: 0

      - name: a refused EXEC discards the transaction
        steps:
          - use: log in
            with: { rules: +@all ~a }
          - { pipeline: [MULTI: +OK, SET a 1: +QUEUED], on: alice }
          - ACL SETUSER alice -exec: +OK
          - { EXEC: -EXECABORT, on: alice }
          - { GET a: null, on: alice }

      - name: a transaction that takes away its own right is held to that
        steps:
          - use: log in
            with: { rules: +@all ~a }
          - pipeline:
              - MULTI: +OK
              - INCR a: +QUEUED
              - ACL SETUSER alice -incr: +QUEUED
              - INCR a: +QUEUED
              - EXEC: [1, +OK, -NOPERM]
            on: alice

  - name: ACL SETUSER
    each:
      - [subscribe, publish, message]
      - [SUBSCRIBE, PUBLISH, [message, news, hello]]
      - [PSUBSCRIBE, PUBLISH, [pmessage, news, news, hello]]
      - [SSUBSCRIBE, SPUBLISH, [smessage, news, hello]]
    cases:
      - name: after $subscribe with $rules, $change closes the connection
        since: "7.0"
        each:
          - [rules, change]
          - [allchannels, resetchannels]
          - [allchannels, resetchannels &sport]
          - ["&news &sport", resetchannels &sport]
          - [(+@all &news), clearselectors]
          - ["&news", reset]
        steps:
          - use: log in
            with: { rules: +@all $rules }
          - { $subscribe news: ["$(lower(subscribe))", news, 1], on: alice }
          - ACL SETUSER alice $change: +OK
          - closed: alice
          - $publish news hello: 0
      - name: after $subscribe, $change leaves the subscription
        each: { change: [resetchannels &news, resetchannels (+@all &news), allchannels, nocommands, "off"] }
        steps:
          - use: log in
            with: { rules: +@all &news &sport }
          - { $subscribe news: ["$(lower(subscribe))", news, 1], on: alice }
          - ACL SETUSER alice $change: +OK
          - $publish news hello: 1
          - { expect: $message, on: alice }

  # Redis 7.0 takes such a rule, and crashes when it is shown.
  - name: ACL SETUSER
    since: "7.2"
    cases:
      - name: the key rule $rule, which gives no right, is refused
        each: { rule: ["%~a", "%~", "(%~a)"] }
        steps:
          - ACL SETUSER alice $rule: -ERR
          - ACL GETUSER alice: null

  - name: ACL DELUSER
    cases:
      - name: it closes a connection that has sent $line, and nothing of it stays
        each:
          - [line, reply]
          - [MULTI, +OK]
          - [WATCH key, +OK]
          - [SUBSCRIBE news, [subscribe, news, 1]]
          - [CLIENT TRACKING ON BCAST, +OK]
          - [MONITOR, +OK]
        steps:
          - use: log in
            with: { rules: +@all ~* &* }
          - { $line: $reply, on: alice }
          - ACL DELUSER alice: 1
          - closed: alice
          - SET key 1: +OK
          - PUBLISH news hello: 0
