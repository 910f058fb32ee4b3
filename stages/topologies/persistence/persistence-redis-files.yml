description_md: |
  Files from real Redis hold small values in compact forms: integers for strings, LZF, intsets, and listpacks for
  hashes, sorted sets, the nodes of a list and the entries of a stream. These files were written by Redis 7.0.
  Redis 6.2 wrote ziplists in place of most listpacks, and streams with fewer counters.

import: [groups.yml, ../redis-7.0-files.yml, ../redis-6.2-files.yml]

cases:
  - name: a file with $what loads
    since: 7.0
    each:
      - what: strings
        reads:
          - MGET plain empty int8 int16 int32 int64: [pear, "", "-100", "-30000", "2000000000", "9000000000"]
          - GET compressed: $(repeat('pear', 100))
          - GET binary: { hex: 00 ff 0d 0a }
      - &lists
        what: lists
        reads:
          # A listpack has a form for each size of integer, and three for strings.
          - LRANGE integers 0 -1: ["7", "-4000", "30000", "-8000000", "2000000000", "-9000000000"]
          - LRANGE strings 0 -1: [pear, "", "$(repeat('a', 200))", "$(repeat('b', 5000))", last]
          - LRANGE nodes 0 -1: [a, b, c, d, e, f, g]
      - what: sets
        reads:
          - SMEMBERS int16: { unordered: ["-2", "1", "300"] }
          - SMEMBERS int32: { unordered: ["-70000", "1"] }
          - SMEMBERS int64: { unordered: ["-5000000000", "1"] }
          - SMEMBERS table: { unordered: [pear, plum, "3"] }
      - &hashes
        what: hashes
        reads:
          - HGETALL packed: { map: { name: pear, "12": "-300" } }
          - HGETALL table: { map: { name: plum, long: "$(repeat('c', 100))" } }
      - &sorted-sets
        what: sorted sets
        reads:
          - ZRANGE packed 0 -1 WITHSCORES: [low, -inf, "42", "-3", pear, "1.5", high, inf]
          - ZRANGE skiplist 0 -1 WITHSCORES: [plum, "-0.25", "$(repeat('d', 100))", "2"]
      - &stream
        what: a stream
        reads:
          - XRANGE stream - +: [[1-1, [fruit, pear]], [2-5, [fruit, plum]], [4-0, [nut, pecan, count, "3"]]]
          - XPENDING stream readers: [1, 2-5, 2-5, [[alice, "1"]]]
          - XREADGROUP GROUP readers bob STREAMS stream >: [[stream, [[4-0, [nut, pecan, count, "3"]]]]]
          - XADD stream 5-* a b: 5-1
      - what: lifetimes and databases
        reads:
          - PEXPIRETIME lasting: 4102444800123
          - GET expired: null
          - SELECT 7: +OK
          - MGET lasting elsewhere: [null, plum]
    steps:
      - use: the file with $what
      - use: start from the file
      - $reads

  - name: a file from Redis 6.2 with $what loads
    each: [*lists, *hashes, *sorted-sets, *stream]
    steps:
      - use: the older file with $what
      - use: start from the file
      - $reads
