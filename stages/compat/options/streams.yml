import: ../streams/groups.yml

tables:
  - &a [1-0, [f, a]]
  - &b [2-0, [f, b]]
  - &c [3-0, [f, c]]
  - &recent { between: [0, 60000] }
  - &old { between: [900000, 960000] }

stages:
  - name: XADD
    cases:
      - name: NOMKSTREAM, each way to trim and each kind of ID go together
        steps:
          - use: three entries
          - each:
              - [line, id, length]
              - [NOMKSTREAM MAXLEN 2 4-0, 4-0, 2]
              - [MINID 3 NOMKSTREAM 4, 4-0, 2]
              - [NOMKSTREAM MAXLEN = 0 *, &time { matches: '^\d{13}-0$' }, 0]
              - [MINID 4 *, *time, 1]
              - [MAXLEN 1 3-*, 3-1, 1]
              - [MINID 3-1 3-*, 3-1, 1]
              - [NOMKSTREAM MINID ~ 0 LIMIT 1 4-*, 4-0, 4]
            pipeline:
              - COPY s copy REPLACE: 1
              - XADD copy $line f v: $id
              - XLEN copy: $length
          - XADD missing NOMKSTREAM $trim 1-0 f v: null
            each: { trim: [MAXLEN 0, MINID 1, MAXLEN ~ 1 LIMIT 1] }
          - EXISTS missing: 0

  - name: $command
    each:
      - [command, ranges]
      - [XRANGE, [[range, id], [(1-1 + COUNT 1, 1-2], [(1-2 (2-1 COUNT 5, 2-0], [2 2 COUNT 1, 2-0], ["- (1-2 COUNT 5", 1-1]]]
      - [XREVRANGE, [[range, id], [(2-1 - COUNT 1, 2-0], [(2-1 (1-2 COUNT 5, 2-0], [1 1 COUNT 1, 1-2], [+ (2-0 COUNT 5, 2-1]]]
    cases:
      - name: COUNT goes with open bounds and with IDs that lack a sequence
        steps:
          - { XADD s $id f v: $id, each: { id: [1-1, 1-2, 2-0, 2-1] } }
          - { $command s $range: [[$id, [f, v]]], each: $ranges }

  - name: XREADGROUP
    cases:
      - name: COUNT and NOACK hold for each stream, and NOACK acknowledges no history
        steps:
          - use: two pending
          - XGROUP CREATE t g 0 MKSTREAM: +OK
          - { XADD t $id f $value: $id, each: [[id, value], [1-0, a], [2-0, b], [3-0, c]] }
          - XREADGROUP GROUP g alice NOACK COUNT 1 STREAMS s t 0 >: [[s, [*a]], [t, [*a]]]
          - XREADGROUP GROUP g alice COUNT 1 NOACK STREAMS s t > >: [[s, [*c]], [t, [*b]]]
          - XREADGROUP GROUP g alice COUNT 0 STREAMS s t 0 0: [[s, [*a, *b]], [t, []]]
          - XINFO GROUPS t: [{ fields: { entries-read: 2, lag: 1 } }]
            since: 7.0

  - name: XCLAIM
    cases:
      - name: any two options go together
        steps:
          - use: two pending
          - each:
              - [id, options, claimed, idle, deliveries, last]
              - [1-0, IDLE 900000 RETRYCOUNT 7, *a, *old, 7, 2-0]
              - [1-0, RETRYCOUNT 7 JUSTID, 1-0, *recent, 7, 2-0]
              - [1-0, RETRYCOUNT 0, *a, *recent, 0, 2-0]
              - [1-0, TIME 1000 JUSTID, 1-0, &ancient { between: [1000000000000, 9000000000000] }, 1, 2-0]
              - [1-0, RETRYCOUNT 7 TIME 1000, *a, *ancient, 7, 2-0]
              - [1-0, FORCE, *a, *recent, 2, 2-0]
              - [1-0, LASTID 3-0 IDLE 900000, *a, *old, 2, 3-0]
              - [3-0, FORCE RETRYCOUNT 7 IDLE 900000, *c, *old, 7, 2-0]
              - [3-0, JUSTID FORCE TIME 1000 RETRYCOUNT 7 LASTID 3-0, 3-0, *ancient, 7, 3-0]
            pipeline:
              - COPY s copy REPLACE: 1
              - XCLAIM copy g bob 0 $id $options: [$claimed]
              - XPENDING copy g - + 9 bob: [[$id, bob, $idle, $deliveries]]
              - XINFO GROUPS copy: [{ fields: { last-delivered-id: $last } }]
      - name: no option overrides the least idle time
        steps:
          - use: two pending
          - XCLAIM s g bob 600000 1-0 $option: []
            each: { option: [FORCE, JUSTID, IDLE 900000, TIME 1000, RETRYCOUNT 7] }
          - XPENDING s g - + 1: [[1-0, alice, *recent, 1]]
      - name: JUSTID resets the idle time, and drops a deleted entry
        since: 7.0
        steps:
          - use: two pending
          - XCLAIM s g alice 0 2-0 IDLE 900000 JUSTID: [2-0]
          - XDEL s 1-0: 1
          - XCLAIM s g bob 0 1-0 2-0 JUSTID: [2-0]
          - XPENDING s g - + 9: [[2-0, bob, *recent, 1]]

  - name: XAUTOCLAIM
    since: 7.0
    cases:
      - name: JUSTID goes with COUNT, the least idle time and deleted entries
        steps:
          - use: two pending
          - XCLAIM s g alice 0 2-0 IDLE 900000 JUSTID: [2-0]
          - XAUTOCLAIM s g bob 600000 0 JUSTID COUNT 1: [0-0, [2-0], []]
          - XDEL s 1-0: 1
          - XAUTOCLAIM s g carol 600000 0 JUSTID: [0-0, [], [1-0]]
          - XPENDING s g - + 9: [[2-0, bob, *recent, 1]]

  - name: XPENDING
    cases:
      - name: IDLE, open bounds, the count and a consumer go together
        steps:
          - use: two pending
          - XCLAIM s g bob 0 3-0 FORCE IDLE 900000 RETRYCOUNT 1 JUSTID: [3-0]
          - XCLAIM s g alice 0 2-0 IDLE 900000 JUSTID: [2-0]
          - XPENDING s g $line: $found
            each:
              - [line, found]
              - [IDLE 600000 - + 9 alice, &second [[2-0, alice, *old, 1]]]
              - [IDLE 600000 - + 1 bob, &third [[3-0, bob, *old, 1]]]
              - [IDLE 600000 - + 1, *second]
              - [IDLE 600000 (2-0 + 9, *third]
              - [IDLE 600000 - (3-0 9, *second]
              - [(1-0 + 9 alice, *second]
              - ["- (3-0 9 bob", []]

  - name: XGROUP CREATE
    cases:
      - name: ENTRIESREAD goes with MKSTREAM and with $
        steps:
          - use: three entries
          - XGROUP CREATE s g $ ENTRIESREAD 2 MKSTREAM: +OK
          - XINFO GROUPS s: [{ fields: { last-delivered-id: 3-0, entries-read: 2 } }]
          - XGROUP SETID s g $ ENTRIESREAD 1: +OK
          - XINFO GROUPS s: [{ fields: { last-delivered-id: 3-0, entries-read: 1 } }]
          - XGROUP CREATE new g 5-0 MKSTREAM ENTRIESREAD 0: +OK
          - XINFO GROUPS new: [{ fields: { last-delivered-id: 5-0, entries-read: 0 } }]

  - name: XSETID
    cases:
      - name: a counter that is left out stays as it is
        steps:
          - use: three entries
          - each: [[option, added, deleted], [MAXDELETEDID 5-0, 3, 5-0], [ENTRIESADDED 20, 20, 5-0], ["", 20, 5-0]]
            pipeline:
              - XSETID s 9-0 $option: +OK
              - XINFO STREAM s: { fields: { entries-added: $added, max-deleted-entry-id: $deleted } }
