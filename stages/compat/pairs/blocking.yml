# Every command that waits for a key, with expiry, rivals, extreme timeouts, scripts, ACLs and those who watch the key.
import: [groups.yml, ../acl/groups.yml]

tables:
  # `$command $before TIMEOUT $after` waits for `key`, and gives `served` once `$add key $item` has run.
  - &pops
    - [command, before, after, add, item, served]
    - &list-pop [BLPOP, key, "", RPUSH, a, [key, a]]
    - [BRPOP, key, "", RPUSH, a, [key, a]]
    - [BLMPOP, "", 1 key LEFT COUNT 2, RPUSH, a, [key, [a]]]
    - &move [BLMOVE, key to LEFT RIGHT, "", RPUSH, a, a]
    - [BRPOPLPUSH, key to, "", RPUSH, a, a]
    - [BZPOPMIN, key, "", ZADD, 1 a, [key, a, "1"]]
    - [BZPOPMAX, key, "", ZADD, 1 a, [key, a, "1"]]
    - &sorted-pop [BZMPOP, "", 1 key MIN COUNT 2, ZADD, 1 a, [key, [[a, "1"]]]]

  # One of each kind, for what happens after the arguments have been read.
  - &kinds [[command, before, after, add, item, served], *list-pop, *move, *sorted-pop]

  - &stream-reads
    - [command, before, after]
    - [XREAD, COUNT 2 BLOCK, STREAMS key $]
    - [XREADGROUP, GROUP g alice COUNT 2 BLOCK, STREAMS key >]

  - &entry [[key, [[1-0, [f, a]]]]]

groups:
  alice waits:
    with: { line: "" }
    steps:
      - { send: $line, on: alice }
      - wait: 20ms

  # Each round wakes alice for nothing. If that started her timeout again, she would get the last entry.
  times out in spite of:
    with: { line: "", round: [] }
    steps:
      - use: alice waits
        with: { line: $line }
      - repeat: 6
        steps:
          - { steps: [wait: 50ms, steps: $round], before: 140ms }
      - XADD key * f last: { any: bulk }
      - { expect: { nil: array }, on: alice }

stages:
  - name: $command
    each: *pops
    cases:
      - name: a timeout of a millisecond ends
        since: "7.0"
        steps:
          - $command $before 0.001 $after: { nil: array }
      # A timer of 32 bits fires at once.
      - name: timeouts of weeks and of ages are waited for
        steps:
          - { send: $command $before $seconds $after, on: $client, each: &long-waits [
              [client, seconds], [alice, "2147483.649"], [bob, "4294967.297"], [carol, "1e12"]] }
          - wait: 20ms
          - { repeat: 3, steps: [$add key $item: 1] }
          - { expect: $served, on: $client, each: *long-waits }
      - name: a timeout beyond the clock's range is refused
        since: "7.2"
        steps:
          - $command $before $timeout $after: -ERR
            each: { timeout: ["9223372036854775807", "9223372036854775.000", inf] }
      - name: a key named like another of its arguments does not end the wait
        steps:
          - use: alice waits
            with: { line: $command $before 0 $after }
          - $add $name $item: 1
            each: { name: ["0", "1", "2", LEFT, MIN, COUNT] }
          - $add key $item: 1
          - { expect: $served, on: alice }

  - name: $command
    each: *kinds
    cases:
      - name: a key that has expired is not served, whether before the wait or in it
        steps:
          - pipeline: [MULTI: +OK, $add key 2 old: +QUEUED, PEXPIRE key 1: +QUEUED, EXEC: [{ any: integer }, 1]]
          - wait: 3ms
          - use: alice waits
            with: { line: $command $before 0 $after }
          - pipeline: [MULTI: +OK, $add key 2 old: +QUEUED, PEXPIREAT key 1: +QUEUED, EXEC: [{ any: integer }, 1]]
          - $add key $item: 1
          - { expect: $served, on: alice }
      - name: a key that arrives by $arrival ends the wait
        each:
          - [arrival, steps]
          - [RENAME, [$add source $item: 1, RENAME source key: +OK]]
          - [COPY, [$add source $item: 1, COPY source key: 1]]
          - [RESTORE, [$add source $item: 1, { DUMP source: { any: bulk }, save: dump }, RESTORE key 100000 $dump: +OK]]
          - [MOVE, [SELECT 1: +OK, $add key $item: 1, MOVE key 0: 1]]
          - [SWAPDB, [SELECT 1: +OK, $add key $item: 1, SWAPDB 0 1: +OK]]
          - [a function, [{ use: send from a function, with: { line: $add key $item, reply: 1 } }]]
        steps:
          - use: alice waits
            with: { line: $command $before 0 $after }
          - steps: $steps
          - { expect: $served, on: alice }
      - name: a client that loses an element to a rival still times out
        steps:
          - use: alice waits
            with: { line: $command $before 0 $after }
          - { send: $command $before 0.06 $after, on: bob }
          - wait: 20ms
          - $add key $item: 1
          - { expect: $served, on: alice }
          - { expect: { nil: array }, on: bob }
      - name: once it is served, its timeout does not fire in the next wait
        steps:
          - { send: $command $before 0.15 $after, on: alice, mark: sent }
          - wait: 20ms
          - { $add key $item: 1, before: sent + 150ms }
          - { expect: $served, on: alice }
          - { send: $command $before 0 $after, on: alice }
          - wait: sent + 180ms
          - $add key $item: 1
          - { expect: $served, on: alice }
      - name: a client whose user is deleted takes nothing
        steps:
          - use: log in
            with: { rules: +@all ~* }
          - use: alice waits
            with: { line: $command $before 0 $after }
          - ACL DELUSER alice: 1
          - closed: alice
          - $add key $item: 1
          - EXISTS key: 1
      - name: a client that loses its right while it waits is refused, and takes nothing
        since: "7.2"
        steps:
          - use: log in
            with: { rules: +@all ~* }
          - use: alice waits
            with: { line: $command $before 0 $after }
          - ACL SETUSER alice resetkeys ~to %R~key: +OK
          - $add key $item: 1
          - { expect: -NOPERM, on: alice }
          - EXISTS key: 1

  - name: $command
    each:
      - [command, line]
      - [BLMOVE, BLMOVE key to LEFT RIGHT 0]
      - [BRPOPLPUSH, BRPOPLPUSH key to 0]
    cases:
      - name: a woken move aborts a watcher of its destination, and tells who tracks it
        steps:
          - use: alice waits
            with: { line: $line }
          - { WATCH to: +OK, on: watcher }
          - { pipeline: [HELLO 3: { any: map }, CLIENT TRACKING ON: +OK, LLEN to: 0], on: tracker }
          - RPUSH key a: 1
          - { expect: a, on: alice }
          - { pipeline: [MULTI: +OK, EXEC: { nil: array }], on: watcher }
          - { expect: { push: [invalidate, [to]] }, on: tracker }
      - name: a woken move makes a new list of a destination that expired in the wait
        steps:
          - RPUSH to old: 1
          - use: alice waits
            with: { line: $line }
          - PEXPIRE to 1: 1
          - wait: 3ms
          - RPUSH key a: 1
          - { expect: a, on: alice }
          - LRANGE to 0 -1: [a]
          - TTL to: -1

  - name: $command
    each: *stream-reads
    cases:
      - name: a timeout of a millisecond ends
        steps:
          - &group { XGROUP CREATE key g $ MKSTREAM: +OK }
          - $command $before 1 $after: { nil: array }
      - name: timeouts of weeks and of ages are waited for
        steps:
          - *group
          - send: $command $before $milliseconds $after
            on: $client
            each: [[client, milliseconds], [alice, 2147483649], [bob, 4294967297], [carol, 1000000000000000]]
          - wait: 20ms
          - { XADD key $id f a: $id, each: { id: [1-0, 2-0, 3-0] } }
          - { expect: [[key, { length: 1 }]], on: $client, each: { client: [alice, bob, carol] } }
      - name: a timeout beyond the clock's range is refused
        since: "7.2"
        steps:
          - *group
          - $command $before 9223372036854775807 $after: -ERR
      - name: a key named like another of its arguments does not end the wait
        steps:
          - *group
          - use: alice waits
            with: { line: $command $before 0 $after }
          - XADD $name 2-0 f b: 2-0
            each: { name: [$command, "0", "2", g, alice, STREAMS, ">", $$] }
          - use: send from a script
            with: { line: XADD key 1-0 f a, reply: 1-0 }
          - { expect: *entry, on: alice }
      - name: entries that are gone before it can read them do not prolong the wait
        since: "7.2"
        steps:
          - *group
          - use: times out in spite of
            with: { line: $command $before 150 $after, round: [XADD key MAXLEN 0 * f a: { any: bulk }] }
      - name: a client that loses its right while it waits is refused
        since: "7.2"
        steps:
          - *group
          - use: log in
            with: { rules: +@all ~* }
          - use: alice waits
            with: { line: $command $before 0 $after }
          - ACL SETUSER alice resetkeys: +OK
          - XADD key 1-0 f a: 1-0
          - { expect: -NOPERM, on: alice }
          - XPENDING key g - + 10: []

  - name: XREAD
    cases:
      - name: the wait outlasts the stream's expiry
        steps:
          - *group
          - use: alice waits
            with: { line: XREAD BLOCK 0 STREAMS key $ }
          - PEXPIRE key 1: 1
          - { EXISTS key: 0, eventually: 1s }
          - XADD key 1-0 f a: 1-0
          - { expect: *entry, on: alice }

  - name: XREADGROUP
    cases:
      - name: entries that a rival takes do not prolong the wait
        steps:
          - *group
          - use: times out in spite of
            with:
              line: XREADGROUP GROUP g alice BLOCK 150 STREAMS key >
              round:
                - pipeline:
                    - MULTI: +OK
                    - XADD key * f a: +QUEUED
                    - XREADGROUP GROUP g bob STREAMS key >: +QUEUED
                    - EXEC: [{ any: bulk }, [[key, { length: 1 }]]]
      - name: the wait ends with an error when the stream $goes
        since: "7.0"
        each:
          - [goes, steps]
          - [expires unread, [PEXPIRE key 1: 1]]
          - [is given a time in the past, [PEXPIREAT key 1: 1]]
          - [is unlinked, [UNLINK key: 1]]
          - [is moved, [MOVE key 1: 1]]
          - [is swapped away, [SWAPDB 0 1: +OK]]
          - [is flushed, [FLUSHALL ASYNC: +OK]]
          - [is deleted by a script, [{ use: send from a script, with: { line: DEL key, reply: 1 } }]]
          - [is replaced by one without the group, [XADD source 1-0 f a: 1-0, RENAME source key: +OK]]
        steps:
          - *group
          - use: alice waits
            with: { line: XREADGROUP GROUP g alice BLOCK 0 STREAMS key > }
          - steps: $steps
          # Redis 7.0 says UNBLOCKED, and later versions run the command again.
          - { expect: { oneOf: [-NOGROUP, -UNBLOCKED] }, on: alice }
      - name: one entry wakes a consumer of each group
        steps:
          - *group
          - XGROUP CREATE key h $: +OK
          - { send: XREADGROUP GROUP h bob BLOCK 0 STREAMS key >, on: bob }
          - use: alice waits
            with: { line: XREADGROUP GROUP g alice BLOCK 0 STREAMS key > }
          - XADD key 1-0 f a: 1-0
          - { expect: *entry, on: alice }
          - { expect: *entry, on: bob }
      - name: a consumer that is deleted while it waits is made again
        steps:
          - *group
          - use: alice waits
            with: { line: XREADGROUP GROUP g alice BLOCK 0 STREAMS key > }
          - XGROUP DELCONSUMER key g alice: 0
          - XADD key 1-0 f a: 1-0
          - { expect: *entry, on: alice }
          - XPENDING key g: [1, 1-0, 1-0, [[alice, "1"]]]

  # Servers have other code for a command that must not wait, and for one that has waited.
  - name: $command
    each:
      - [command, arguments, fill, filled, reply]
      - [BLMPOP, 0 2 none key RIGHT COUNT 2, RPUSH key a b c, 3, [key, [c, b]]]
      - [BZMPOP, 0 2 none key MAX COUNT 2, ZADD key 1 a 2 b 3 c, 3, [key, [[c, "3"], [b, "2"]]]]
      - [BLMOVE, key other RIGHT LEFT 0, RPUSH key a b c, 3, c]
      - [BRPOP, none key 0, RPUSH key a b c, 3, [key, c]]
      - [BZPOPMAX, none key 0, ZADD key 1 a 2 b 3 c, 3, [key, c, "3"]]
    cases:
      - name: its options hold inside a transaction
        steps:
          - $fill: $filled
          - pipeline: [MULTI: +OK, $command $arguments: +QUEUED, EXEC: [$reply]]
      - name: its options hold after a wait
        steps:
          - use: alice waits
            with: { line: $command $arguments }
          - $fill: $filled
          - { expect: $reply, on: alice }
