import: groups.yml

stages:
  - name: ARGETRANGE
    since: 8.8
    cases:
      - name: the range $range has an item for each place
        protocols: [2, 3]
        each:
          - [range, items]
          - [0 3, [null, a, b, null]]
          - [2 1, [b, a]]
          - [5 6, [c, null]]
        steps:
          - use: fill
          - ARGETRANGE key $range: $items
      - name: a missing key is all gaps
        steps:
          - ARGETRANGE missing 0 1: [null, null]
      - name: a range is at most a million places
        steps:
          - use: fill
          - ARGETRANGE key 0 1000000: -ERR range exceeds maximum of 1000000 items

  - name: ARSCAN
    since: 8.8
    cases:
      - name: $arguments gives indexes and values, without the gaps
        each:
          - [arguments, items]
          - [key 0 99, [[1, a], [2, b], [5, c]]]
          - [key 99 0 LIMIT 2, [[5, c], [2, b]]]
          - [key 3 4, []]
          - [missing 0 99, []]
        steps:
          - use: fill
          - ARSCAN $arguments: $items
      - name: the limit must be positive
        steps:
          - ARSCAN key 0 1 LIMIT 0: -ERR LIMIT must be positive

  - name: ARDELRANGE
    since: 8.8
    cases:
      - name: ranges may overlap or run backwards, and each value counts once
        steps:
          - use: fill
          - ARDELRANGE key 0 1 4 1: 2
          - ARMGET key 1 2 5: [null, null, c]
      - name: the key goes with its last value
        steps:
          - use: fill
          - ARDELRANGE key 0 99: 3
          - EXISTS key: 0
      - name: each range needs both ends
        steps:
          - ARDELRANGE key 0 1 5: -ERR wrong number of arguments for 'ardelrange' command

  - name: AROP
    since: 8.8
    cases:
      - name: $arguments sums up the range
        each:
          - [arguments, result]
          - [key 0 9 SUM, "10.5"]
          - [key 0 9 MIN, "1.5"]
          - [key 9 0 MAX, "6"]
          - [key 0 1 AND, 2]
          - [key 0 1 OR, 7]
          - [key 0 1 XOR, 5]
          - [key 0 9 USED, 4]
          - [key 0 9 MATCH text, 1]
          - [missing 0 9 SUM, null]
          - [missing 0 9 USED, 0]
        steps:
          - ARMSET key 0 6 1 3 5 text 7 1.5: 4
          - AROP $arguments: $result
      - name: an unknown operation is refused
        steps:
          - AROP key 0 9 NOSUCH: -ERR unknown operation

  - name: ARGREP
    since: 8.8
    cases:
      - name: $search finds its indexes
        each:
          - [search, found]
          - [0 9 EXACT pear, [2]]
          - ["- + MATCH ap", [0]]
          - [0 9 MATCH ap NOCASE WITHVALUES, [[0, apple], [1, Apricot]]]
          - [0 9 GLOB *r* EXACT apple, [0, 1, 2]]
          - [0 9 GLOB *r* RE ^p AND, [2]]
          - [9 0 MATCH p LIMIT 1, [2]]
          - [0 1 EXACT pear, []]
        steps:
          - ARSET key 0 apple Apricot pear: 3
          - ARGREP key $search: $found
      - name: a malformed regular expression is refused
        steps:
          - ARGREP key 0 9 RE (: -ERR invalid regular expression...
