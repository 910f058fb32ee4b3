stages:
  - name: LLEN
    cases:
      - name: every element counts, and a missing key has none
        steps:
          - LLEN list: 0
          - RPUSH list a a "": 3
          - LLEN list: 3

  - name: LRANGE
    cases:
      - name: a missing key gives an empty array
        steps:
          - LRANGE missing 0 -1: []
      - name: the range $range is cut to the list
        each: &ranges
          - [range, slice]
          - [0 -1, [a, b, c, d]]
          - [0 0, [a]]
          - [1 2, [b, c]]
          - [-2 -1, [c, d]]
          - [-3 2, [b, c]]
          - [2 100, [c, d]]
          - [-100 1, [a, b]]
          - [0 -4, [a]]
          - [0 -5, []]
          - [2 1, []]
          - [-1 -2, []]
          - [4 4, []]
          - [4294967296 4294967297, []]
          - [-9223372036854775808 9223372036854775807, [a, b, c, d]]
        steps:
          - RPUSH list a b c d: 4
          - LRANGE list $range: $slice
      - name: a slice comes from the middle of a long list
        vars: &long { items: { integers: [3000, 100000, 999999] } }
        steps:
          - RPUSH list $items: 3000
          - LRANGE list 1500 -1200: $(range(items, 1500, 1800))

  - name: LTRIM
    cases:
      - name: a missing key is fine
        steps:
          - LTRIM missing 0 1: +OK
      - name: only the range $range stays
        each: *ranges
        steps:
          - RPUSH list a b c d: 4
          - LTRIM list $range: +OK
          - LRANGE list 0 -1: $slice
      - name: a long list is cut at both ends
        vars: *long
        steps:
          - RPUSH list $items: 3000
          - LTRIM list 1900 -1000: +OK
          - LRANGE list 0 -1: $(range(items, 1900, 2000))

  - name: LINDEX
    cases:
      - name: a missing key is null
        protocols: [2, 3]
        steps:
          - LINDEX missing 0: null
      - name: index $index is $element
        each: [[index, element], [0, a], [2, c], [-1, c], [-3, a]]
        steps:
          - RPUSH list a b c: 3
          - LINDEX list $index: $element
      - name: index $index is outside the list
        each: { index: [3, -4, 4294967296, -9223372036854775808] }
        steps:
          - RPUSH list a b c: 3
          - LINDEX list $index: null
      - name: a long list is indexed from both ends
        vars: *long
        steps:
          - RPUSH list $items: 3000
          - LINDEX list 2500: $items.2500
          - LINDEX list -2500: $items.500

  - name: LSET
    cases:
      - name: a missing key is an error
        steps:
          - LSET missing 0 x: -ERR no such key
      - name: index $index is replaced
        each:
          - [index, result]
          - [0, [x, b, c]]
          - [2, [a, b, x]]
          - [-2, [a, x, c]]
          - [-3, [x, b, c]]
        steps:
          - RPUSH list a b c: 3
          - LSET list $index x: +OK
          - LRANGE list 0 -1: $result
      # No index beyond 32 bits: Redis 7.2 and later cut it short and write to another element.
      - name: index $index is outside the list
        each: { index: [3, -4, 2147483647] }
        steps:
          - RPUSH list a b c: 3
          - LSET list $index x: -ERR index out of range
          - LRANGE list 0 -1: [a, b, c]
      - name: an element of 20 kB replaces a small one
        vars: { long: { letters: 20000 } }
        steps:
          - RPUSH list a b c: 3
          - LSET list 1 $long: +OK
          - LRANGE list 0 -1: [a, $long, c]

  - name: LINSERT
    cases:
      - name: $place inserts at the first match
        each:
          - [place, result]
          - [BEFORE a, [x, a, b, a, c]]
          - [AFTER a, [a, x, b, a, c]]
          - [before c, [a, b, a, x, c]]
          - [AFTER c, [a, b, a, c, x]]
        steps:
          - RPUSH list a b a c: 4
          - LINSERT list $place x: 5
          - LRANGE list 0 -1: $result
      - name: a missing key gives 0 and a missing pivot -1
        steps:
          - LINSERT list BEFORE 1 x: 0
          - RPUSH list 1: 1
          - LINSERT list BEFORE 01 x: -1
          - LRANGE list 0 -1: ["1"]
      - name: one gap takes many insertions in order
        vars: { items: { integers: [70, 1, 1000000] } }
        steps:
          - RPUSH list first last: 2
          - repeat: $items
            as: item
            steps:
              - LINSERT list BEFORE last $item: { any: integer }
          - LRANGE list 1 -2: $items
      - name: the place must be BEFORE or AFTER
        steps:
          - RPUSH list a: 1
          - LINSERT list LEFT a x: -ERR syntax error

  - name: LREM
    cases:
      - name: a count of $count removes $removed
        each:
          - [count, removed, left]
          - [0, 3, [a, b]]
          - [1, 1, [a, x, b, x]]
          - [2, 2, [a, b, x]]
          - [-1, 1, [x, a, x, b]]
          - [-2, 2, [x, a, b]]
          - [4294967297, 3, [a, b]]
          - [-100, 3, [a, b]]
        steps:
          - RPUSH list x a x b x: 5
          - LREM list $count x: $removed
          - LRANGE list 0 -1: $left
      - name: neighbours are all removed
        steps:
          - RPUSH list "" "" a "" "": 5
          - LREM list 0 "": 4
          - LRANGE list 0 -1: [a]
      - name: numbers are compared as text
        steps:
          - RPUSH list 1 01 1.0 +1: 4
          - LREM list 0 01: 1
          - LRANGE list 0 -1: ["1", "1.0", "+1"]
      - name: a missing key gives 0
        steps:
          - LREM missing 0 a: 0

  - name: LPOS
    cases:
      - name: no match is null, and with COUNT an empty array
        protocols: [2, 3]
        steps:
          - LPOS list x: null
          - LPOS list x COUNT 0: []
          - RPUSH list a: 1
          - LPOS list x: null
          - LPOS list x COUNT 1: []
      - name: searching a x b x x c for $search
        each:
          - [search, found]
          - [x, 1]
          - [x RANK 2, 3]
          - [x rank -1, 4]
          - [x RANK -3, 1]
          - [x RANK 4, null]
          - [x COUNT 1, [1]]
          - [x COUNT 0, [1, 3, 4]]
          - [x COUNT 100, [1, 3, 4]]
          - [x COUNT 0 RANK 2, [3, 4]]
          - [x RANK -1 COUNT 2, [4, 3]]
          - [x RANK 4 COUNT 0, []]
          - [x MAXLEN 1, null]
          - [x MAXLEN 2, 1]
          - [c MAXLEN 0, 5]
          - [x COUNT 0 MAXLEN 4, [1, 3]]
          - [x RANK -1 COUNT 0 MAXLEN 2, [4]]
          - [x RANK 2 MAXLEN 3, null]
        steps:
          - RPUSH list a x b x x c: 6
          - LPOS list $search: $found
      - name: $options is refused
        each:
          - [options, refusal]
          - [RANK 0, -ERR RANK can't be zero...]
          - [COUNT -1, -ERR COUNT can't be negative]
          - [MAXLEN -1, -ERR MAXLEN can't be negative]
          - [RANK, -ERR syntax error]
          - [LIMIT 1, -ERR syntax error]
        steps:
          - RPUSH list a: 1
          - LPOS list a $options: $refusal
