groups:
  two-strings:
    - SET a red-apple-pie: +OK
    - SET b redXapplesYpie: +OK

stages:
  - name: LCS
    cases:
      - name: the common subsequence may have gaps
        steps:
          - use: two-strings
          - LCS a b: redapplepie
      - name: LEN gives its length
        steps:
          - use: two-strings
          - LCS a b len: 11
      - name: $options lists matches from last to first
        protocols: [2, 3]
        each:
          - [options, found]
          - [IDX, [[[10, 12], [11, 13]], [[4, 8], [4, 8]], [[0, 2], [0, 2]]]]
          - [IDX WITHMATCHLEN, [[[10, 12], [11, 13], 3], [[4, 8], [4, 8], 5], [[0, 2], [0, 2], 3]]]
          - [IDX MINMATCHLEN 5, [[[4, 8], [4, 8]]]]
          - [MINMATCHLEN 6 IDX, []]
        steps:
          - use: two-strings
          - LCS a b $options: { map: { matches: $found, len: 11 } }
      - name: $options changes nothing without IDX
        each: { options: [WITHMATCHLEN, MINMATCHLEN 5, MINMATCHLEN -1] }
        steps:
          - use: two-strings
          - LCS a b $options: redapplepie
      - name: a missing key is an empty string
        steps:
          - SET a text: +OK
          - LCS a missing: ""
          - LCS missing a LEN: 0
          - LCS missing missing IDX: { map: { matches: [], len: 0 } }
      - name: a key has all in common with itself
        steps:
          - SET a "\x00\xffz": +OK
          - LCS a a: { hex: 00ff7a }
      - name: numbers are compared as text
        steps:
          - SET a 12345: +OK
          - SET b 2945: +OK
          - LCS a b: "245"
      - name: LEN and IDX conflict
        steps:
          - LCS a b LEN IDX: -ERR If you want both the length and indexes, please just use IDX.
      - name: $options is a syntax error
        each: { options: [MINMATCHLEN, IDX 1, STRINGS] }
        steps:
          - LCS a b $options: -ERR syntax error
      - name: a list among $keys is refused
        each: { keys: [list text, text list, missing list] }
        steps:
          - SET text a: +OK
          - RPUSH list a: 1
          - LCS $keys: -ERR The specified keys must contain string values
