# Small counts are exact for these elements. Large ones may be 4% off, five times the standard error.
stages:
  - name: PFADD
    cases:
      - name: the reply tells whether the estimate may have changed
        steps:
          - PFADD log a b c: 1
          - PFADD log c a: 0
          - PFADD log a d: 1
          - PFCOUNT log: 4
      - name: without elements it only creates the key
        steps:
          - PFADD log: 1
          - PFADD log: 0
          - EXISTS log: 1
          - PFCOUNT log: 0
      - name: elements may be empty or binary
        steps:
          - PFADD log "" "\x00" "\x00\x00" "\xfe" "\xff": 1
          - PFCOUNT log: 5
      - name: the value is a string that can be copied with GET and SET
        internals: true
        steps:
          - PFADD log a b c: 1
          - GETRANGE log 0 3: HYLL
          - GET log: { any: bulk }
            save: bytes
          - SET copy $bytes: +OK
          - PFADD copy a: 0
          - PFCOUNT copy: 3

  - name: PFCOUNT
    cases:
      - name: missing keys count as empty
        steps:
          - PFCOUNT missing: 0
          - PFCOUNT missing absent: 0
      - name: a count is not remembered past the next addition
        steps:
          - PFADD log a: 1
          - PFCOUNT log: 1
          - PFADD log b: 1
          - PFCOUNT log: 2
      - name: several keys are counted as their union, and stay as they are
        steps:
          - PFADD one a b c: 1
          - PFADD two c d: 1
          - PFCOUNT one missing two one: 4
          - PFCOUNT one: 3
          - PFCOUNT two: 2
      - name: 3,000 elements are estimated closely
        vars: &many { many: { integers: [3000, 1, 1000000000] } }
        steps:
          - PFADD log $many: 1
          - PFCOUNT log: &about3000 { between: [2880, 3120] }

  - name: PFMERGE
    cases:
      - name: the destination gets the union, and the sources stay
        steps:
          - PFADD one a b c: 1
          - PFADD two c d: 1
          - PFMERGE union one missing two: +OK
          - PFCOUNT union: 4
          - PFCOUNT one: 3
      - name: the destination's own elements stay when merging $sources
        each: { sources: [other, log other] }
        steps:
          - PFADD log a b: 1
          - PFCOUNT log: 2
          - PFADD other b c: 1
          - PFMERGE log $sources: +OK
          - PFCOUNT log: 3
      - name: $line creates an empty destination
        each: { line: [PFMERGE union, PFMERGE union missing] }
        steps:
          - $line: +OK
          - EXISTS union: 1
          - PFCOUNT union: 0
      - name: a large log and a small one are merged
        vars: *many
        steps:
          - PFADD large $many: 1
          - PFADD small a: 1
          - PFMERGE small large: +OK
          - PFCOUNT small: *about3000
          - PFADD small a: 0

  - name: $command
    each:
      - [command, keys]
      - [PFADD, bad]
      - [PFCOUNT, bad]
      - [PFCOUNT, log bad]
      - [PFMERGE, bad log]
      - [PFMERGE, log bad]
    cases:
      - name: $command $keys refuses the string $value
        internals: true
        each: { value: [text, '""', 12, HYLL] }
        steps:
          - PFADD log a: 1
          - SET bad $value: +OK
          - $command $keys: -WRONGTYPE Key is not a valid HyperLogLog string value.

  - name: $command
    each: { command: [PFCOUNT, PFMERGE] }
    cases:
      - name: a list as the second key is refused
        steps:
          - RPUSH list a: 1
          - $command log list: -WRONGTYPE Operation against a key holding the wrong kind of value
          - EXISTS log: 0
      - name: a log with bytes appended is reported as corrupt
        steps:
          - PFADD log a: 1
          - APPEND log junk: { any: integer }
          - $command log: -INVALIDOBJ Corrupted HLL object detected
