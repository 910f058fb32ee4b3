# What Valkey adds for scripts and for running a server.
groups:
  log large commands:
    with: { type: large-request, setting: request }
    steps:
      - CONFIG SET commandlog-$setting-larger-than 1000: +OK
      - COMMANDLOG RESET $type: +OK
      - ECHO small: small
      - ECHO $(repeat('x', 2000)): { length: 2000 }

tables:
  - &sizes [[type, setting], [large-request, request], [large-reply, reply]]

stages:
  - name: COMMANDLOG GET
    primary_extension_slug: server
    cases:
      - name: an entry of $type has an ID, a time, a size, the command and its client
        each: *sizes
        steps:
          - CLIENT SETNAME alice: +OK
          - { use: log large commands, with: { type: $type, setting: $setting } }
          - COMMANDLOG GET -1 $type:
              - - { any: integer }
                - { any: integer }
                - { between: [2000, 2100] }
                - [ECHO, "$(repeat('x', 128))... (1872 more bytes)"]
                - { matches: ':\d+$' }
                - alice
          - COMMANDLOG GET 0 $type: []
      - name: slow is the log of SLOWLOG, with the newest first
        steps:
          - CONFIG SET commandlog-execution-slower-than 0: +OK
          - ECHO a: a
          - ECHO b: b
          - COMMANDLOG GET 2 SLOW: [{ contains: [[ECHO, b]] }, { contains: [[ECHO, a]] }]
          - SLOWLOG GET 1: [{ contains: [[COMMANDLOG, GET, "2", SLOW]] }]
      - name: the count must be an integer from -1
        steps:
          - COMMANDLOG GET $count slow: -ERR count should be greater than or equal to -1
            each: { count: [-2, many] }

  - name: COMMANDLOG LEN
    primary_extension_slug: server
    cases:
      - name: it counts the entries of $type, up to their limit
        each: *sizes
        steps:
          - CONFIG SET commandlog-$type-max-len 2: +OK
          - { use: log large commands, with: { type: $type, setting: $setting } }
          - each: { length: [1, 2, 2] }
            steps:
              - COMMANDLOG LEN $type: $length
              - ECHO $(repeat('x', 2000)): { length: 2000 }

  - name: COMMANDLOG RESET
    primary_extension_slug: server
    cases:
      - name: it empties one log, and leaves the others
        steps:
          - use: log large commands
          - COMMANDLOG RESET large-reply: +OK
          - COMMANDLOG LEN large-request: 1
          - COMMANDLOG RESET large-request: +OK
          - COMMANDLOG LEN large-request: 0

  - name: $command
    each: [[command, count], [COMMANDLOG GET, 1], [COMMANDLOG LEN, ""], [COMMANDLOG RESET, ""]]
    cases:
      - name: an unknown log is refused
        steps:
          - $command $count nosuch: -ERR type should be one of the following...

  - name: COMMANDLOG HELP
    primary_extension_slug: server
    cases:
      - name: it answers lines of text
        steps:
          - COMMANDLOG HELP: { allOf: [{ every: { any: simple } }, { contains: [{ simple: { starts: GET } }] }] }

  - name: SCRIPT SHOW
    primary_extension_slug: scripting
    cases:
      - name: it gives the source of a cached script, by its hash in either case
        vars: { word: word, script: "return '$word'" }
        steps:
          - SCRIPT SHOW $(sha1(script)): -NOSCRIPT No matching script.
          - EVAL $script 0: $word
          - SCRIPT SHOW $(sha1(script)): $script
          - SCRIPT SHOW $(upper(sha1(script))): $script
          - SCRIPT FLUSH: +OK
          - SCRIPT SHOW $(sha1(script)): -NOSCRIPT No matching script.

  - name: EVAL
    since: valkey-8.0
    cases:
      - name: server is another name for redis, and knows Valkey's version
        steps:
          - EVAL "return server.call('ECHO', 'a')" 0: a
          - EVAL "return {server.SERVER_NAME, server.VALKEY_VERSION}" 0: [valkey, { matches: '^\d+\.\d+\.\d+$' }]

  - name: BGSAVE
    cases:
      - name: CANCEL ends a save that is running
        steps:
          - start: server
            args: [--dir, $server.dir]
          - BGSAVE CANCEL: -ERR Background saving is currently not in progress or scheduled
          - pipeline:
              - BGSAVE: +Background saving started
              - BGSAVE CANCEL: +Background saving cancelled
          - INFO persistence: { info: { rdb_bgsave_in_progress: 0 } }
            eventually: 5s

  - name: SHUTDOWN
    cases:
      - name: SAFE ends a server that is in no cluster
        steps:
          - start: server
            args: [--dir, $server.dir]
          - SHUTDOWN ABORT SAFE: -ERR syntax error
          - send: SHUTDOWN NOSAVE SAFE
          - exits: server
