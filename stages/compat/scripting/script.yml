groups:
  # Starts a script that never ends, and waits until the server says that it is busy.
  get stuck:
    with: { line: EVAL "while true do end" 0 }
    steps:
      - CONFIG SET busy-reply-threshold 5: +OK
      - send: $line
        on: stuck
      - GET key: -BUSY
        eventually: 2s

stages:
  - name: SCRIPT LOAD
    cases:
      - name: the reply is the SHA-1 of the script, each time
        steps:
          - SCRIPT LOAD "return 1": $(sha1('return 1'))
          - SCRIPT LOAD "return 1": $(sha1('return 1'))
          - SCRIPT LOAD " return 1": $(sha1(' return 1'))
      - name: the script does not run
        steps:
          - SCRIPT LOAD "return redis.call('SET', 'key', 1)": { any: bulk }
          - GET key: null
      - name: a script that does not compile is refused, and not cached
        steps:
          - SCRIPT LOAD "return +": -ERR Error compiling script ...
          - SCRIPT EXISTS $(sha1('return +')): [0]

  - name: SCRIPT EXISTS
    cases:
      - name: each hash gets 1 or 0
        protocols: [2, 3]
        steps:
          - SCRIPT LOAD "return 1": { any: bulk }
            save: sha
          - SCRIPT EXISTS $sha $(sha1('return 2')) abc $sha: [1, 0, 0, 1]
      - name: scripts belong to no database, and outlast FLUSHALL
        steps:
          - SCRIPT LOAD "return 1": { any: bulk }
            save: sha
          - FLUSHALL: +OK
          - SELECT 1: +OK
          - SCRIPT EXISTS $sha: [1]

  - name: SCRIPT FLUSH
    cases:
      - name: $line forgets every script
        each: { line: [SCRIPT FLUSH, SCRIPT FLUSH SYNC, SCRIPT FLUSH async] }
        steps:
          - SCRIPT LOAD "return 1": { any: bulk }
            save: sha
          - $line: +OK
          - EVALSHA $sha 0: -NOSCRIPT No matching script...
      - name: an unknown mode is refused
        steps:
          - SCRIPT FLUSH NOW: -ERR SCRIPT FLUSH only support SYNC|ASYNC option

  - name: SCRIPT DEBUG
    cases:
      - name: NO leaves scripts running as usual
        steps:
          - SCRIPT DEBUG NO: +OK
          - EVAL "return 1" 0: 1
      - name: an unknown mode is refused
        steps:
          - SCRIPT DEBUG MAYBE: -ERR Use SCRIPT DEBUG YES/SYNC/NO

  - name: $kill
    each: { kill: [SCRIPT KILL, FUNCTION KILL] }
    cases:
      - name: it is an error while nothing runs
        steps:
          - $kill: -NOTBUSY No scripts in execution right now.

  - name: SCRIPT KILL
    cases:
      - name: it ends a script that has not written
        fresh: true
        steps:
          - use: get stuck
          - SCRIPT KILL: +OK
          - expect: -ERR Script killed by user with SCRIPT KILL...
            on: stuck
          - GET key: null
      - name: a script that has written cannot be ended
        fresh: true
        steps:
          - use: get stuck
            with: { line: "EVAL \"redis.call('SET', KEYS[1], 1) while true do end\" 1 key" }
          - SCRIPT KILL: -UNKILLABLE Sorry the script already executed write commands against the dataset...

  - name: FUNCTION KILL
    cases:
      - name: it ends a function, which SCRIPT KILL does not
        fresh: true
        steps:
          - FUNCTION LOAD "#!lua name=lib\nredis.register_function('spin', function() while true do end end)": lib
          - use: get stuck
            with: { line: FCALL spin 0 }
          - FUNCTION STATS: { fields: { running_script: { fields: { name: spin, duration_ms: { any: integer } } } } }
          - SCRIPT KILL: -BUSY
          - FUNCTION KILL: +OK
          - expect: -ERR Script killed by user ...
            on: stuck
          - GET key: null
