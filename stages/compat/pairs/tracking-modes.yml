# Each mode of tracking, with and without NOLOOP, on each route that a message can take.
import: [groups.yml, ../tracking/groups.yml]

groups:
  # Each route leaves in $redirect the words that choose it.
  the client itself:
    - HELLO 3: { any: map }
    - let: { redirect: [] }
  a RESP3 connection:
    # Redis writes the null of a flush in the protocol of the client that tracks.
    - { HELLO 3: { any: map }, on: $client, each: { client: [client, listener] } }
    - use: meet listener
    - let: { redirect: [REDIRECT, $id] }
  a RESP2 subscriber:
    - use: meet listener
    - { SUBSCRIBE __redis__:invalidate: [subscribe, "__redis__:invalidate", 1], on: listener }
    - let: { redirect: [REDIRECT, $id] }

  the client itself hears:
    with: { keys: null }
    steps:
      - expect: { push: [invalidate, $keys] }
  a RESP3 connection hears:
    with: { keys: null }
    steps:
      - { expect: { push: [invalidate, $keys] }, on: listener }
  a RESP2 subscriber hears:
    with: { keys: null }
    steps:
      - { expect: [message, "__redis__:invalidate", $keys], on: listener }

tables:
  # `read` tracks `key`, and `skip` leaves `other` untracked.
  - &modes
    - [mode, read, skip]
    - [NOLOOP, [EXISTS key: { any: integer }], [PING: +PONG]]
    - [OPTIN, [CLIENT CACHING YES: +OK, EXISTS key: { any: integer }], [EXISTS other: 0]]
    - [OPTOUT, [EXISTS key: { any: integer }], [CLIENT CACHING NO: +OK, EXISTS other: 0]]
    - [BCAST PREFIX a PREFIX ke, [PING: +PONG], [EXISTS other: 0]]

stages:
  - name: CLIENT TRACKING
    since: "7.0"
    each: { route: [the client itself, a RESP3 connection, a RESP2 subscriber] }
    cases:
      - name: with $mode, $route hears of writes and flushes, and of nothing else
        each: *modes
        steps:
          - use: $route
          - CLIENT TRACKING ON $mode $redirect: +OK
          - pipeline: $skip
          - { SET other 1: +OK, on: writer }
          - each:
              - [change, keys]
              - [[MULTI: +OK, SET key 1: +QUEUED, EXEC: [+OK]], [key]]
              - [[FLUSHDB ASYNC: +OK], null]
              - [["EVAL \"return redis.call('INCR', KEYS[1])\" 1 key": 1], [key]]
              - [[FLUSHALL: +OK], null]
            steps:
              - pipeline: $read
              - { pipeline: $change, on: writer }
              - { use: $route hears, with: { keys: $keys } }
      # A message about the own write would come before the null.
      - name: with $mode and NOLOOP, $route hears of others' writes alone
        each: &others
          - [mode, read]
          - [OPTIN, [CLIENT CACHING YES: +OK, EXISTS key: { any: integer }]]
          - [OPTOUT, [EXISTS key: { any: integer }]]
          - [BCAST PREFIX ke, [PING: +PONG]]
        steps:
          - use: $route
          - CLIENT TRACKING ON NOLOOP $redirect $mode: +OK
          - pipeline: $read
          - SET key 1: +OK
          - pipeline: $read
          - { SET key 2: +OK, on: writer }
          - { use: $route hears, with: { keys: [key] } }
          - { FLUSHDB: +OK, on: writer }
          - { use: $route hears, with: { keys: null } }
      # The transaction's write is told first. Its read then tracks the key for the expiry.
      - name: with $mode, $route hears of an own write, and of an expiry
        each:
          - [mode, wish]
          - [OPTIN, [CLIENT CACHING YES: +OK]]
          - [OPTOUT, [PING: +PONG]]
        steps:
          - use: $route
          - CLIENT TRACKING ON $redirect $mode: +OK
          - pipeline: $wish
          - pipeline: [MULTI: +OK, EXISTS key: +QUEUED, SET key 1 PX 1: +QUEUED, TYPE key: +QUEUED, EXEC: [0, +OK, { any: simple }]]
          - { use: $route hears, with: { keys: [key] } }
          - { use: $route hears, with: { keys: [key] } }
      - name: with BCAST, $route hears of an own write, and of an expiry
        steps:
          - use: $route
          - { SET key 1 PX 100: +OK, mark: set }
          - { CLIENT TRACKING ON $redirect BCAST PREFIX k: +OK, before: set + 80ms }
          - { use: $route hears, with: { keys: [key] } }
          - SET key 1: +OK
          - { use: $route hears, with: { keys: [key] } }

  - name: CLIENT TRACKING
    since: "7.0"
    cases:
      - name: a client in RESP$version can redirect to $route
        each: [[version, route], [2, a RESP3 connection], [3, a RESP2 subscriber]]
        steps:
          - use: $route
          - pipeline: [HELLO $version: { any: reply }, CLIENT TRACKING ON $redirect: +OK, GET key: null]
            lenient: HELLO only sets the scene.
          - use: write unnoticed
          - { use: $route hears, with: { keys: [key] } }

  - name: CLIENT TRACKING
    since: "7.0"
    protocols: [3]
    cases:
      - name: after $ending, nothing is told, and nothing of $mode is kept
        each: { ending: [CLIENT TRACKING OFF, RESET], mode: [OPTIN NOLOOP, BCAST PREFIX k] }
        steps:
          - use: meet listener
          - CLIENT TRACKING ON $mode REDIRECT $id: +OK
          - pipeline: [$ending: { any: simple }, HELLO 3: { any: map }]
          - { pipeline: [SET key 1: +OK, FLUSHALL: +OK], on: writer }
          - { PING: +PONG, on: listener }
          - pipeline: [CLIENT TRACKING ON: +OK, GET key: null, SET key 1: +OK]
          - expect: { push: [invalidate, [key]] }
      - name: a second call changes REDIRECT and NOLOOP, and keeps the tracked keys
        steps:
          - use: meet listener
          - pipeline: [CLIENT TRACKING ON NOLOOP: +OK, GET key: null, CLIENT TRACKING ON REDIRECT $id: +OK, SET key 1: +OK]
          - { expect: { push: [invalidate, [key]] }, on: listener }
          - PING: +PONG
      - name: a client in another database than 0 is told
        each: { mode: [OPTOUT, BCAST] }
        steps:
          - pipeline: [CLIENT TRACKING ON $mode: +OK, GET key: null, SELECT 2: +OK]
          - use: write noticed

  - name: CLIENT CACHING
    since: "7.0"
    protocols: [3]
    cases:
      - name: with OPTOUT, NO holds for a read $way, and no longer
        each: { way: [in a transaction, from a script] }
        steps:
          - pipeline: [CLIENT TRACKING ON OPTOUT: +OK, CLIENT CACHING NO: +OK]
          - { use: send $way, with: { line: STRLEN key, reply: 0 } }
          - GET next: null
          - use: write unnoticed
          - { use: write noticed, with: { key: next } }
      - name: with OPTIN, YES is spent by $line
        each: [[line, reply], [PING, +PONG], [SET other 1, +OK], [MGET a b, [null, null]]]
        steps:
          - pipeline: [CLIENT TRACKING ON OPTIN: +OK, CLIENT CACHING YES: +OK, $line: $reply, GET key: null]
          - use: write unnoticed

  - name: CLIENT TRACKINGINFO
    cases:
      - name: it and CLIENT GETREDIR show the REDIRECT beside each mode
        protocols: [2, 3]
        steps:
          - use: meet listener
          - pipeline:
              - CLIENT TRACKING ON $options REDIRECT $id: +OK
              - CLIENT GETREDIR: { integer: $id }
              - CLIENT TRACKINGINFO: { map: { flags: { set: $flags }, redirect: { integer: $id }, prefixes: $prefixes } }
              - CLIENT TRACKING OFF: +OK
              - CLIENT TRACKINGINFO: { map: { flags: { set: ["off"] }, redirect: -1, prefixes: [] } }
            each:
              - [options, flags, prefixes]
              - [OPTIN NOLOOP, ["on", optin, noloop], []]
              - [OPTOUT, ["on", optout], []]
              - [NOLOOP PREFIX a BCAST, ["on", bcast, noloop], [a]]
      - name: it shows a pending NO, and a REDIRECT that is gone
        protocols: [3]
        steps:
          - use: meet listener
          - pipeline: [CLIENT TRACKING ON OPTOUT REDIRECT $id: +OK, GET key: null, CLIENT KILL ID $id: 1]
          - use: write
          - expect: { push: [tracking-redir-broken, { integer: $id }] }
          - CLIENT CACHING NO: +OK
          - CLIENT TRACKINGINFO: { fields: { flags: { set: ["on", optout, caching-no, broken_redirect] } } }
