import: groups.yml

stages:
  - name: XADD
    cases:
      - name: fields keep their order, repeats and bytes
        steps:
          - XADD s 1-1 b 1 a 007 b "" "" "\x00\r\n\xff": 1-1
          - XRANGE s - +: [[1-1, [b, "1", a, "007", b, "", "", { hex: 00 0d 0a ff }]]]
      - name: each entry has fields of its own
        steps:
          - XADD s 1-0 a 1 b 2: 1-0
          - XADD s 2-0 b 3 a 4: 2-0
          - XADD s 3-0 a 5: 3-0
          - XRANGE s - +: [[1-0, [a, "1", b, "2"]], [2-0, [b, "3", a, "4"]], [3-0, [a, "5"]]]
      - name: a field may be named like an option
        steps:
          - XADD s 1-0 MAXLEN 0: 1-0
          - XRANGE s - +: [[1-0, [MAXLEN, "0"]]]
      - name: "* takes the time in milliseconds"
        steps:
          - XADD s * f v: { matches: '^\d{13}-0$' }
      - name: the first ID $given becomes $id
        each:
          - [given, id]
          - [0-1, 0-1]
          - [5, 5-0]
          - [0-*, 0-1]
          - [5-*, 5-0]
          - [007-01, 7-1]
          - [9223372036854775808-9223372036854775808, 9223372036854775808-9223372036854775808]
          - [18446744073709551615-*, 18446744073709551615-0]
        steps:
          - XADD s $given f v: $id
      - name: after $last, $given becomes $id
        each:
          - [last, given, id]
          - [5-9, 5-10, 5-10]
          - [9-5, 10-0, 10-0]
          - [5-9, 5-*, 5-10]
          - [5-9, 6-*, 6-0]
          - [99999999999999-5, "*", 99999999999999-6]
          - [99999999999999-18446744073709551615, "*", 100000000000000-0]
        steps:
          - XADD s $last f v: $last
          - XADD s $given f v: $id
      - name: after $last, $given is too small
        each:
          - [last, given]
          - [5-5, 5-5]
          - [5-10, 5-9]
          - [10-0, 9-99]
          - [5-1, 5]
          - [5-5, 4-*]
        steps:
          - XADD s $last f v: $last
          - XADD s $given f v: &tooSmall -ERR The ID specified in XADD is equal or smaller than the target stream top item
          - XLEN s: 1
      - name: the sequence does not wrap around
        steps:
          - XADD s 5-18446744073709551615 f v: 5-18446744073709551615
          - XADD s 5-* f v: -ERR
          - XLEN s: 1
      - name: nothing follows the last possible ID
        steps:
          - XADD s 18446744073709551615-18446744073709551615 f v: { any: bulk }
          - XADD s * f v: -ERR The stream has exhausted the last possible ID, unable to add more items
      - name: the last ID outlives its entry after $removal
        each: { removal: [XDEL s 5-5, XTRIM s MAXLEN 0] }
        steps:
          - XADD s 5-5 f v: 5-5
          - $removal: 1
          - XADD s 5-5 f v: *tooSmall
          - XADD s 5-* f v: 5-6
      - name: a deleted stream forgets its last ID
        steps:
          - XADD s 5-5 f v: 5-5
          - DEL s: 1
          - XADD s 1-1 f v: 1-1
      - name: the ID $id is refused and creates no key
        each: { id: [abc, 1-x, 1-, "-1", 1-2-3, 1.5, "*-1", "-", +, $, '""', 18446744073709551616, 1-18446744073709551616] }
        steps:
          - XADD s $id f v: -ERR Invalid stream ID specified as stream command argument
          - EXISTS s: 0
      - name: XADD s $arguments is refused and creates no key
        each:
          - [arguments, message]
          - [0-0 f v, The ID specified in XADD must be greater than 0-0]
          - [0 f v, The ID specified in XADD must be greater than 0-0]
          - [1-1 f v g, wrong number of arguments for 'xadd' command]
          - [MAXLEN 1 1-1, wrong number of arguments for 'xadd' command]
          - [NOMKSTREAM 1-1 f, wrong number of arguments for 'xadd' command]
        steps:
          - XADD s $arguments: -ERR $message
          - EXISTS s: 0
      - name: NOMKSTREAM answers null for a missing key
        protocols: [2, 3]
        steps:
          - XADD s NOMKSTREAM * f v: null
          - EXISTS s: 0
      - name: NOMKSTREAM adds to a stream that exists, even an empty one
        steps:
          - XADD s MAXLEN 0 1-0 f v: 1-0
          - XADD s nomkstream MAXLEN 5 2-0 f v: 2-0
          - XLEN s: 1
      - name: NOMKSTREAM does not hide a wrong type
        steps:
          - SET k v: +OK
          - XADD k NOMKSTREAM * f v: -WRONGTYPE Operation against a key holding the wrong kind of value
      - name: $trim trims after adding
        each:
          - [trim, left]
          - [MAXLEN 1, [&new [4-0, [f, d]]]]
          - [maxlen = 2, [&third [3-0, [f, c]], *new]]
          - [MAXLEN 0, []]
          - [MINID 3, [*third, *new]]
          - [MINID = 3-1, [*new]]
          - [MINID 9, []]
        steps:
          - use: three entries
          - XADD s $trim 4-0 f d: 4-0
          - XRANGE s - +: $left
          - EXISTS s: 1
      - name: $trim never trims too much
        each: { trim: [MAXLEN ~ 2, MINID ~ 3, MAXLEN ~ 2 LIMIT 10] }
        steps:
          - use: three entries
          - XADD s $trim 4-0 f d: 4-0
          - XRANGE s 3 +: [*third, *new]
      - name: a refused ID trims nothing
        steps:
          - use: three entries
          - XADD s MAXLEN 1 2-0 f v: *tooSmall
          - XLEN s: 3

  - name: XLEN
    cases:
      - name: entries are counted, not fields
        steps:
          - XADD s 1-0 a 1 b 2: 1-0
          - XADD s 1-1 a 1 b 2: 1-1
          - XLEN s: 2
      - name: a missing key has no entries
        steps:
          - XLEN missing: 0

  - name: XSETID
    cases:
      - name: the next ID follows the one that was set
        steps:
          - use: three entries
          - XSETID s 9-5: +OK
          - XADD s 9-5 f v: *tooSmall
          - XADD s 9-* f v: 9-6
      - name: the ID can go back as far as the top entry
        steps:
          - use: three entries
          - XSETID s 9: +OK
          - XSETID s 3: +OK
          - XADD s 3-* f v: 3-1
      - name: ENTRIESADDED and MAXDELETEDID set the counters
        steps:
          - use: three entries
          - XSETID s 9-0 ENTRIESADDED 20 maxdeletedid 8-0: +OK
          - XINFO STREAM s: { fields: { last-generated-id: 9-0, entries-added: 20, max-deleted-entry-id: 8-0, length: 3 } }
      - name: a missing key is refused
        steps:
          - XSETID missing 1-0: -ERR no such key
          - EXISTS missing: 0
      - name: the ID cannot go below a deleted entry
        since: 7.2
        steps:
          - use: three entries
          - XDEL s 3-0: 1
          - XSETID s 2-0: -ERR The ID specified in XSETID is smaller than current max_deleted_entry_id
      - name: XSETID s $arguments is refused and changes nothing
        each:
          - [arguments, message]
          - [2-9, The ID specified in XSETID is smaller than the target stream top item]
          - [$, Invalid stream ID specified as stream command argument]
          - [9-*, Invalid stream ID specified as stream command argument]
          - [9 ENTRIESADDED 2, The entries_added specified in XSETID is smaller than the target stream length]
          - [9 ENTRIESADDED -1, entries_added must be positive]
          - [9 ENTRIESADDED x, value is not an integer or out of range]
          - [9 MAXDELETEDID 10, The ID specified in XSETID is smaller than the provided max_deleted_entry_id]
          - [9 ENTRIESADDED, syntax error]
          - [9 FORCE 1, syntax error]
        steps:
          - use: three entries
          - XSETID s $arguments: -ERR $message
          - XADD s 3-* f v: 3-1

  - name: $command
    each:
      - [command, arguments, reply]
      - [XADD, s MAXLEN 1 4-0 f v, 4-0]
      - [XDEL, s 1 2 3, 3]
      - [XTRIM, s MAXLEN 0, 3]
      - [XSETID, s 9-0, +OK]
      - [XGROUP CREATE, s g 0 MKSTREAM, +OK]
    cases:
      - name: the stream keeps its TTL
        steps:
          - use: three entries
          - EXPIRE s 100: 1
          - $command $arguments: $reply
          - TTL s: { between: [90, 100] }
