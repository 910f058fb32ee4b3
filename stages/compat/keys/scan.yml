groups:
  names:
    - MSET cat 1 cot 1 cut 1 coat 1 ct 1 Cat 1 c*t 1 c-t 1 c/t 1: +OK

stages:
  - name: KEYS
    cases:
      - name: an empty database gives an empty array
        steps:
          - KEYS *: []
      - name: the pattern $pattern picks its keys
        each: &patterns
          - [pattern, found]
          - ["*", [cat, cot, cut, coat, ct, Cat, c*t, c-t, c/t]]
          - [cat, [cat]]
          - [ca, []]
          - ["c?t", [cat, cot, cut, c*t, c-t, c/t]]
          - [c*t, [cat, cot, cut, coat, ct, c*t, c-t, c/t]]
          - ["*a**t*", [cat, coat, Cat]]
          - ["????", [coat]]
          - ["c[ao]t", [cat, cot]]
          - ["c[^ao]t", [cut, c*t, c-t, c/t]]
          - ["c[!a]t", [cat]]
          - ["c[a-o]t", [cat, cot]]
          - ["c[u-o]t", [cot, cut]]
          - ['c[a\-u]t', [cat, c-t, cut]]
          - ['c\*t', [c*t]]
          - [c.t, []]
          - ["c{a,o}t", []]
        steps:
          - use: names
          - KEYS $pattern: { unordered: $found }
      - name: wildcards match any byte, one at a time
        steps:
          - SET "a\x00\n\xc3\xa9" 1: +OK
          - KEYS a????: [{ hex: 61000ac3a9 }]
          - KEYS "a\x00*": [{ hex: 61000ac3a9 }]
          - KEYS a???: []
      - name: the empty key is listed
        steps:
          - SET "" 1: +OK
          - KEYS *: [""]
          - KEYS "": [""]
      - name: many stars do not stall the server
        steps:
          - SET $(repeat('a', 50)) 1: +OK
          - KEYS $(repeat('a*', 20))b: []

  - name: SCAN
    cases:
      - name: an empty database gives cursor 0 and no keys
        steps:
          - SCAN 0: ["0", []]
      - name: MATCH $pattern picks its keys
        each: *patterns
        steps:
          - use: names
          - scan: SCAN 0 MATCH $pattern
            finds: { unordered: $found }
      - name: $options picks by type
        each:
          - [options, found]
          - [TYPE string, [text]]
          - [TYPE list, [queue, stack]]
          - [type LIST, [queue, stack]]
          - [TYPE zset, []]
          - [TYPE list MATCH q*, [queue]]
          - [MATCH t* TYPE list, []]
        steps:
          - SET text 1: +OK
          - RPUSH queue a: 1
          - RPUSH stack a: 1
          - scan: SCAN 0 $options
            finds: { unordered: $found }
      - name: small steps reach every key
        vars: { keys: { integers: [100, 1, 1000000] } }
        steps:
          - MSET $(zip(keys, keys)): +OK
          - scan: SCAN 0 COUNT 7
            finds: { unordered: $keys }
      - name: an expired key is passed over
        steps:
          - SET key value PX 1: +OK
          - wait: 3ms
          - scan: SCAN 0
            finds: []
      - name: a cursor must be a number
        steps:
          - SCAN $cursor: -ERR invalid cursor
            each: { cursor: [abc, 1.5, 18446744073709551616] }
      - name: $options is a syntax error
        each: { options: [COUNT 0, COUNT -1, COUNT, MATCH, TYPE, LIMIT 1] }
        steps:
          - SCAN 0 $options: -ERR syntax error
