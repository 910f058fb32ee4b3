import: groups.yml

stages:
  - name: ARSET
    since: 8.8
    cases:
      - name: values fill consecutive places, and new places are counted
        steps:
          - ARSET key 2 a b: 2
          - ARSET key 3 c "\x00\xff": 1
          - ARMGET key 2 3 4: [a, c, { hex: 00 ff }]
          - TYPE key: { simple: array }
      - name: an index runs from 0 to 2^64 - 2
        steps:
          - ARSET key $index a: -ERR invalid array index
            each: { index: [-1, one, 1.5, "18446744073709551615"] }
          - EXISTS key: 0
          - ARSET key 18446744073709551614 a: 1
      - name: the key keeps its lifetime
        steps:
          - use: fill
          - EXPIRE key 100: 1
          - ARSET key 0 z: 1
          - TTL key: { between: [90, 100] }

  - name: ARMSET
    since: 8.8
    cases:
      - name: new places are counted, and the last value for an index wins
        steps:
          - ARMSET key 5 a 0 b 5 c: 2
          - ARMGET key 0 5: [b, c]
      - name: a malformed pair sets nothing
        steps:
          - ARMSET key 0 a 1: -ERR wrong number of arguments for 'armset' command
          - ARMSET key 0 a -1 b: -ERR invalid array index
          - EXISTS key: 0

  - name: ARGET
    since: 8.8
    cases:
      - name: a gap, a place past the end and a missing key are null
        protocols: [2, 3]
        steps:
          - use: fill
          - ARGET key 1: a
          - ARGET key 3: null
          - ARGET key 99: null
          - ARGET missing 0: null
      - name: an index does not count from the end
        steps:
          - use: fill
          - ARGET key -1: -ERR invalid array index

  - name: ARMGET
    since: 8.8
    cases:
      - name: each index gets its value or null
        protocols: [2, 3]
        steps:
          - use: fill
          - ARMGET key 5 0 1 5: [c, null, a, c]
          - ARMGET missing 0 1: [null, null]

  - name: $command
    since: 8.8
    each:
      - [command, what, size]
      - [ARLEN, places up to the last value, 6]
      - [ARCOUNT, values, 3]
    cases:
      - name: it counts the $what
        steps:
          - $command key: 0
          - use: fill
          - $command key: $size

  - name: ARDEL
    since: 8.8
    cases:
      - name: it counts the values removed, and moves no others
        steps:
          - use: fill
          - ARDEL key 1 1 3: 1
          - ARMGET key 1 2: [null, b]
      - name: the key goes with its last value
        steps:
          - use: fill
          - ARDEL key 1 2 5: 3
          - EXISTS key: 0
          - ARDEL key 1: 0

  - name: ARINFO
    since: 8.8
    cases:
      - name: it gives the count, the length and the next index
        protocols: [2, 3]
        steps:
          - use: fill
          - ARINFO key: { fields: { count: 3, len: 6, next-insert-index: 0 } }
      - name: a missing key is an error
        steps:
          - ARINFO missing: -ERR no such key
