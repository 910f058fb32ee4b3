stages:
  - name: BITOP
    cases:
      - name: $operation $sources pads short sources with zeros
        each:
          - [operation, sources, bytes]
          - [AND, a b, c000]
          - [OR, b a, fcff]
          - [XOR, a b, 3cff]
          - [NOT, a, 0f00]
          - [and, a b c, "8000"]
          - [XOR, a b c, 96f0]
          - [AND, a, f0ff]
          - [AND, a missing, "0000"]
          - [OR, missing a, f0ff]
          - [XOR, a a, "0000"]
        steps: &combine
          - SET a "\xf0\xff": +OK
          - SET b "\xcc": +OK
          - SET c "\xaa\x0f": +OK
          - BITOP $operation result $sources: 2
          - GET result: { hex: $bytes }
      - name: $operation $sources compares the sources bit by bit
        since: 8.2
        each:
          - [operation, sources, bytes]
          - [DIFF, a b c, 10f0]
          - [DIFF1, a b c, 0e00]
          - [ANDOR, a b c, e00f]
          - [ONE, a b c, 16f0]
        steps: *combine
      - name: $operation needs two sources
        since: 8.2
        each: { operation: [DIFF, DIFF1, ANDOR] }
        steps:
          - BITOP $operation result a: -ERR BITOP $operation must be called with at least two source keys.
      - name: long sources are combined to their last byte
        steps:
          - SET letters $(repeat('a', 131)): +OK
          - SET spaces $(repeat(' ', 130)): +OK
          - BITOP XOR result letters spaces: 131
          - GET result: $(repeat('A', 130))a
      - name: the destination may be a source
        steps:
          - SET a 1: +OK
          - SET b 2: +OK
          - BITOP OR a a b: 1
          - GET a: "3"
      - name: an empty string as the result leaves no key
        steps:
          - SET empty "": +OK
          - BITOP NOT result empty: 0
          - EXISTS result: 0
      - name: $arguments is refused
        each:
          - [arguments, refusal]
          - [NOT result a a, -ERR BITOP NOT must be called with a single source key.]
          - [NAND result a a, -ERR syntax error]
          - [OR result a list, &wrongType -WRONGTYPE Operation against a key holding the wrong kind of value]
          - [AND result missing list, *wrongType]
          - [NOT result list, *wrongType]
        steps:
          - SET a 1: +OK
          - RPUSH list x: 1
          - SET result old: +OK
          - BITOP $arguments: $refusal
          - GET result: old
