import: groups.yml

stages:
  - name: XDEL
    cases:
      - name: only entries that were there are counted, each once
        steps:
          - use: three entries
          - XDEL s 3-0 9-0 1 3-0: 2
          - XDEL s 1-0: 0
          - XRANGE s - +: [[2-0, [f, b]]]
          - XLEN s: 1
      - name: an ID without a sequence means sequence 0 alone
        steps:
          - XADD s 1-1 f v: 1-1
          - XDEL s 1: 0
      - name: a missing key has nothing to delete
        steps:
          - XDEL missing 1-0: 0
          - EXISTS missing: 0
      - name: the ID $id is refused before anything is deleted
        each: { id: [x, "-", +, (1-0, 1-*] }
        steps:
          - use: three entries
          - XDEL s 1-0 $id: -ERR Invalid stream ID specified as stream command argument
          - XLEN s: 3

  - name: XTRIM
    cases:
      - name: $trim removes the oldest $count
        each:
          - [trim, count, first]
          - [MAXLEN 2, 2, 5-20]
          - [maxlen = 1, 3, 10-0]
          - [MAXLEN 4, 0, 1-0]
          - [MAXLEN 9223372036854775807, 0, 1-0]
          - [MINID 5-20, 2, 5-20]
          - [MINID 5-4, 2, 5-20]
          - [minid = 5, 1, 5-3]
          - [MINID 10, 3, 10-0]
          - [MINID 0, 0, 1-0]
        steps:
          - XADD s $id f v: $id
            each: { id: [1-0, 5-3, 5-20, 10-0] }
          - XTRIM s $trim: $count
          - XRANGE s - + COUNT 1: [[$first, [f, v]]]
          - XLEN s: { integer: $(4 - count) }
      - name: $trim does not count entries that were deleted before
        each: { trim: [MAXLEN 1, MINID 3] }
        steps:
          - use: three entries
          - XDEL s 2-0: 1
          - XTRIM s $trim: 1
          - XRANGE s - +: [[3-0, [f, c]]]
      - name: $trim never trims too much
        each: { trim: [MAXLEN ~ 2, MINID ~ 2, MAXLEN ~ 2 LIMIT 0, MAXLEN ~ 0 LIMIT 1] }
        steps:
          - use: three entries
          - XTRIM s $trim: { between: [0, 1] }
          - XRANGE s 2 +: [[2-0, [f, b]], [3-0, [f, c]]]
      - name: a missing key has nothing to trim
        steps:
          - XTRIM missing MAXLEN 0: 0
          - EXISTS missing: 0
      - name: an unknown strategy or a surplus word is refused
        steps:
          - use: three entries
          - XTRIM s MAXSIZE 1: -ERR syntax error
          - XTRIM s MAXLEN 1 2: -ERR syntax error
          - XTRIM s MAXLEN 1 NOMKSTREAM: -ERR syntax error
          - XTRIM s LIMIT 1: -ERR syntax error, LIMIT cannot be used without specifying a trimming strategy
          - XLEN s: 3

  - name: $command
    each: [[command, entry], [XTRIM, ""], [XADD, 4-0 f v]]
    cases:
      - name: $trim is refused and changes nothing
        each:
          - [trim, message]
          - [MAXLEN -1, The MAXLEN argument must be >= 0.]
          - [MAXLEN 1.5, value is not an integer or out of range]
          - [MAXLEN ~1, value is not an integer or out of range]
          - [MINID x, Invalid stream ID specified as stream command argument]
          - [MINID +, Invalid stream ID specified as stream command argument]
          - [MAXLEN 1 MINID 2, "syntax error, MAXLEN and MINID options at the same time are not compatible"]
          - [MAXLEN 1 LIMIT 1, "syntax error, LIMIT cannot be used without the special ~ option"]
          - [MINID = 2 LIMIT 1, "syntax error, LIMIT cannot be used without the special ~ option"]
          - [MAXLEN ~ 1 LIMIT -1, The LIMIT argument must be >= 0.]
        steps:
          - use: three entries
          - $command s $trim $entry: -ERR $message
          - XLEN s: 3

  - name: $command
    each: [[command, arguments], [XDEL, 1 2 3], [XTRIM, MAXLEN 0], [XTRIM, MINID 4]]
    cases:
      - name: a stream emptied by $arguments still exists
        steps:
          - use: three entries
          - $command s $arguments: 3
          - XLEN s: 0
          - TYPE s: { simple: stream }
      - name: entries removed by $arguments stay pending
        steps:
          - use: two pending
          - $command s $arguments: 3
          - XPENDING s g: [2, 1-0, 2-0, [[alice, "2"]]]
