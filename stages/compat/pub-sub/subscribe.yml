import: groups.yml

stages:
  # The three kinds of subscription.
  - name: $command
    each: &kinds
      - [command, leave, publish, joined, left, message]
      - [SUBSCRIBE, UNSUBSCRIBE, PUBLISH, subscribe, unsubscribe, [message, a, hello]]
      - [PSUBSCRIBE, PUNSUBSCRIBE, PUBLISH, psubscribe, punsubscribe, [pmessage, a, a, hello]]
      - [SSUBSCRIBE, SUNSUBSCRIBE, SPUBLISH, ssubscribe, sunsubscribe, [smessage, a, hello]]
    cases:
      - name: each name is confirmed with the count so far
        protocols: [2, 3]
        steps:
          - $command a b a: { push: [$joined, a, 1] }
          - expect: { push: [$joined, b, 2] }
          - expect: { push: [$joined, a, 2] }
          - $command c: { push: [$joined, c, 3] }
      - name: subscribing twice delivers once
        protocols: [2, 3]
        steps:
          - $command a: { push: [$joined, a, 1] }
          - $command a: { push: [$joined, a, 1] }
          - { $publish a hello: 1, on: publisher }
          - expect: { push: $message }
          - use: nothing else arrives
      - name: each connection has its own count
        steps:
          - $command a: [$joined, a, 1]
          - { $command b: [$joined, b, 1], on: other }
      - name: names are binary safe
        steps:
          - $command "": [$joined, "", 1]
          - $command "a\x00\r\n": [$joined, "a\0\r\n", 2]
          - { $publish a hello: 0, on: publisher }
      - name: in RESP2 other commands are refused, and the subscription lasts
        steps:
          - $command a: [$joined, a, 1]
          - $line: -ERR Can't execute...
            each: { line: [GET k, SET k v, ECHO x, $publish a x, PUBSUB NUMPAT, MULTI, SELECT 1] }
          - { $publish a hello: 1, on: publisher }
          - expect: $message
      - name: in RESP2 PING answers with an array
        steps:
          - $command a: [$joined, a, 1]
          - PING: [pong, ""]
          - PING hello: [pong, hello]
      - name: in RESP3 other commands run as usual
        protocols: [3]
        steps:
          - $command a: { push: [$joined, a, 1] }
          - SET k v: +OK
          - PING hello: hello
          - { $publish a hello: 1, on: publisher }
          - expect: { push: $message }
          - GET k: v
      - name: RESET ends the subscription without a confirmation
        steps:
          - $command a: [$joined, a, 1]
          - RESET: +RESET
          - $publish a hello: 0
      - name: QUIT ends the subscription
        steps:
          - { $command a: [$joined, a, 1], on: other }
          - { QUIT: +OK, on: other }
          - closed: other
          - { $publish a hello: 0, eventually: 2s }
      - name: a closed connection is no subscriber
        steps:
          - { $command a: [$joined, a, 1], on: other }
          - close: other
          - { $publish a hello: 0, eventually: 2s }
      - name: a subscription belongs to no database and outlasts FLUSHALL
        steps:
          - $command a: [$joined, a, 1]
          - { pipeline: [SELECT 1: +OK, FLUSHALL: +OK, $publish a hello: 1], on: publisher }
          - expect: $message

  - name: $leave
    each: *kinds
    cases:
      - name: each name is confirmed with the count left, subscribed or not
        protocols: [2, 3]
        steps:
          - $command a: { push: [$joined, a, 1] }
          - $command b: { push: [$joined, b, 2] }
          - $leave none b b: { push: [$left, none, 2] }
          - expect: { push: [$left, b, 1] }
          - expect: { push: [$left, b, 1] }
      - name: only the named subscription ends
        steps:
          - $command a: [$joined, a, 1]
          - $command b: [$joined, b, 2]
          - $leave b: [$left, b, 1]
          - { $publish b hello: 0, on: publisher }
          - { $publish a hello: 1, on: publisher }
          - expect: $message
      - name: with no subscriptions it confirms the name, or null
        protocols: [2, 3]
        steps:
          - $leave: { push: [$left, null, 0] }
          - $leave a: { push: [$left, a, 0] }
          - PING: +PONG
      - name: without names it leaves all, and commands run again
        steps:
          - $command a: [$joined, a, 1]
          - $command b: [$joined, b, 2]
          - $leave: [$left, { oneOf: [a, b] }, 1]
            save: first
          - expect: [$left, { allOf: [{ oneOf: [a, b] }, { not: $first.1 }] }, 0]
          - $publish a hello: 0
      - name: other subscribers stay
        steps:
          - { $command a: [$joined, a, 1], on: other }
          - $command a: [$joined, a, 1]
          - $leave a: [$left, a, 0]
          - $publish a hello: 1
          - { expect: $message, on: other }

  - name: PSUBSCRIBE
    cases:
      - name: channels and patterns share one count
        steps:
          - SUBSCRIBE a: [subscribe, a, 1]
          - PSUBSCRIBE a: [psubscribe, a, 2]
          - SUBSCRIBE b: [subscribe, b, 3]
      - name: the pattern $pattern matches $hit but not $miss
        each:
          - [pattern, hit, miss]
          - [news.*, news., news]
          - ["*.art", a.b.art, a.arts]
          - [a*b*c, abxbc, acb]
          - [h?llo, hallo, hllo]
          - ["h[ae]llo", hello, hillo]
          - ["h[^e]llo", hallo, hello]
          - ["h[a-c]llo", hbllo, h-llo]
          - ["h[c-a]llo", hbllo, hdllo]
          - ['a\*', a*, ab]
          - ['[\]]', "]", '\']
          - [a.c, a.c, abc]
          - [News, News, news]
        steps:
          - { send: [PSUBSCRIBE, $pattern], expect: [psubscribe, { bulk: $pattern }, 1] }
          - { send: [PUBLISH, $miss, hello], expect: 0, on: publisher }
          - { send: [PUBLISH, $hit, hello], expect: 1, on: publisher }
          - expect: [pmessage, { bulk: $pattern }, { bulk: $hit }, hello]
      - name: a star matches any bytes
        steps:
          - PSUBSCRIBE a*z: [psubscribe, a*z, 1]
          - { PUBLISH "a/\x00\nz" hello: 1, on: publisher }
          - expect: [pmessage, a*z, "a/\0\nz", hello]

  - name: SSUBSCRIBE
    cases:
      - name: shard channels have a count of their own
        steps:
          - SUBSCRIBE a: [subscribe, a, 1]
          - SSUBSCRIBE a: [ssubscribe, a, 1]
          - PSUBSCRIBE a: [psubscribe, a, 2]

  - name: $command
    each:
      - [command, left, other, joined, count, publish]
      - [UNSUBSCRIBE, unsubscribe, PSUBSCRIBE, psubscribe, 1, PUBLISH]
      - [UNSUBSCRIBE, unsubscribe, SSUBSCRIBE, ssubscribe, 0, SPUBLISH]
      - [PUNSUBSCRIBE, punsubscribe, SUBSCRIBE, subscribe, 1, PUBLISH]
      - [SUNSUBSCRIBE, sunsubscribe, SUBSCRIBE, subscribe, 0, PUBLISH]
    cases:
      - name: a subscription made by $other stays
        steps:
          - $other a: [$joined, a, 1]
          - $command a: [$left, a, $count]
          - $command: [$left, null, $count]
          - { $publish a hello: 1, on: publisher }
          - expect: { contains: [a, hello] }

  - name: PUNSUBSCRIBE
    cases:
      - name: its argument is a pattern's name, and is not matched
        steps:
          - PSUBSCRIBE news.*: [psubscribe, news.*, 1]
          - PUNSUBSCRIBE *: [punsubscribe, "*", 1]
          - PUNSUBSCRIBE news.art: [punsubscribe, news.art, 1]
          - PUNSUBSCRIBE news.*: [punsubscribe, news.*, 0]

  - name: SUBSCRIBE
    cases:
      - name: a channel's name is not a pattern
        steps:
          - SUBSCRIBE a*: [subscribe, a*, 1]
          - { PUBLISH ab hello: 0, on: publisher }
      - name: it can be queued, and holds after EXEC
        steps:
          - MULTI: +OK
          - SUBSCRIBE a: +QUEUED
          - EXEC: [[subscribe, a, 1]]
          - { PUBLISH a hello: 1, on: publisher }
          - expect: [message, a, hello]
