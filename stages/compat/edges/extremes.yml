# Searches and walks that must end, where the data gives them no natural place to stop.
stages:
  - name: RANDOMKEY
    cases:
      - name: it answers when every key has expired and writes are paused
        since: 7.2
        fresh: true
        steps:
          - pipeline: [SET key value PX 10: +OK, CLIENT PAUSE 100000 WRITE: +OK]
          - wait: 15ms
          - RANDOMKEY: { oneOf: [key, null] }

  - name: KEYS
    cases:
      - name: a pattern of 200,000 stars does not exhaust the stack
        since: 7.2
        disruptive: true
        steps:
          - SET $(repeat('a', 200000)) 1: +OK
          - KEYS $(repeat('*?', 200000))b: []

  - name: $command
    each: [[command, keys], [PFCOUNT, log other], [PFMERGE, other log]]
    cases:
      - name: a sparse log whose runs $mistake is reported as corrupt
        since: $since
        internals: true
        disruptive: true
        # 7f ff is a run of all 16,384 registers, 7f fe one of a register fewer, and 80 sets one register.
        each:
          - [mistake, runs, since]
          - [stop one register short, "$(unhex('7ffe'))", 6.2]
          - [go one register too far, "$(unhex('7fff80'))", 7.2]
          - [add up to more than 32 bits, "$(repeat(unhex('7fff'), 140000))$(unhex('80'))", 7.2]
        steps:
          - SET log HYLL$(unhex('010000000000000000000080'))$runs: +OK
          - $command $keys: -INVALIDOBJ Corrupted HLL object detected
