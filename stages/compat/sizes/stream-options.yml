# The options and side effects of stream commands, with counts past 1,024 and hundreds of IDs in one call.
import: groups.yml

groups:
  # The IDs run from 10001-0 to 11200-0.
  entries:
    - { use: stream, with: { n: 1200, bytes: 6 } }

  # A script fills the stream, as so many commands would take too long.
  12000 entries:
    - send: [EVAL, "for i = 1, 12000 do redis.call('XADD', KEYS[1], i, 'f', 'v') end", 1, key]
      expect: null

tables:
  - &recent { between: [0, 60000] }
  - &old { between: [900000, 960000] }

stages:
  - name: XADD
    cases:
      - name: 1,200 entries are read within open bounds, and trimmed with their lifetime kept
        steps:
          - use: entries
          - use: reads
            with:
              rows:
                - [line, reply]
                - [XRANGE key (10900-0 (11200-0, "$(range(entries, 900, -2))"]
                - [XREVRANGE key (11200-0 - COUNT 1100, "$(reverse(range(entries, 99, -2)))"]
                - [XREVRANGE key + - COUNT 1, [$entries.1199]]
                - [XINFO STREAM key FULL, { fields: { entries: "$(range(entries, 0, 9))" } }]
                - [XINFO STREAM key FULL COUNT 300, { fields: { entries: { length: 300 } } }]
          - use: put aside
          - use: changes
            with:
              rows:
                - [line, reply, read, found]
                - [XTRIM key MAXLEN 1101, 99, &first XRANGE key - + COUNT 1, [$entries.99]]
                - [XTRIM key MAXLEN = 0, 1200, XLEN key, 0]
                - [XTRIM key MINID = 11110-1, 1110, *first, [$entries.1110]]
                - [XTRIM key MAXLEN ~ 1050, { between: [1, 150] }, XLEN key, { between: [1050, 1199] }]
                - [XTRIM key MINID ~ 11150, { between: [1000, 1149] }, XLEN key, { between: [51, 200] }]
                - [XTRIM key MAXLEN ~ 0 LIMIT 1050, { between: [900, 1050] }, XLEN key, { between: [150, 300] }]
                - [XTRIM key MINID ~ 11150 LIMIT 250, { between: [100, 250] }, XLEN key, { between: [950, 1100] }]
                - [XADD key MAXLEN 1101 99999-0 f v, 99999-0, *first, [$entries.100]]
                - [XADD key NOMKSTREAM MINID 11110 99999-0 f v, 99999-0, *first, [$entries.1109]]
                - [XADD key MAXLEN ~ 50 99999-0 f v, 99999-0, XLEN key, { between: [50, 200] }]
                - [XADD key MINID ~ 11150 LIMIT 250 99999-0 f v, 99999-0, XLEN key, { between: [951, 1101] }]
                - ["XDEL key 10001 $(range(ids, 0, 299)) 10300 99999", 300, *first, [$entries.300]]
          - XINFO STREAM key: { fields: { length: 900, entries-added: 1200, max-deleted-entry-id: 10300-0 } }
            since: 7.0

  - name: XTRIM
    cases:
      - name: an exact trim, and one with LIMIT 0, may remove more than 10,000 entries
        steps:
          - use: 12000 entries
          - use: put aside
          - use: changes
            with:
              rows:
                - [line, reply, read, found]
                - [XTRIM key MAXLEN 1, 11999, XLEN key, 1]
                - [XTRIM key MINID 12000, 11999, XLEN key, 1]
                - [XADD key MAXLEN 1 99999-0 f v, 99999-0, XLEN key, 1]
                - [XTRIM key MAXLEN ~ 1 LIMIT 0, { between: [11800, 11999] }, XLEN key, { between: [1, 200] }]
      - name: without LIMIT, ~ removes 100 nodes of 100 entries at most
        internals: true
        steps:
          - use: 12000 entries
          - XTRIM key MAXLEN ~ 1: 10000

  - name: XREADGROUP
    cases:
      - name: options hold in reading, listing and claiming 1,100 pending entries
        since: 7.0
        steps:
          - use: entries
          - XGROUP CREATE key quiet 10900: +OK
          - XREADGROUP GROUP quiet alice NOACK COUNT 1100 STREAMS key >: [[key, { length: 300 }]]
          - XPENDING key quiet - + 1: []
          - XGROUP DESTROY key quiet: 1
          - XGROUP CREATE key g 0: +OK
          - XREADGROUP GROUP g alice COUNT 1100 STREAMS key >: [[key, "$(range(entries, 0, 1099))"]]
          - XINFO GROUPS key: [{ fields: { pending: 1100, last-delivered-id: 11100-0, entries-read: 1100, lag: 100 } }]
          # Only the last pending entry is Carol's, and only it has been idle for long.
          - XCLAIM key g carol 0 11100-0 IDLE 900000 JUSTID: [11100-0]
          - use: reads
            with:
              rows:
                - [line, reply]
                - [XPENDING key g - + 1 carol, &carols [[11100-0, carol, *old, 1]]]
                - [XPENDING key g - + 1200 carol, *carols]
                - [XPENDING key g IDLE 600000 - + 1, *carols]
                - [XPENDING key g IDLE 600000 - + 1200, *carols]
                - [XPENDING key g IDLE 600000 - + 1200 alice, []]
                - [XPENDING key g (11098-0 (11100-0 1200, [[11099-0, alice, *recent, 1]]]
                - [XPENDING key g - + 1050, { length: 1050 }]
                - [XREADGROUP GROUP g carol COUNT 1200 STREAMS key 11100-0, [[key, []]]]
          - use: put aside
          - let: { some: "$(reverse(range(ids, 800, 1099)))", unread: "$(range(ids, 900, -1))" }
          - use: changes
            with:
              rows:
                - [line, reply, read, found]
                - [XREADGROUP GROUP g alice COUNT 300 STREAMS key 10600, [[key, { length: 300 }]], XPENDING key g 10900 + 2, [[10900-0, alice, *recent, 2], [10901-0, alice, *recent, 1]]]
                - [XACK key g 11100 $some 10801 99999, 300, XPENDING key g, [800, 10001-0, 10800-0, [[alice, "800"]]]]
                - [XCLAIM key g bob 0 $some, "$(reverse(range(entries, 800, 1099)))", &last XPENDING key g 10801 + 1, [[10801-0, bob, *recent, 2]]]
                - [XCLAIM key g bob 0 $some JUSTID IDLE 900000, $some, *last, [[10801-0, bob, *old, 1]]]
                - [XCLAIM key g bob 0 $some JUSTID RETRYCOUNT 70000, $some, *last, [[10801-0, bob, *recent, 70000]]]
                - [XCLAIM key g bob 600000 $some JUSTID, [11100-0], *last, [[10801-0, alice, *recent, 1]]]
                - [XCLAIM key g bob 0 $unread JUSTID, "$(range(unread, 0, 199))", XPENDING key g, { begins: [1100] }]
                - [XCLAIM key g bob 0 $unread JUSTID FORCE, $unread, XPENDING key g, { begins: [1200] }]
                - [XAUTOCLAIM key g bob 0 - COUNT 1050 JUSTID, [11051-0, "$(range(ids, 0, 1049))", []], XPENDING key g 11050 + 1, [[11050-0, bob, *recent, 1]]]
                - [XAUTOCLAIM key g bob 0 (10800-0 COUNT 1200, [0-0, { length: 300 }, []], XPENDING key g 11099 + 1, [[11099-0, bob, *recent, 2]]]
                - [XAUTOCLAIM key g bob 0 - JUSTID, [10101-0, "$(range(ids, 0, 99))", []], *last, [[10801-0, alice, *recent, 1]]]
                - [XAUTOCLAIM key g bob 600000 - COUNT 1200 JUSTID, [0-0, [11100-0], []], *last, [[10801-0, alice, *recent, 1]]]
                - [XAUTOCLAIM key g bob 600000 - JUSTID, [11001-0, [], []], *last, [[10801-0, alice, *recent, 1]]]
                - [XGROUP DELCONSUMER key g alice, 1099, XPENDING key g - + 9, *carols]
                - [XTRIM key MINID 11100, 1099, XAUTOCLAIM key g bob 0 - COUNT 1200 JUSTID, [0-0, [11100-0], "$(range(ids, 0, 1098))"]]
          - XPENDING key g: [1, 11100-0, 11100-0, [[bob, "1"]]]
          - batch: $(expand(list('XCLAIM', 'original', 'g', 'c@', 0, '@', 'JUSTID'), sequence(10001, 10150)))
            expect: { length: 1 }
          - XPENDING original g: [1100, 10001-0, 11100-0, { allOf: [{ length: 152 }, { contains: [[c10150, "1"], [alice, "949"]] }] }]
