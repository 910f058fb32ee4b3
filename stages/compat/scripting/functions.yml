import: groups.yml

stages:
  - name: $fcall
    each:
      - [fcall, load]
      - [FCALL, load]
      - [FCALL_RO, load a reader]
    cases:
      - name: the function gets its keys and arguments
        steps:
          - use: $load
            with: { body: "return {keys, args}" }
          - $fcall f 2 a b "\x00\xff": [[a, b], [{ hex: 00 ff }]]
          - $fcall f 0: [[], []]
      - name: a function with the flag no-writes can read, and cannot write
        steps:
          - SET key a: +OK
          - use: load a reader
            with: { body: return redis.call(unpack(args)) }
          - $fcall f 1 key DEL key: -ERR Write commands are not allowed from read-only scripts...
          - $fcall f 1 key GET key: a
      - name: an unknown function is an error
        steps:
          - $fcall nosuch 0: -ERR Function not found
      - name: the number of keys must fit the arguments
        steps:
          - use: $load
          - $fcall f -1: -ERR Number of keys can't be negative
          - $fcall f 2 a: -ERR Number of keys can't be greater than number of args
          - $fcall f one: -ERR Bad number of keys provided

  - name: FCALL
    cases:
      - name: a function can write, from any connection and database
        steps:
          - use: load
            with: { body: "return redis.call('INCR', keys[1])" }
            on: other
          - SELECT 1: +OK
          - FCALL f 1 n: 1
          - GET n: "1"
      - name: a function's name is read in any case
        steps:
          - use: load
          - FCALL F 0: 1
      - name: values are converted as for a script
        protocols: [2, 3]
        steps:
          - use: load
            with: { body: "return {7.9, false, {ok = 'FINE'}, {map = {a = {double = 1.5}}}}" }
          - FCALL f 0: [7, null, +FINE, { map: { a: { double: 1.5 } } }]
      - name: an error of a command keeps its code
        steps:
          - SET key a: +OK
          - use: load
            with: { body: "return redis.call('LLEN', keys[1])" }
          - FCALL f 1 key: -WRONGTYPE Operation against a key holding the wrong kind of value ...
      - name: a function has no KEYS
        steps:
          - use: load
            with: { body: "return KEYS[1]" }
          - FCALL f 1 key: -ERR
      - name: functions share the locals of their library, from call to call
        steps:
          - send: >-
              FUNCTION LOAD "#!lua name=lib\nlocal n = 0
              redis.register_function('add', function() n = n + 1 end)
              redis.register_function('read', function() return n end)"
            expect: lib
          - FCALL add 0: null
          - FCALL read 0: 1
      - name: functions outlast FLUSHALL and SCRIPT FLUSH
        steps:
          - use: load
          - FLUSHALL: +OK
          - SCRIPT FLUSH: +OK
          - FCALL f 0: 1

  - name: FCALL_RO
    cases:
      - name: a function without the flag no-writes is refused
        steps:
          - use: load
          - FCALL_RO f 0: -ERR Can not execute a script with write flag using *_ro command.

  - name: FUNCTION LOAD
    cases:
      - name: the reply is the library's name
        steps:
          - FUNCTION LOAD "#!lua name=My_lib2\nredis.register_function('f', function() end)": My_lib2
      - name: a library cannot be loaded twice
        steps:
          - use: load
          - FUNCTION LOAD "#!lua name=lib\nredis.register_function('g', function() end)": -ERR Library 'lib' already exists
          - FCALL f 0: 1
      - name: REPLACE drops the old library's functions
        steps:
          - use: load
            with: { option: REPLACE }
          - use: load
            with: { option: replace, function: g, body: return 2 }
          - FCALL g 0: 2
          - FCALL f 0: -ERR Function not found
      - name: a failed REPLACE keeps the old library
        steps:
          - use: load
          - FUNCTION LOAD REPLACE "#!lua name=lib\nreturn (": -ERR Error compiling function...
          - FCALL f 0: 1
      - name: two libraries cannot have a function of one name
        steps:
          - use: load
          - FUNCTION LOAD REPLACE "#!lua name=other\nredis.register_function('f', function() end)": -ERR Function f already exists
      - name: an unknown option is refused
        steps:
          - FUNCTION LOAD NOSUCH code: { error: "ERR Unknown option given: NOSUCH" }
      - name: a first line with $fault is refused
        each:
          - [fault, line, message]
          - [no mark, "", ERR Missing library metadata]
          - [no name, "#!lua", ERR Library name was not given]
          - [two names, "#!lua name=a name=b", "ERR Invalid metadata value, name argument was given multiple times"]
          - [a dash in the name, "#!lua name=a-b", "ERR Library names can only contain letters, numbers, or ..."]
          - [an unknown engine, "#!nosuch name=lib", ERR Engine 'nosuch' not found]
          - [an unknown option, "#!lua name=lib a=b", "ERR Invalid metadata value given: a=b"]
        steps:
          - FUNCTION LOAD "$line\nredis.register_function('f', function() end)": { error: $message }
      - name: a library that $fault is refused, and leaves nothing
        each:
          - [fault, code]
          - [registers nothing, local x = 1]
          - [does not compile, return (]
          - [fails after registering, "add('f', f) error('boom')"]
          - [registers a name twice, "add('f', f) add('f', f)"]
          - [has a dash in a function's name, "add('a-b', f)"]
          - [has a callback that is no function, "add('f', 1)"]
          - [has an unknown flag, "add{function_name = 'f', callback = f, flags = {'nosuch'}}"]
          - [calls a command while it loads, "redis.call('PING') add('f', f)"]
          - [sets a global, "x = 1 add('f', f)"]
        steps:
          - FUNCTION LOAD "#!lua name=lib\nlocal add, f = redis.register_function, function() end $code": -ERR
          - FUNCTION LIST: []

  - name: FUNCTION LIST
    cases:
      - name: without libraries the list is empty
        steps:
          - FUNCTION LIST: []
      - name: a library is listed with its engine and functions
        protocols: [2, 3]
        steps:
          - use: load
          - FUNCTION LIST:
              - map:
                  library_name: lib
                  engine: LUA
                  functions: [{ map: { name: f, description: null, flags: { set: [] } } }]
      - name: a function is listed with its description and flags
        protocols: [2, 3]
        steps:
          - send: >-
              FUNCTION LOAD "#!lua name=lib\nredis.register_function{function_name = 'f', callback = function() end,
              description = 'does nothing', flags = {'no-writes', 'allow-stale'}}"
            expect: lib
          - FUNCTION LIST:
              - fields:
                  functions:
                    - map:
                        name: f
                        description: does nothing
                        flags: { set: [{ simple: no-writes }, { simple: allow-stale }] }
      - name: WITHCODE adds the source
        vars: { code: "#!lua name=lib\nredis.register_function('f', function() end)" }
        steps:
          - FUNCTION LOAD $code: lib
          - FUNCTION LIST WITHCODE: [{ fields: { library_code: $code } }]
      - name: LIBRARYNAME takes a pattern
        steps:
          - use: load
          - use: load
            with: { library: other, function: g }
          - FUNCTION LIST: { length: 2 }
          - FUNCTION LIST LIBRARYNAME o*: [{ fields: { library_name: other } }]
          - FUNCTION LIST LIBRARYNAME li: []
      - name: a malformed option is refused
        steps:
          - FUNCTION LIST NOSUCH: -ERR Unknown argument NOSUCH
          - FUNCTION LIST LIBRARYNAME: -ERR library name argument was not given

  - name: FUNCTION DELETE
    cases:
      - name: it removes one library and its functions
        steps:
          - use: load
          - use: load
            with: { library: other, function: g }
          - FUNCTION DELETE lib: +OK
          - FCALL f 0: -ERR Function not found
          - FCALL g 0: 1
      - name: it takes a library's name, not a function's
        steps:
          - use: load
          - FUNCTION DELETE f: -ERR Library not found

  - name: FUNCTION FLUSH
    cases:
      - name: $line removes every library
        each: { line: [FUNCTION FLUSH, FUNCTION FLUSH SYNC, FUNCTION FLUSH async] }
        steps:
          - use: load
          - $line: +OK
          - FCALL f 0: -ERR Function not found
      - name: an unknown mode is refused
        steps:
          - FUNCTION FLUSH NOW: -ERR FUNCTION FLUSH only supports SYNC|ASYNC option

  - name: FUNCTION STATS
    cases:
      - name: it counts libraries and functions
        protocols: [2, 3]
        steps:
          - use: load
          - FUNCTION STATS:
              map:
                running_script: null
                engines: { fields: { LUA: { map: { libraries_count: 1, functions_count: 1 } } } }
