# Blocking commands with rival consumers, timeouts and clients that hang up.
tables:
  - &list { group: lists, put: RPUSH a ITEM, poll: LPOP a, given: [] }
  - &ranking { group: sorted-sets, put: ZADD a 1 ITEM, poll: ZPOPMIN a, given: [] }
  - &stream
    group: streams
    put: XADD a * f ITEM
    poll: XREADGROUP GROUP g ben COUNT 1 STREAMS a >
    given: XGROUP CREATE a g 0 MKSTREAM
  - &wake Look for an item and join the waiting clients under one lock, which a write takes too.

stages:
  - name: $command
    primary_extension_slug: $data.group
    each:
      - [data, command, patient, hasty]
      - [*list, BLPOP, b a 0, b a 0.002]
      - [*list, BRPOP, a 0, a 0.002]
      - [*list, BLMPOP, 0 2 b a LEFT COUNT 2, 0.002 2 b a LEFT COUNT 2]
      - [*list, BLMOVE, a c LEFT RIGHT 0, a c LEFT RIGHT 0.002]
      - [*list, BRPOPLPUSH, a c 0, a c 0.002]
      - [*ranking, BZPOPMIN, b a 0, b a 0.002]
      - [*ranking, BZPOPMAX, a 0, a 0.002]
      - [*ranking, BZMPOP, 0 2 b a MIN COUNT 2, 0.002 2 b a MIN COUNT 2]
      - [*stream, XREADGROUP, GROUP g ann COUNT 1 BLOCK 0 STREAMS a >, GROUP g ann COUNT 1 BLOCK 2 STREAMS a >]
    cases:
      - name: each item reaches one consumer if $situation
        each:
          - [situation, consumers, rounds, hint]
          - [one blocks, [$command $patient], 300, *wake]
          - [three block, [$command $patient, $command $patient, $command $patient], 300, *wake]
          - - two block and another polls
            - [$command $patient, $command $patient, $data.poll]
            - 300
            - A client that is woken may find that its item has gone. It must then wait on.
          - - their timeouts keep running out
            - [$command $hasty, $command $hasty]
            - 140
            - A client either times out or is served. Decide that in one place, before the item is taken.
        steps:
          - queue: $data.put
            consumers: $consumers
            keys: [a, b, c]
            given: $data.given
            rounds: $rounds
            hint: $hint

  - name: $command
    primary_extension_slug: $group
    each:
      - [group, command, arguments, put, count]
      - [lists, BLPOP, a 0, RPUSH a p q r, LLEN a]
      - [lists, BRPOP, a 0, RPUSH a p q r, LLEN a]
      - [lists, BLMPOP, 0 1 a LEFT, RPUSH a p q r, LLEN a]
      - [sorted-sets, BZPOPMIN, a 0, ZADD a 1 p 2 q 3 r, ZCARD a]
      - [sorted-sets, BZPOPMAX, a 0, ZADD a 1 p 2 q 3 r, ZCARD a]
      - [sorted-sets, BZMPOP, 0 1 a MIN, ZADD a 1 p 2 q 3 r, ZCARD a]
    cases:
      - name: clients that block and hang up at once take nothing with them
        steps:
          - racing:
              - repeat: 20
                together: true
                steps:
                  - { send: $command $arguments, on: leaver$i }
                  - close: leaver$i
              - { send: $command $arguments, on: stayer }
              - wait: 50ms
              # A server that was held up during the pause needs a few turns to accept, read, and see the end.
              - repeat: 10
                steps: [PING: +PONG]
              - $put: 3
              - { expect: { any: array }, on: stayer }
              - $count: 2
            hint: Notice that a blocked client has gone, even if it went before it was blocked.

  - name: $command
    primary_extension_slug: lists
    each:
      - [command, arguments]
      - [BLMOVE, a b LEFT RIGHT 0]
      - [BRPOPLPUSH, a b 0]
    cases:
      - name: a client that hangs up as it is served leaves the item in one of the lists
        steps:
          - queue: RPUSH a ITEM
            consumers: [BLPOP b a 0]
            leaver: $command $arguments
            keys: [a, b]
            rounds: 200
            hint: The pop and the push are one step, whatever becomes of the client.

  - name: BLPOP
    primary_extension_slug: lists
    cases:
      - name: each item reaches one consumer if it comes by $way
        each:
          - [way, put]
          - [a transaction, [MULTI, RPUSH a ITEM, EXEC]]
          - [LMOVE, [RPUSH c ITEM, LMOVE c a LEFT RIGHT]]
          - [a script, "EVAL \"return redis.call('RPUSH', KEYS[1], ARGV[1])\" 1 a ITEM"]
        steps:
          - queue: $put
            consumers: [BLPOP a 0, BLPOP a 0]
            keys: [a, c]
            hint: *wake

  - name: XREAD
    primary_extension_slug: streams
    cases:
      - name: an entry that comes as XREAD begins to block reaches it
        steps:
          - racing:
              - repeat: 200
                steps:
                  - parallel:
                      - { send: XREAD BLOCK 0 STREAMS a $(i - 1)-1, expect: [[a, [[$(i)-1, [f, p]]]]], on: ann }
                      - { XADD a $(i)-1 f p: $(i)-1, on: ben }
            hint: *wake
