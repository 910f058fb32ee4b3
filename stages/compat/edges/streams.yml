# Streams that are empty, have gaps, or hold entries of unlike fields, and groups that stand at their ends.
import: groups.yml

groups:
  # Only the first and the last have the same fields.
  unlike entries:
    - XADD key $id $fields: $id
      each: [[id, fields], [1-0, f v], [2-0, g 1 h 2], [3-0, g 3], [4-0, f w]]

  # Alice has read the first of five entries.
  one read:
    - use: a group
    - XADD key 4-0 f v: 4-0
    - XADD key 5-0 f v: 5-0
    - XREADGROUP GROUP g alice COUNT 1 STREAMS key >: [[key, [[1-0, [f, v]]]]]

tables:
  - &invalid -ERR Invalid stream ID specified as stream command argument

stages:
  - name: $command
    each:
      - [command, line, removed, left]
      - [XTRIM, MAXLEN 1, 3, [&fourth [4-0, [f, w]]]]
      - [XTRIM, MINID 3, 2, [&third [3-0, [g, "3"]], *fourth]]
      - [XDEL, 2-0, 1, [&first [1-0, [f, v]], *third, *fourth]]
      - [XDEL, 3-0 4-0, 2, [*first, [2-0, [g, "1", h, "2"]]]]
    cases:
      - name: after $line, entries of unlike fields are read in both directions
        vars: { entries: $left }
        steps:
          - use: unlike entries
          - $command key $line: $removed
          - XRANGE key - +: $entries
          - XREVRANGE key + -: $(reverse(entries))

  - name: XTRIM
    cases:
      - name: with one entry in a node, $trim removes $removed
        internals: true
        each: [[trim, removed], [MAXLEN ~ 1, 2], [MINID ~ 3, 2], [MAXLEN ~ 0, 3], [MAXLEN ~ 0 LIMIT 2, 2], [MINID ~ 9 LIMIT 1, 1]]
        steps:
          - CONFIG SET stream-node-max-entries 1: +OK
            orSkip: &noSetting The server lacks the setting.
          - use: a stream
          - XTRIM key $trim: $removed
          - XLEN key: { integer: $(3 - removed) }
      - name: under $setting, ~ never trims too much
        each:
          setting: [stream-node-max-entries 0, stream-node-max-entries 20000, stream-node-max-bytes 0, stream-node-max-bytes 1]
        steps:
          - CONFIG SET $setting: +OK
            orSkip: *noSetting
          - use: unlike entries
          - XTRIM key MAXLEN ~ 2: { between: [0, 2] }
          - XRANGE key 3 +: [*third, *fourth]
      - name: a strategy is needed, only one, and its sign is a word of its own
        steps:
          - use: a stream
          - XTRIM key $trim: $refusal
            each:
              - [trim, refusal]
              - [LIMIT 0, { error: "ERR syntax error, XTRIM must be called with a trimming strategy" }]
              - [MINID 2 MAXLEN 1, &both { error: "ERR syntax error, MAXLEN and MINID options at the same time are not compatible" }]
              - [MAXLEN 2 MAXLEN 1, *both]
              - [MAXLEN =1 1, &integer -ERR value is not an integer or out of range]
              - [MAXLEN ~ 1 LIMIT x, *integer]
              - [MINID ~1 1, *invalid]
              - [MINID =1 1, *invalid]
          - XLEN key: 3

  - name: $command
    each:
      - [command, line]
      - [XRANGE, key $id +]
      - [XREAD, STREAMS key $id]
      - [XREADGROUP, GROUP g alice STREAMS key $id]
      - [XPENDING, key g - $id 1]
      - [XAUTOCLAIM, key g bob 0 $id]
      - [XACK, key g $id]
      - [XSETID, key 9-0 MAXDELETEDID $id]
      - [XGROUP SETID, key g $id]
    cases:
      - name: what is nearly an ID is refused
        steps:
          - use: a busy group
          - $command $line: *invalid
            each: { id: ['""', 1-, -x, +x, 1-1-1, (, "$(repeat('1', 200))"] }

  - name: $command
    each: [[command, line], [XPENDING, key g $start + 1], [XAUTOCLAIM, key g bob 0 $start]]
    cases:
      - name: nothing starts after the last possible ID
        steps:
          - use: a busy group
          - $command $line: -ERR invalid start ID for the interval
            each: { start: [(18446744073709551615-18446744073709551615] }

  - name: XADD
    cases:
      - name: the last millisecond has room up to its last sequence number
        steps:
          - XADD key 18446744073709551615-18446744073709551613 f v: 18446744073709551615-18446744073709551613
          - XADD key 18446744073709551615-* f v: 18446744073709551615-18446744073709551614
          - XADD key * f v: 18446744073709551615-18446744073709551615

  - name: XSETID
    cases:
      - name: the counters may equal the length and the last ID
        steps:
          - use: a stream
          - XSETID key 3-0 ENTRIESADDED 3 MAXDELETEDID 3-0: +OK
          - XINFO STREAM key: { fields: { entries-added: 3, max-deleted-entry-id: 3-0 } }
      - name: a stream that never had an entry takes any ID, forwards or back
        steps:
          - XGROUP CREATE key g 0 MKSTREAM: +OK
          - XSETID key 9-0: +OK
          - XSETID key 0-1: +OK
          - XADD key 0-2 f v: 0-2

  - name: XCLAIM
    cases:
      - name: LASTID moves the group even if nothing is claimed
        steps:
          - use: a group
          - XCLAIM key g bob 0 1-0 LASTID 2-0: []
          - XREADGROUP GROUP g alice STREAMS key >: [[key, [[3-0, [f, v]]]]]
      - name: FORCE does not make a pending entry pending twice
        steps:
          - use: a busy group
          - XCLAIM key g bob 0 1-0 FORCE JUSTID: [1-0]
          - XPENDING key g: [3, 1-0, 3-0, { unordered: [[alice, "2"], [bob, "1"]] }]
      - name: a delivery time that cannot be counts as now
        steps:
          - use: a busy group
          - each: { time: [TIME -1, IDLE -600000, IDLE 99999999999999] }
            steps:
              - XCLAIM key g bob 0 1-0 $time JUSTID: [1-0]
              - XPENDING key g - + 1: [[1-0, bob, { between: [0, 60000] }, 1]]

  - name: XAUTOCLAIM
    since: 7.0
    cases:
      - name: it looks at ten times COUNT entries at most
        steps:
          - repeat: 11
            steps:
              - XADD key $i-0 f v: $i-0
          - XGROUP CREATE key g 0: +OK
          - XREADGROUP GROUP g alice STREAMS key >: [[key, { length: 11 }]]
          - XAUTOCLAIM key g bob 600000 1 COUNT 1: [11-0, [], []]
          - XAUTOCLAIM key g bob 600000 2 COUNT 1: [0-0, [], []]

  - name: XINFO STREAM
    since: 7.0
    cases:
      - name: FULL COUNT $count shows all three pending entries, and a group that has read none
        each: { count: [0, -1] }
        steps:
          - use: a busy group
          - XGROUP CREATE key late 2-0: +OK
          - XINFO STREAM key FULL COUNT $count:
              fields:
                groups:
                  unordered:
                    - fields: { name: g, pending: { length: 3 }, consumers: [{ fields: { pending: { length: 3 } } }] }
                    - fields: { name: late, entries-read: null, pending: [], consumers: [] }

  - name: XINFO GROUPS
    since: 7.0
    cases:
      - name: a stream without entries has no lag, whether it had some or not
        steps:
          - XGROUP CREATE key g 0 MKSTREAM: +OK
          - XINFO GROUPS key: &caughtUp [{ fields: { lag: 0 } }]
          - XADD key MAXLEN 0 1-0 f v: 1-0
          - XINFO GROUPS key: *caughtUp
      - name: a group past the last ID has an unknown lag
        steps:
          - use: a stream
          - XGROUP CREATE key g 3-1: +OK
          - XINFO GROUPS key: &unknown [{ fields: { lag: null } }]
      - name: a gap ahead makes the lag unknown, until the group reaches the end
        steps:
          - use: one read
          - XDEL key 3-0: 1
          - each: { id: [2-0, 4-0, 5-0] }
            steps:
              - XINFO GROUPS key: *unknown
              - XREADGROUP GROUP g alice COUNT 1 STREAMS key >: [[key, [[$id, [f, v]]]]]
          - XINFO GROUPS key: [{ fields: { entries-read: 5, lag: 0 } }]
      # Redis 7.0 miscounts in the next two, and so does Redis 7.2.0.
      - name: entries that were deleted from the front do not count as lag
        since: 7.2
        steps:
          - use: one read
          - XDEL key 2-0 1-0: 2
          - XINFO GROUPS key: [{ fields: { lag: { oneOf: [3, null] } } }]
      - name: a group that reads past trimmed entries to the end has no lag
        since: 7.2
        steps:
          - use: one read
          - XTRIM key MAXLEN 1: 4
          - XINFO GROUPS key: [{ fields: { lag: 1 } }]
            only: redis
          - XREADGROUP GROUP g alice STREAMS key >: [[key, [[5-0, [f, v]]]]]
          - XINFO GROUPS key: [{ fields: { entries-read: 5, lag: 0 } }]

  - name: RESTORE
    cases:
      - name: a stream with gaps and unlike fields passes the deep check of payloads
        steps:
          - CONFIG SET sanitize-dump-payload yes: +OK
            orSkip: *noSetting
          - use: unlike entries
          - XDEL key 2-0: 1
          - DUMP key: { any: bulk }
            save: payload
          - RESTORE copy 0 $payload: +OK
          - XRANGE copy - +: [*first, *third, *fourth]
