slug: reused
settings: { server: reused, errors: code }
stages:
  - slug: settings
    cases:
      - name: only the code of an error counts
        steps:
          - SET left behind: +OK
          - INCR left: -ERR in other words
      - name: the server is emptied
        steps:
          - DBSIZE: 0
      - name: a fresh case has a new process
        fresh: true
        steps:
          - INFO commandstats: { info: { cmdstat_incr: null } }
