groups:
  log every command:
    - CONFIG SET slowlog-log-slower-than 0: +OK
    - SLOWLOG RESET: +OK

  cause a latency spike:
    - CONFIG SET latency-monitor-threshold 1: +OK
    - EVAL "for i = 1, 2e6 do end" 0: null
    - CONFIG SET latency-monitor-threshold 0: +OK

stages:
  - name: SLOWLOG GET
    cases:
      - name: an entry has an ID, a time, a duration, the command and its client
        steps:
          - use: log every command
          - CLIENT SETNAME alice: +OK
          - ECHO a: a
          - SLOWLOG GET 1:
              - begins: [{ any: integer }, { any: integer }, { any: integer }, [ECHO, a], { matches: ':\d+$' }, alice]
      - name: the newest ten come first, unless a count is given
        steps:
          - use: log every command
          - repeat: 12
            steps:
              - ECHO $i: $i
          - SLOWLOG GET 2: [{ contains: [[ECHO, "12"]] }, { contains: [[ECHO, "11"]] }]
          - SLOWLOG GET: { length: 10 }
          - SLOWLOG GET -1: { length: 15 }
          - SLOWLOG GET 0: []
      - name: long arguments are cut, and passwords hidden
        steps:
          - use: log every command
          - ECHO $(repeat('x', 130)): { any: bulk }
          - AUTH default secret: +OK
          - SLOWLOG GET 2:
              - contains: [[AUTH, (redacted), (redacted)]]
              - contains: [[ECHO, "$(repeat('x', 128))... (2 more bytes)"]]
      - name: the count must be an integer from -1
        steps:
          - SLOWLOG GET $count: -ERR count should be greater than or equal to -1
            each: { count: [-2, many] }

  - name: SLOWLOG LEN
    cases:
      - name: it counts entries, up to slowlog-max-len
        steps:
          - use: log every command
          - PING: +PONG
          - SLOWLOG LEN: 2
          - CONFIG SET slowlog-max-len 1: +OK
          - SLOWLOG LEN: 1

  - name: SLOWLOG RESET
    cases:
      - name: it empties the log, which a negative threshold turns off
        steps:
          - use: log every command
          - CONFIG SET slowlog-log-slower-than -1: +OK
          - SLOWLOG RESET: +OK
          - SLOWLOG GET: []

  - name: LATENCY LATEST
    cases:
      - name: an event has a name, a time, and its latest and greatest duration
        steps:
          - LATENCY RESET: { any: integer }
          - LATENCY LATEST: []
          - use: cause a latency spike
          - LATENCY LATEST: { contains: [{ begins: [command, { any: integer }, { any: integer }, { any: integer }] }] }

  - name: LATENCY HISTORY
    cases:
      - name: an unknown event has none
        steps:
          - LATENCY HISTORY nosuch: []
      - name: a spike is a time and a duration
        steps:
          - use: cause a latency spike
          - LATENCY HISTORY command: { contains: [[{ any: integer }, { between: [1, 60000] }]] }

  - name: LATENCY RESET
    cases:
      - name: it counts the events that it forgot
        steps:
          - use: cause a latency spike
          - LATENCY RESET nosuch command: 1
          - LATENCY HISTORY command: []

  - name: LATENCY GRAPH
    cases:
      - name: an unknown event is an error
        steps:
          - LATENCY GRAPH nosuch: -ERR No samples available for event 'nosuch'
      - name: the graph is text that begins with the event
        protocols: [3]
        steps:
          - use: cause a latency spike
          - LATENCY GRAPH command: { verbatim: { matches: "^command - high " } }

  - name: LATENCY HISTOGRAM
    cases:
      - name: it counts the calls of each command that is named and was used
        protocols: [2, 3]
        steps:
          - CONFIG RESETSTAT: +OK
          - ECHO a: a
          - LATENCY HISTOGRAM echo get nosuch: { map: { echo: { map: { calls: 1, histogram_usec: { any: map } } } } }

  - name: $report
    each: { report: [LATENCY DOCTOR, MEMORY DOCTOR] }
    internals: true
    cases:
      - name: the report is text
        protocols: [2, 3]
        steps:
          - $report: { verbatim: { matches: \w } }

  - name: MEMORY MALLOC-STATS
    internals: true
    cases:
      - name: the report is text
        protocols: [2, 3]
        steps:
          # Built with libc's allocator, Redis has no report, and says so in a plain bulk string.
          - MEMORY MALLOC-STATS: { oneOf: [{ verbatim: { matches: \w } }, { bulk: { contains: [not supported] } }] }

  - name: MEMORY USAGE
    internals: true
    cases:
      - name: a missing key is null
        protocols: [2, 3]
        steps:
          - MEMORY USAGE missing: null
      - name: a key takes at least the bytes of its value
        vars: { value: { bytes: 1000 } }
        steps:
          - SET key $value: +OK
          - MEMORY USAGE key: { between: [1000, 10000] }
      - name: SAMPLES takes a count from 0
        steps:
          - RPUSH list a: 1
          - MEMORY USAGE list SAMPLES 0: { between: [1, 10000] }
          - MEMORY USAGE list SAMPLES -1: -ERR syntax error
          - MEMORY USAGE list SAMPLES: -ERR syntax error
          - MEMORY USAGE list SAMPLES many: -ERR value is not an integer or out of range

  - name: MEMORY STATS
    internals: true
    cases:
      - name: it reports memory and the number of keys
        protocols: [2, 3]
        steps:
          - SET key 1: +OK
          - MEMORY STATS:
              fields: { keys.count: 1, total.allocated: { any: integer }, dataset.bytes: { any: integer }, db.0: { any: map } }

  - name: MEMORY PURGE
    internals: true
    cases:
      - name: the data stays
        steps:
          - SET key 1: +OK
          - MEMORY PURGE: +OK
          - GET key: "1"
