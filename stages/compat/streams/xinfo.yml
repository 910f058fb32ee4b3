import: groups.yml

stages:
  - name: XINFO STREAM
    cases:
      - name: it describes the stream as a map
        protocols: [2, 3]
        steps:
          - use: a new group
          - XINFO STREAM s:
              fields:
                length: 3
                last-generated-id: 3-0
                max-deleted-entry-id: 0-0
                entries-added: 3
                recorded-first-entry-id: 1-0
                groups: 1
                first-entry: &a [1-0, [f, a]]
                last-entry: &c [3-0, [f, c]]
      - name: it has the figures of the radix tree
        steps:
          - use: three entries
          - XINFO STREAM s: { fields: { radix-tree-keys: &number { any: integer }, radix-tree-nodes: *number } }
      - name: an empty stream has no first or last entry
        protocols: [2, 3]
        steps:
          - XADD s MAXLEN 0 5-0 f v: 5-0
          - XINFO STREAM s:
              fields: { length: 0, last-generated-id: 5-0, entries-added: 1, first-entry: null, last-entry: null }
      - name: the counters follow $removal
        each:
          - [removal, deleted, first, last]
          - [XDEL s 1-0, 1-0, 2-0, *c]
          - [XDEL s 3-0, 3-0, 1-0, &b [2-0, [f, b]]]
          - [XTRIM s MAXLEN 2, 0-0, 2-0, *c]
        steps:
          - use: three entries
          - $removal: 1
          - XINFO STREAM s:
              fields:
                length: 2
                entries-added: 3
                last-generated-id: 3-0
                max-deleted-entry-id: $deleted
                recorded-first-entry-id: $first
                last-entry: $last
      - name: FULL lists entries, groups, consumers and what is pending
        protocols: [2, 3]
        steps:
          - use: a new group
          - XREADGROUP GROUP g alice COUNT 1 STREAMS s >: { any: map }
          - XINFO STREAM s FULL:
              fields:
                length: 3
                entries: [*a, *b, *c]
                groups:
                  - fields:
                      name: g
                      last-delivered-id: 1-0
                      entries-read: 1
                      lag: 2
                      pel-count: 1
                      pending: [[1-0, alice, *number, 1]]
                      consumers:
                        - fields: { name: alice, seen-time: *number, pel-count: 1, pending: [[1-0, *number, 1]] }
      - name: COUNT limits the entries and the pending lists
        steps:
          - use: two pending
          - XINFO STREAM s full count 1:
              fields: { length: 3, entries: [*a], groups: [{ fields: { pel-count: 2, pending: { length: 1 } } }] }
      - name: FULL shows ten entries, and all with COUNT 0
        steps:
          - repeat: 11
            steps:
              - XADD s $i-0 f v: $i-0
          - XINFO STREAM s FULL: { fields: { entries: { length: 10 } } }
          - XINFO STREAM s FULL COUNT 0: { fields: { entries: { length: 11 } } }
      - name: $options is refused
        each:
          - [options, error]
          - [COUNT 1, &unknown -ERR unknown subcommand or wrong number of arguments...]
          - [FULL COUNT, *unknown]
          - [FULL LIMIT 1, *unknown]
          - [FULL COUNT x, -ERR value is not an integer or out of range]
        steps:
          - XADD s 1-0 f v: 1-0
          - XINFO STREAM s $options: $error

  - name: XINFO GROUPS
    cases:
      - name: each group is a map
        protocols: [2, 3]
        steps:
          - use: a new group
          - XGROUP CREATE s late $: +OK
          - XREADGROUP GROUP g alice COUNT 2 STREAMS s >: { any: map }
          - XINFO GROUPS s:
              unordered:
                - map: { name: g, consumers: 1, pending: 2, last-delivered-id: 2-0, entries-read: 2, lag: 1 }
                - map: { name: late, consumers: 0, pending: 0, last-delivered-id: 3-0, entries-read: null, lag: 0 }
      - name: a stream without groups gives an empty array
        steps:
          - XADD s 1-0 f v: 1-0
          - XINFO GROUPS s: []
      - name: the lag of a new group at $id is $lag
        each: [[id, lag], [0, 3], [1-0, 2], [2-0, null], [3-0, 0]]
        steps:
          - use: three entries
          - XGROUP CREATE s g $id: +OK
          - XINFO GROUPS s: [{ fields: { lag: $lag } }]
      - name: the figures follow $change
        each:
          - [change, figures]
          - [XADD s 4-0 f d, { pending: 2, entries-read: 2, lag: 2 }]
          - [XACK s g 1-0, { pending: 1, entries-read: 2, lag: 1 }]
          - [XDEL s 1-0, { pending: 2, entries-read: 2, lag: 1 }]
          - [XREADGROUP GROUP g alice STREAMS s 0, { pending: 2, entries-read: 2, lag: 1 }]
          - [XREADGROUP GROUP g bob NOACK STREAMS s >, { consumers: 2, pending: 2, entries-read: 3, lag: 0 }]
          - [XGROUP SETID s g 0, { pending: 2, entries-read: null, lag: 3 }]
          - [XGROUP DELCONSUMER s g alice, { consumers: 0, pending: 0, lag: 1 }]
        steps:
          - use: two pending
          - $change: { any: reply }
            lenient: Only its effect is checked here.
          - XINFO GROUPS s: [{ fields: $figures }]
      - name: the lag is unknown until the group has passed a deleted entry
        steps:
          - use: a new group
          - XDEL s 2-0: 1
          - XINFO GROUPS s: [{ fields: { lag: null } }]
          - XREADGROUP GROUP g alice STREAMS s >: [[s, [*a, *c]]]
          - XINFO GROUPS s: [{ fields: { entries-read: 3, lag: 0 } }]

  - name: XINFO CONSUMERS
    cases:
      - name: each consumer is a map
        protocols: [2, 3]
        steps:
          - use: a new group
          - XREADGROUP GROUP g bob COUNT 2 STREAMS s >: { any: map }
          - XREADGROUP GROUP g alice STREAMS s >: { any: map }
          - XINFO CONSUMERS s g:
              unordered:
                - fields: { name: alice, pending: 1, idle: &recent { between: [0, 60000] } }
                - fields: { name: bob, pending: 2, idle: *recent }
      - name: a group without consumers gives an empty array
        steps:
          - use: a new group
          - XINFO CONSUMERS s g: []
      - name: a consumer stays after it has lost all its entries
        steps:
          - use: two pending
          - XCLAIM s g bob 0 1-0 2-0 JUSTID: [1-0, 2-0]
          - XINFO CONSUMERS s g: { unordered: [{ fields: { name: alice, pending: 0 } }, { fields: { name: bob, pending: 2 } }] }
      - name: inactive is -1 until the consumer gets an entry
        since: 7.2
        steps:
          - use: a new group
          - XGROUP CREATECONSUMER s g alice: 1
          - XINFO CONSUMERS s g: [{ fields: { inactive: -1 } }]
          - XREADGROUP GROUP g alice STREAMS s >: { length: 1 }
          - XINFO CONSUMERS s g: [{ fields: { inactive: *recent } }]

  - name: $command
    each: [[command, group], [XINFO STREAM, ""], [XINFO GROUPS, ""], [XINFO CONSUMERS, g]]
    cases:
      - name: a missing key is refused
        steps:
          - $command missing $group: -ERR no such key
