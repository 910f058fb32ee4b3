# Redis keeps entries in nodes of at most 100 entries or 4 KB. The IDs run from 10001-0, and $id is that of $middle.
import: groups.yml

stages:
  - name: $command
    each: &reads
      - [command, does, arguments, reply]
      - [XLEN, counts, key, $n]
      - [XRANGE, returns a third of, key $id +, &third "$(range(entries, index, -1))"]
      - [XRANGE, stops at COUNT in, key - + COUNT $index, &most "$(range(entries, 0, index - 1))"]
      - [XREVRANGE, returns, key + -, $(reverse(entries))]
      - [XREVRANGE, returns two thirds of, key ($id -, "$(reverse(range(entries, 0, index - 1)))"]
      - [XREAD, returns, STREAMS key 0, [[key, $entries]]]
      - [XREAD, stops at COUNT in, COUNT $index STREAMS key 0, [[key, *most]]]
      - [XINFO STREAM, describes, key, { fields: { length: $n, first-entry: $entries.0, last-entry: "$(at(entries, -1))" } }]
      - [XINFO STREAM, lists, key FULL COUNT 0, { fields: { entries: $entries } }]
    cases:
      - name: $command $does $n entries of $bytes bytes
        each: &sizes [[n, bytes], [7, 5000], [100, 6], [101, 6], [300, 64]]
        steps:
          - &fill { use: stream, with: &size { n: $n, bytes: $bytes } }
          - &id { let: { id: "$(at(ids, index))" } }
          - $command $arguments: $reply

  - name: $command
    each:
      - [command, does, arguments, reply, left]
      - [XADD, adds to, key 99999-0 g v, 99999-0, "$(concat(entries, list(list('99999-0', list('g', 'v')))))"]
      - [XADD, trims, key MAXLEN 1 99999-0 g v, 99999-0, [[99999-0, [g, v]]]]
      - [XDEL, removes two thirds of, "key $(range(ids, 0, index - 1))", { integer: $index }, *third]
      - [XTRIM, keeps a third of, key MAXLEN $(n - index), { integer: $index }, *third]
      - [XTRIM, cuts at an ID among, key MINID $id, { integer: $index }, *third]
      - [XSETID, moves the last ID of, key 99999-0, +OK, $entries]
      - [XDELEX, removes, key IDS $n $ids, &ones { allOf: [{ length: $n }, { every: 1 }] }, []]
      - [XCFGSET, leaves alone, key IDMP-MAXSIZE 5, +OK, $entries]
      - [XIDMPRECORD, finds one of, key producer message $id, +OK, $entries]
    cases:
      - name: $command $does $n entries of $bytes bytes
        each: *sizes
        steps:
          - *fill
          - *id
          - $command $arguments: $reply
          - XRANGE key - +: $left

  - name: $command
    each:
      - [command, does, arguments, reply, pending]
      - [XREADGROUP, returns a third of, "GROUP g alice STREAMS key $(at(ids, index - 1))", [[key, *third]], $n]
      - [XACK, acknowledges two thirds of, "key g $(range(ids, 0, index))", { integer: $(index + 1) }, $(n - index - 1)]
      - [XPENDING, sums up, key g, [$n, $ids.0, "$(at(ids, -1))", [[alice, "$n"]]], $n]
      - [XPENDING, lists, key g - + $n alice, { allOf: [{ length: $n }, { every: [{ any: bulk }, alice, { any: integer }, 1] }] }, $n]
      - [XCLAIM, takes over, key g bob 0 $ids, $entries, $n]
      - [XAUTOCLAIM, takes over two thirds of, key g bob 0 - COUNT $index, { begins: [$id, *most] }, $n]
      - [XINFO GROUPS, counts, key, [{ fields: { pending: $n } }], $n]
      - [XINFO CONSUMERS, counts, key g, [{ fields: { pending: $n } }], $n]
      - [XGROUP CREATE, starts in the middle of, key other $id, +OK, $n]
      - [XGROUP SETID, keeps, key g $id, +OK, $n]
      - [XGROUP CREATECONSUMER, keeps, key g bob, 1, $n]
      - [XGROUP DELCONSUMER, drops, key g alice, $n, 0]
      - [XACKDEL, removes, key g IDS $n $ids, *ones, 0]
      - [XNACK, releases, key g FAIL IDS $n $ids, $n, $n]
    cases:
      - name: $command $does $n pending entries of $bytes bytes
        each: *sizes
        steps:
          - &read { use: stream with a group, with: *size }
          - *id
          - $command $arguments: $reply
          - XPENDING key g: { begins: [{ integer: $pending }] }

  - name: $command
    each:
      - [command, count, arguments, reply]
      - [XAUTOCLAIM, 100, key g bob 0 -, { begins: [$ids.100, "$(range(entries, 0, 99))"] }]
      - [XINFO STREAM, 10, key FULL, { fields: { groups: [{ fields: { pending: { length: 10 } } }] } }]
    cases:
      - name: without COUNT, $command stops at $count pending entries
        steps:
          - { use: stream with a group, with: { n: 150, bytes: 6 } }
          - $command $arguments: $reply

  - name: XGROUP DESTROY
    cases:
      - name: a group made anew has none of the $n pending entries of $bytes bytes
        each: *sizes
        steps:
          - *read
          - XGROUP DESTROY key g: 1
          - XGROUP CREATE key g 0: +OK
          - XREADGROUP GROUP g alice STREAMS key 0: [[key, []]]

  - name: XADD
    cases:
      - name: a stream of $n entries answers every read
        each: [[n, bytes], [5000, 6]]
        steps:
          - *fill
          - *id
          - { $command $arguments: $reply, each: *reads }
      - name: an entry keeps its $n fields in order, whether or not the one before has the same
        each: { n: [3, 7, 129, 2000] }
        vars: { pairs: "$(flatten(expand(list('f@', '@'), sequence(1, n))))" }
        steps:
          - XADD key 1-0 $pairs: 1-0
          - XADD key 2-0 $pairs: 2-0
          - XADD key 3-0 $(reverse(pairs)): 3-0
          - XRANGE key - +: [[1-0, $pairs], [2-0, $pairs], [3-0, $(reverse(pairs))]]

  - name: $command
    each:
      - [command, make, made, arguments, counted]
      - [XINFO GROUPS, [CREATE, key, name@, 0], +OK, key, 301]
      - [XINFO CONSUMERS, [CREATECONSUMER, key, g, name@], 1, key g, 300]
    cases:
      - name: $command lists hundreds
        steps:
          - XGROUP CREATE key g 0 MKSTREAM: +OK
          - batch: $(expand(concat('XGROUP', make), sequence(1, 300)))
            expect: $made
          - $command $arguments: { allOf: [{ length: $counted }, { contains: [{ fields: { name: name300 } }] }] }
