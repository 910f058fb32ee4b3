groups:
  # The others connect first. At a URL each logs in or selects a database, which a monitor would see.
  monitor:
    - connect: $name
      each: { name: [client, other] }
    - MONITOR: +OK
      on: monitor

  shows:
    with: { line: "" }
    steps:
      - expect: { simple: { contains: [$line] } }
        on: monitor

stages:
  - name: MONITOR
    cases:
      - name: a command is shown with its time, database and client
        protocols: [2, 3]
        steps:
          - SELECT 2: +OK
          - { MONITOR: +OK, on: monitor }
          - SET key 1: +OK
          - expect: { simple: { matches: '^\d+\.\d{6} \[2 \S+\] "SET" "key" "1"$' } }
            on: monitor
      - name: arguments are quoted and escaped
        steps:
          - use: monitor
          - ECHO "a \"\\\r\n\x00\xff": { any: bulk }
          - use: shows
            with: { line: '"ECHO" "a \"\\\r\n\x00\xff"' }
      - name: passwords are hidden
        steps:
          - use: monitor
          - AUTH default secret: +OK
          - use: shows
            with: { line: '"AUTH" "(redacted)" "(redacted)"' }
      - name: administration and refused commands are not shown
        steps:
          - use: monitor
          - CONFIG GET nosuch: []
          - GET: -ERR
          - PING: +PONG
          - use: shows
            with: { line: '"PING"' }
      - name: a script is shown, and then its commands
        steps:
          - SELECT 2: +OK
          - { MONITOR: +OK, on: monitor }
          - EVAL "redis.call('PING')" 0: null
          - use: shows
            with: { line: $line }
            each: { line: ['"EVAL"', '[2 lua] "PING"'] }
      - name: queued commands are shown when they run
        steps:
          - use: monitor
          - pipeline: [MULTI: +OK, PING: +QUEUED]
          - ECHO between: between
            on: other
          - EXEC: [+PONG]
          - use: shows
            with: { line: $line }
            each: { line: ['"MULTI"', '"ECHO"', '"PING"', '"EXEC"'] }
