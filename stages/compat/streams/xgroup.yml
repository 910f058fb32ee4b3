import: groups.yml

stages:
  - name: $command
    each:
      - [command, prepare]
      - [XGROUP CREATE, [use: three entries]]
      - [XGROUP SETID, [use: three entries, XGROUP CREATE s g 2-5: +OK]]
    cases:
      - name: a group at $id is served from the entry after it
        each:
          - [id, next]
          - [0, [[s, [[1-0, [f, a]]]]]]
          - [1, [[s, [[2-0, [f, b]]]]]]
          - [2-7, [[s, [[3-0, [f, c]]]]]]
          - [$, [[s, [[4-0, [f, d]]]]]]
          - [9-0, { nil: array }]
        steps:
          - steps: $prepare
          - $command s g $id: +OK
          - XADD s 4-0 f d: 4-0
          - XREADGROUP GROUP g alice COUNT 1 STREAMS s >: $next
      - name: ENTRIESREAD sets the counter behind the lag
        steps:
          - steps: $prepare
          - $command s g 2-0 ENTRIESREAD 2: +OK
          - XINFO GROUPS s: [{ fields: { last-delivered-id: 2-0, entries-read: 2, lag: 1 } }]
      - name: $arguments is refused
        each:
          - [arguments, message]
          - [x, Invalid stream ID specified as stream command argument]
          - [">", Invalid stream ID specified as stream command argument]
          - [0 ENTRIESREAD -2, value for ENTRIESREAD must be positive or -1]
          - [0 ENTRIESREAD x, value is not an integer or out of range]
        steps:
          - steps: $prepare
          - $command s g $arguments: -ERR $message
      - name: an unknown option is refused
        steps:
          - steps: $prepare
          - $command s g 0 FORCE: -ERR unknown subcommand or wrong number of arguments...

  - name: XGROUP CREATE
    cases:
      - name: a name is taken once per stream, and the first group stays as it was
        steps:
          - use: a new group
          - XGROUP CREATE s g $: -BUSYGROUP Consumer Group name already exists
          - XGROUP CREATE s g $ MKSTREAM: -BUSYGROUP Consumer Group name already exists
          - XGROUP CREATE s G $: +OK
          - XGROUP CREATE t g $ MKSTREAM: +OK
          - XREADGROUP GROUP g alice COUNT 1 STREAMS s >: [[s, [[1-0, [f, a]]]]]
      - name: MKSTREAM creates an empty stream
        steps:
          - XGROUP CREATE s g $ mkstream: +OK
          - TYPE s: { simple: stream }
          - XLEN s: 0
      - name: MKSTREAM keeps the entries of a stream that exists
        steps:
          - use: three entries
          - XGROUP CREATE s g $ MKSTREAM: +OK
          - XLEN s: 3
      - name: MKSTREAM creates nothing if the ID is refused
        steps:
          - XGROUP CREATE s g x MKSTREAM: -ERR Invalid stream ID specified as stream command argument
          - EXISTS s: 0
      - name: MKSTREAM does not replace another type
        steps:
          - SET k v: +OK
          - XGROUP CREATE k g $ MKSTREAM: -WRONGTYPE Operation against a key holding the wrong kind of value
          - GET k: v
      - name: $ means the last ID, even if that entry was deleted
        steps:
          - use: three entries
          - XDEL s 3-0: 1
          - XGROUP CREATE s g $: +OK
          - XINFO GROUPS s: [{ fields: { last-delivered-id: 3-0 } }]
      - name: groups end with their stream
        steps:
          - use: two pending
          - DEL s: 1
          - XGROUP CREATE s g 0 MKSTREAM: +OK
          - XPENDING s g - + 10: []
      - name: groups and pending entries follow $move
        each: [[move, reply], [RENAME s t, +OK], [COPY s t, 1]]
        steps:
          - use: two pending
          - $move: $reply
          - XREADGROUP GROUP g bob STREAMS t >: [[t, [[3-0, [f, c]]]]]
          - XPENDING t g: [3, 1-0, 3-0, [[alice, "2"], [bob, "1"]]]

  - name: XGROUP SETID
    cases:
      - name: pending entries stay pending
        steps:
          - use: two pending
          - XGROUP SETID s g $: +OK
          - XPENDING s g: [2, 1-0, 2-0, [[alice, "2"]]]
      - name: an entry that is delivered anew changes owner and starts its count again
        steps:
          - use: two pending
          - XGROUP SETID s g 0: +OK
          - XREADGROUP GROUP g bob COUNT 1 STREAMS s >: [[s, [[1-0, [f, a]]]]]
          - XPENDING s g - + 10: [[1-0, bob, { any: integer }, 1], [2-0, alice, { any: integer }, 1]]

  - name: XGROUP DESTROY
    cases:
      - name: it says whether the group was there
        steps:
          - use: a new group
          - XGROUP DESTROY s other: 0
          - XGROUP DESTROY s g: 1
          - XGROUP DESTROY s g: 0
          - XLEN s: 3
      - name: consumers and pending entries go with the group
        steps:
          - use: two pending
          - XGROUP DESTROY s g: 1
          - XGROUP CREATE s g 0: +OK
          - XPENDING s g - + 10: []
          - XINFO CONSUMERS s g: []
      - name: an empty stream outlives its last group
        steps:
          - XGROUP CREATE s g $ MKSTREAM: +OK
          - XGROUP DESTROY s g: 1
          - EXISTS s: 1

  - name: XGROUP CREATECONSUMER
    cases:
      - name: it says whether the consumer is new to the group
        steps:
          - use: a new group
          - XGROUP CREATE s other 0: +OK
          - XGROUP CREATECONSUMER s g alice: 1
          - XGROUP CREATECONSUMER s g alice: 0
          - XGROUP CREATECONSUMER s g "alice\x00": 1
          - XGROUP CREATECONSUMER s other alice: 1
      - name: a consumer that exists keeps its pending entries
        steps:
          - use: two pending
          - XGROUP CREATECONSUMER s g alice: 0
          - XPENDING s g: [2, 1-0, 2-0, [[alice, "2"]]]

  - name: XGROUP DELCONSUMER
    cases:
      - name: it counts and drops the consumer's pending entries, and no others
        steps:
          - use: two pending
          - XREADGROUP GROUP g bob STREAMS s >: { length: 1 }
          - XGROUP DELCONSUMER s g alice: 2
          - XPENDING s g: [1, 3-0, 3-0, [[bob, "1"]]]
          - XLEN s: 3
      - name: a missing or idle consumer had none
        steps:
          - use: a new group
          - XGROUP DELCONSUMER s g alice: 0
          - XGROUP CREATECONSUMER s g alice: 1
          - XGROUP DELCONSUMER s g alice: 0
          - XGROUP CREATECONSUMER s g alice: 1

  - name: $command
    each:
      - [command, last]
      - [XGROUP CREATE, $]
      - [XGROUP SETID, 0]
      - [XGROUP DESTROY, ""]
      - [XGROUP CREATECONSUMER, alice]
      - [XGROUP DELCONSUMER, alice]
    cases:
      - name: a missing key is refused
        steps:
          - $command missing g $last: -ERR The XGROUP subcommand requires the key to exist...
          - EXISTS missing: 0

  - name: $command
    each:
      - [command, last]
      - [XGROUP SETID, 0]
      - [XGROUP CREATECONSUMER, alice]
      - [XGROUP DELCONSUMER, alice]
      - [XINFO CONSUMERS, ""]
    cases:
      - name: a missing group is refused
        steps:
          - XADD s 1-0 f v: 1-0
          - $command s none $last: -NOGROUP No such consumer group 'none' for key name 's'

  - name: $container HELP
    each: { container: [XGROUP, XINFO] }
    cases:
      - name: help is an array of simple strings
        steps:
          - $container HELP: { allOf: [{ not: [] }, { every: { any: simple } }] }
