# Tracking with transactions, scripts, functions and the other ways in which a key is read or changed.
import: [groups.yml, ../tracking/groups.yml]

stages:
  - name: CLIENT TRACKING
    since: "7.0"
    protocols: [3]
    each: { way: [in a transaction, from a script, from a function, from a script in a transaction] }
    cases:
      - name: a read $way tracks its key
        steps:
          - use: track
          - use: send $way
            with: { line: STRLEN key, reply: 0 }
          - use: write noticed
      - name: with OPTIN, a read $way is not tracked by itself
        steps:
          - use: track
            with: { options: OPTIN }
          - use: send $way
            with: { line: STRLEN key, reply: 0 }
          - use: write unnoticed
      - name: a write $way reaches a client that tracks with $mode
        each: { mode: [OPTOUT, BCAST, NOLOOP, BCAST NOLOOP PREFIX k] }
        steps:
          - use: track
            with: { options: $mode }
          - GET key: null
          - use: send $way
            with: { line: INCR key, reply: 1 }
            on: writer
          - expect: { push: [invalidate, [key]] }
      - name: with $mode, a client's own write $way is invalidated after the whole reply
        each: { mode: [OPTOUT, BCAST] }
        steps:
          - use: track
            with: { options: $mode }
          - GET key: null
          - use: send $way
            with: { line: INCR key, reply: 1 }
          - expect: { push: [invalidate, [key]] }
      # With BCAST, Redis does tell a client of its scripts' writes.
      - name: NOLOOP leaves out a client's own write $way
        steps:
          - use: track
            with: { options: NOLOOP }
          - GET key: null
          - use: send $way
            with: { line: INCR key, reply: 1 }
          - PING: +PONG
      - name: a client's own $flush $way is invalidated after the whole reply
        each: { flush: [FLUSHDB, FLUSHALL] }
        steps:
          - use: track
          - GET key: null
          - use: send $way
            with: { line: $flush, reply: +OK }
          - expect: { push: [invalidate, null] }

  - name: CLIENT TRACKING
    since: "7.0"
    protocols: [3]
    cases:
      - name: a transaction that is $ended invalidates nothing
        each:
          - [ended, ending]
          - [discarded, [DISCARD: +OK]]
          - [aborted, [GET: -ERR, EXEC: -EXECABORT]]
        steps:
          - use: track
          - GET key: null
          - { pipeline: [MULTI: +OK, SET key 1: +QUEUED], on: writer }
          - { steps: $ending, on: writer }
          - PING: +PONG
          - use: write noticed
      - name: with OPTIN, CLIENT CACHING YES holds for all that $command reads
        each: [[command, code], [EVAL, $script], [EVALSHA_RO, $(sha1(script))], [FCALL, f]]
        vars: { script: "return redis.call('STRLEN', KEYS[1]) + redis.call('STRLEN', KEYS[2])" }
        steps:
          - use: load as script and function
          - use: track
            with: { options: OPTIN }
          - pipeline: [CLIENT CACHING YES: +OK, $command $code 2 first key: 0]
          - use: write noticed
      - name: a script that fails after a write still invalidates
        steps:
          - use: track
          - GET key: null
          - EVAL "redis.call('SET', KEYS[1], 1) error('boom')" 1 key: -ERR
            on: writer
          - expect: { push: [invalidate, [key]] }
      - name: a key that is read again after a write in the same transaction stays tracked
        steps:
          - use: track
          - GET key: null
          - pipeline: [MULTI: +OK, INCR key: +QUEUED, GET key: +QUEUED, EXEC: [1, "1"]]
          - expect: { push: [invalidate, [key]] }
          - use: write noticed
      - name: a broadcast gathers the keys of a transaction
        steps:
          - use: track
            with: { options: BCAST }
          - pipeline: [MULTI: +OK, INCR a: +QUEUED, INCR b: +QUEUED, INCR a: +QUEUED, EXEC: [1, 1, 2]]
            on: writer
          - expect: { push: [invalidate, { unordered: [a, b] }] }
      - name: with $mode, a key that expires is invalidated although the client set it
        each: { mode: [NOLOOP, BCAST NOLOOP] }
        steps:
          - use: track
            with: { options: $mode }
          - pipeline: [MULTI: +OK, SET key 1 PX 20: +QUEUED, STRLEN key: +QUEUED, EXEC: [+OK, 1]]
          - expect: { push: [invalidate, [key]] }
      - name: a message arrives after CLIENT REPLY OFF
        steps:
          - use: track
          - GET key: null
          - pipeline: [CLIENT REPLY OFF, SET key 1]
          - expect: { push: [invalidate, [key]] }
          - CLIENT REPLY ON: +OK
          - silence: 10ms
      - name: a message reaches a client that is blocked
        steps:
          - use: track
          - GET key: null
          - send: BLPOP list 0
          - wait: 20ms
          - use: write noticed
          - { RPUSH list a: 1, on: writer }
          - expect: [list, a]
      - name: a message reaches a client that is queueing
        steps:
          - use: track
          - GET key: null
          - MULTI: +OK
          - use: write noticed
          - EXEC: []
      - name: a message reaches a client that is subscribed
        steps:
          - use: track
          - GET key: null
          - SUBSCRIBE news: { push: [subscribe, news, 1] }
          - use: write noticed
      - name: a key that does not fit in the table is invalidated, after the reply
        disruptive: true
        steps:
          - CONFIG SET tracking-table-max-keys 1: +OK
          - use: track
          - pipeline: [MULTI: +OK, GET a: +QUEUED, GET b: +QUEUED, PING: +QUEUED, EXEC: [null, null, +PONG]]
          - expect: { push: [invalidate, [{ oneOf: [a, b] }]] }
          - { INFO stats: { info: { tracking_total_keys: 1 } }, on: other }
      - name: a key that does not fit in the table is invalidated when the table shrinks
        disruptive: true
        steps:
          - use: track
          - MGET a b: [null, null]
          - { CONFIG SET tracking-table-max-keys 1: +OK, on: writer }
          - expect: { push: [invalidate, [{ oneOf: [a, b] }]] }
