# A session outlasts its connection, so a case that starts one has a server of its own.
stages:
  - name: HOTKEYS START
    since: 8.6
    cases:
      - name: only one session runs at a time
        fresh: true
        steps:
          - HOTKEYS START METRICS 2 CPU NET COUNT 5 DURATION 100 SAMPLE 1: +OK
          - HOTKEYS START METRICS 1 CPU: -ERR hotkey tracking session already in progress
      - name: it needs a known metric
        steps:
          - HOTKEYS START: -ERR METRICS parameter is required
          - HOTKEYS START METRICS 1 NOSUCH: -ERR METRICS no valid metrics passed...

  - name: HOTKEYS GET
    since: 8.6
    cases:
      - name: it lists the keys that were used
        protocols: [2, 3]
        fresh: true
        steps:
          - HOTKEYS START METRICS 1 NET: +OK
          - SET key 1: +OK
          - HOTKEYS GET: [{ fields: { tracking-active: 1, by-net-bytes: [key, { any: integer }] } }]

  - name: HOTKEYS STOP
    since: 8.6
    cases:
      - name: it ends the session, and keeps its figures
        fresh: true
        steps:
          - HOTKEYS START METRICS 1 NET: +OK
          - HOTKEYS STOP: +OK
          - SET key 1: +OK
          - HOTKEYS GET: [{ fields: { tracking-active: 0, by-net-bytes: [] } }]

  - name: HOTKEYS RESET
    since: 8.6
    cases:
      - name: it forgets a session, once that has ended
        fresh: true
        steps:
          - HOTKEYS START METRICS 1 CPU: +OK
          - HOTKEYS RESET: -ERR hotkey tracking session in progress, stop tracking first
          - HOTKEYS STOP: +OK
          - HOTKEYS RESET: +OK
          - HOTKEYS GET: null

  - name: HOTKEYS HELP
    since: 8.6
    cases:
      - name: the help is lines of simple strings
        steps:
          - HOTKEYS HELP: { allOf: [{ begins: [{ simple: { starts: HOTKEYS } }] }, { every: { any: simple } }] }
