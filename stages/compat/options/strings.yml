stages:
  - name: SET
    # `after` is the lifetime after a write to a key that had 500 s left, and `fresh` that of a new key.
    each:
      - [kind, lifetime, after, fresh]
      - [no lifetime, "", -1, -1]
      - [KEEPTTL, KEEPTTL, &old { between: [400, 500] }, -1]
      - [EX, EX 100, &new { between: [50, 100] }, *new]
      - [PX, PX 100000, *new, *new]
      - [EXAT, EXAT $(floor(now / 1000) + 100), *new, *new]
      - [PXAT, PXAT $(now + 100000), *new, *new]
    cases:
      - name: NX, XX and GET each go with $kind
        steps:
          - each:
              - [options, reply, value, left]
              - [$lifetime XX, +OK, new, $after]
              - [GET $lifetime, old, new, $after]
              - [XX $lifetime GET, old, new, $after]
              - [NX $lifetime, null, old, *old]
              - [$lifetime NX GET, old, old, *old]
            pipeline: [SET key old EX 500: +OK, SET key new $options: $reply, GET key: $value, TTL key: $left]
          - each:
              - [key, options, reply, left]
              - [a, $lifetime NX, +OK, $fresh]
              - [b, $lifetime GET, null, $fresh]
              - [c, NX GET $lifetime, null, $fresh]
              - [d, XX $lifetime, null, -2]
              - [e, GET $lifetime XX, null, -2]
            pipeline: [SET $key new $options: $reply, TTL $key: $left]

  - name: SET
    cases:
      - name: a time in the past deletes the key only if the condition holds
        steps:
          - SET key old: +OK
          - SET key new NX PXAT 1: null
          - SET key new XX GET EXAT 1: old
          - SET key new NX PXAT 1: +OK
          - EXISTS key: 0

  - name: $command
    each: [[command, reply], [INCRBY, 0], [DECRBY, 0], [INCRBYFLOAT, "0"]]
    cases:
      - name: an amount of 0 creates a missing key, and keeps a lifetime
        steps:
          - $command key 0: $reply
          - EXPIRE key 500: 1
          - $command key 0: $reply
          - TTL key: *old

  - name: LCS
    cases:
      - name: MINMATCHLEN goes with each other option, and never shortens the length
        steps:
          - MSET a ab-cde-f b ab+cde+f: +OK
          - LCS a b $options: $reply
            each:
              - [options, reply]
              - [LEN MINMATCHLEN 3, 6]
              - [LEN WITHMATCHLEN, 6]
              - [WITHMATCHLEN MINMATCHLEN 2 IDX, { map: { matches: [[[3, 5], [3, 5], 3], [[0, 1], [0, 1], 2]], len: 6 } }]
              - [IDX MINMATCHLEN 0, &all { map: { matches: [[[7, 7], [7, 7]], [[3, 5], [3, 5]], [[0, 1], [0, 1]]], len: 6 } }]
              - [IDX MINMATCHLEN -1, *all]
          - LCS a a IDX WITHMATCHLEN: { map: { matches: [[[0, 7], [0, 7], 8]], len: 8 } }
