# What holds for one of the six commands that run Lua holds for all. Then the flags of scripts and functions, in pairs.
import: [groups.yml, ../scripting/groups.yml]

stages:
  - name: $command
    since: "7.0"
    each:
      - [command, code, protocols]
      - [EVAL, $script, [3]]
      - [EVAL_RO, $script, [3]]
      - [EVALSHA, $(sha1(script)), [2, 3]]
      - [EVALSHA_RO, $(sha1(script)), [3]]
      - [FCALL, f, [3]]
      - [FCALL_RO, f, [3]]
    cases:
      - name: each type of value is converted, alone and inside a transaction
        protocols: $protocols
        vars:
          script: >-
            local values = {
            ['nil'] = nil, ['false'] = false, ['true'] = true, number = -7.9, double = {double = 1.5}, map = {map = {a = 1}},
            set = {set = {a = true}}, big = {big_number = '12345678901234567890'}, status = {ok = 'FINE'},
            verbatim = {verbatim_string = {format = 'txt', string = 'hi'}}, error = redis.error_reply('OOPS it broke'),
            holed = {1, {false, {double = 2}}, nil, 4}}
            if ARGV[2] then redis.setresp(3) end
            return values[ARGV[1]]
        steps:
          - use: load as script and function
          - pipeline: [$command $code 0 $value: $reply, MULTI: +OK, $command $code 0 $value: +QUEUED, EXEC: [$reply]]
            each:
              - [value, reply]
              - [nil, null]
              - ["false", null]
              - ["true", 1]
              - [false setresp, { byProtocol: [0, { wire: "#f\r\n" }] }]
              - [true setresp, { byProtocol: [1, { wire: "#t\r\n" }] }]
              - [number, -7]
              - [double, { double: 1.5 }]
              - [map, { map: { a: 1 } }]
              - [set, { set: [a] }]
              - [big, { byProtocol: ["12345678901234567890", { wire: "(12345678901234567890\r\n" }] }]
              - [verbatim, { verbatim: hi }]
              - [status, +FINE]
              - [error, -OOPS it broke]
              - [holed, [1, [null, { double: 2 }]]]
      - name: it starts in its caller's database, its SELECT ends with it, and a watch outlasts it
        vars:
          script: >-
            local first = redis.call('GET', KEYS[1]) redis.call('SELECT', 2) return {first, redis.call('GET', KEYS[1])}
        steps:
          - use: load as script and function
          - pipeline: [SELECT 2: +OK, SET key two: +OK, SELECT 1: +OK, SET key one: +OK]
          - pipeline: [WATCH key: +OK, $command $code 1 key: [one, two], SET key one GET: one, MULTI: +OK, EXEC: { nil: array }]
          - pipeline: [MULTI: +OK, $command $code 1 key: +QUEUED, GET key: +QUEUED, EXEC: [[one, two], one]]

  - name: $command
    since: "7.0"
    each: [[command, code], [EVALSHA_RO, $(sha1(script))], [FCALL, f]]
    cases:
      - name: it has the libraries, catches errors, and reads RESP2 until it asks for RESP3
        protocols: [3]
        vars:
          script: >-
            local flat = redis.call('HGETALL', KEYS[1]) redis.setresp(3)
            return {flat, redis.call('HGETALL', KEYS[1]).map.a, redis.pcall('LLEN', KEYS[1]).err:sub(1, 9),
            cjson.encode({1}), cmsgpack.unpack(cmsgpack.pack(2)), struct.pack('B', 97), bit.bor(1, 2), redis.sha1hex('')}
        steps:
          - use: load as script and function
          - HSET key a 1: 1
          - { repeat: 2, steps: [$command $code 1 key: [[a, "1"], "1", WRONGTYPE, "[1]", 2, a, 3, $(sha1(''))]] }

  - name: $command
    since: "7.0"
    each:
      - [command, code]
      - [EVAL_RO, $script]
      - [EVALSHA_RO, $(sha1(script))]
      - [FCALL_RO, f]
      - [FCALL, f]
    cases:
      - name: code that only reads cannot write through pcall, or inside a transaction
        vars: { script: "return redis.pcall('INCR', KEYS[1])" }
        steps:
          - use: load as script and function
          - $command $code 1 key: &refused -ERR Write commands are not allowed from read-only scripts...
          - { use: send in a transaction, with: { line: $command $code 1 key, reply: *refused } }
          - pipeline: [EXISTS key: 0, EVALSHA $(sha1(script)) 1 key: 1]

  - name: EVALSHA
    since: "7.0"
    cases:
      - name: a loaded script keeps the flags of its first line
        disruptive: true
        vars:
          reader: "#!lua flags=allow-stale,no-writes\nreturn redis.call('INCR', KEYS[1])"
          grower: "#!lua flags=no-cluster,allow-oom\nreturn redis.call('INCR', KEYS[1])"
          plain: "#!lua\nreturn 1"
        steps:
          - { SCRIPT LOAD $script: { length: 40 }, each: { script: [$reader, $grower, $plain] } }
          - EVALSHA $(sha1(reader)) 1 key: *refused
          - EVALSHA_RO $(sha1(plain)) 0: &writer -ERR Can not execute a script with write flag using *_ro command.
          - CONFIG SET maxmemory 1: +OK
          - pipeline: [EVALSHA $(sha1(plain)) 0: -OOM, EVALSHA $(sha1(grower)) 1 key: 1]
      - name: a script is cached by a run that fails, and by a load in the same transaction
        vars: { failing: "error('boom')" }
        steps:
          - pipeline: [EVAL $failing 0: -ERR, SCRIPT EXISTS $(sha1(failing)): [1]]
          - pipeline:
              - MULTI: +OK
              - EVALSHA $(sha1('return 7')) 0: +QUEUED
              - SCRIPT LOAD "return 7": +QUEUED
              - EVALSHA $(sha1('return 7')) 0: +QUEUED
              - EXEC: [-NOSCRIPT, $(sha1('return 7')), 7]

  - name: FCALL
    cases:
      - name: each function of a library has its own flags, also after $what
        disruptive: true
        each:
          - [what, steps]
          - [REPLACE, [{ use: load, with: { function: grower } }, FUNCTION LOAD REPLACE $library: lib]]
          - - RESTORE
            - [FUNCTION LOAD $library: lib, { FUNCTION DUMP: { any: bulk }, save: dump }, FUNCTION RESTORE $dump FLUSH: +OK]
        vars:
          library: |-
            #!lua name=lib
            local function add(name, flags)
              local function callback(keys, args) return redis.call(args[1], keys[1]) end
              redis.register_function{function_name = name, callback = callback, flags = flags, description = name}
            end
            add('reader', {'allow-stale', 'no-writes'}) add('plain', {}) add('grower', {'no-cluster', 'allow-oom'})
        steps:
          - steps: $steps
          - pipeline: [FCALL reader 1 key INCR: *refused, FCALL_RO reader 1 key EXISTS: 0, FCALL plain 1 key INCR: 1]
          - pipeline: [FCALL_RO plain 1 key EXISTS: *writer, FCALL_RO grower 1 key EXISTS: *writer]
          - FUNCTION LIST:
              - fields:
                  functions:
                    unordered:
                      - map: { name: reader, description: reader, flags: { set: [simple: no-writes, simple: allow-stale] } }
                      - map: { name: plain, description: plain, flags: [] }
                      - map: { name: grower, description: grower, flags: { set: [simple: allow-oom, simple: no-cluster] } }
          - FUNCTION STATS: { fields: { engines: { fields: { LUA: { map: { libraries_count: 1, functions_count: 3 } } } } } }
          - CONFIG SET maxmemory 1: +OK
          - pipeline: [FCALL plain 1 key EXISTS: -OOM, FCALL grower 1 key INCR: 2]

  - name: FUNCTION LIST
    cases:
      - name: LIBRARYNAME and WITHCODE hold together, in either order
        protocols: [2, 3]
        vars: { code: "#!lua name=other\nredis.register_function('g', function() end)" }
        steps:
          - use: load
          - FUNCTION LOAD $code: other
          - FUNCTION LIST $options: [{ fields: { library_name: other, library_code: $code } }]
            each: { options: [LIBRARYNAME o* WITHCODE, WITHCODE LIBRARYNAME ?ther] }

  - name: $command FLUSH
    each: [[command, cached, called], [SCRIPT, 0, 1], [FUNCTION, 1, -ERR Function not found]]
    since: "7.0"
    cases:
      - name: each mode flushes its own kind of code alone, and no key
        vars: { script: "return 1" }
        steps:
          - SET key a: +OK
          - each: { mode: [SYNC, ASYNC] }
            steps:
              - { use: load, with: { option: REPLACE } }
              - pipeline:
                  - EVAL $script 0: 1
                  - $command FLUSH $mode: +OK
                  - SCRIPT EXISTS $(sha1(script)): [$cached]
                  - FCALL f 0: $called
                  - GET key: a
