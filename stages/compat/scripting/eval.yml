stages:
  - name: $eval
    each: { eval: [EVAL, EVAL_RO] }
    cases:
      - name: the number of keys divides KEYS from ARGV
        steps:
          - $eval "return {KEYS, ARGV}" 2 a b c: [[a, b], [c]]
          - $eval "return {KEYS, ARGV}" 0 a: [[], [a]]
          - $eval "return {KEYS, ARGV}" 1 a: [[a], []]
      - name: keys and arguments are strings of any bytes
        steps:
          - $eval "return {KEYS[1], ARGV[1], ARGV[2]}" 1 "\x00\xff" 12 "": [{ hex: 00 ff }, "12", ""]
      - name: a script can read a key
        steps:
          - SET key a: +OK
          - $eval "return redis.call('get', KEYS[1])" 1 key: a
      - name: an empty script returns null
        protocols: [2, 3]
        steps:
          - $eval "" 0: null
      - name: a script that does not compile is refused
        steps:
          - $eval "return (" 0: -ERR Error compiling script ...
      - name: a script that has run is cached
        steps:
          - $eval "return 1" 0: 1
          - SCRIPT EXISTS $(sha1('return 1')): [1]

  - name: $command
    each:
      - [command, script]
      - [EVAL, '"return 1"']
      - [EVAL_RO, '"return 1"']
      - [EVALSHA, $(sha1('return 1'))]
      - [EVALSHA_RO, $(sha1('return 1'))]
    cases:
      - name: the number of keys must fit the arguments
        steps:
          - SCRIPT LOAD "return 1": { any: bulk }
          - $command $script -1: -ERR Number of keys can't be negative
          - $command $script 2 a: -ERR Number of keys can't be greater than number of args
          - $command $script one a: -ERR value is not an integer or out of range

  - name: EVAL
    cases:
      - name: a script sees its own writes, and they last
        steps:
          - EVAL "redis.call('SET', KEYS[1], ARGV[1]) return redis.call('INCR', KEYS[1])" 1 key 5: 6
          - GET key: "6"
      - name: a script runs in the client's database
        steps:
          - SELECT 1: +OK
          - SET key one: +OK
          - EVAL "return redis.call('GET', KEYS[1])" 1 key: one
      - name: SELECT in a script ends with the script
        steps:
          - EVAL "redis.call('SELECT', 1) redis.call('SET', KEYS[1], 'one')" 1 key: null
          - GET key: null
          - SELECT 1: +OK
          - GET key: one
      - name: an error of redis.call ends the script with its code, and earlier writes stay
        steps:
          - EVAL "redis.call('SET', KEYS[1], 'a') redis.call('LLEN', KEYS[1]) redis.call('DEL', KEYS[1])" 1 key:
              -WRONGTYPE Operation against a key holding the wrong kind of value ...
          - GET key: a
      - name: redis.pcall returns an error as a table with err
        steps:
          - SET key a: +OK
          - EVAL "return redis.pcall('LLEN', KEYS[1]).err" 1 key: { bulk: { starts: "WRONGTYPE " } }
          - EVAL "return redis.pcall('LLEN', KEYS[1])" 1 key: -WRONGTYPE Operation against a key holding the wrong kind of value
      - name: Lua's pcall catches an error of redis.call
        steps:
          - EVAL "return tostring(pcall(redis.call, 'NOSUCH'))" 0: "false"
      - name: $fault ends the script with an error
        each:
          - [fault, lua, message]
          - [a call of error, error('boom'), "ERR user_script:1: boom ..."]
          - [an error with a code of its own, "error({err = 'OOPS it broke'})", OOPS it broke ...]
          - [indexing nil, local t return t.x, "ERR user_script:1: attempt to index local 't' ..."]
          - [an unknown command, redis.call('NOSUCH'), ERR Unknown ...]
          - [a call without a command, redis.call(), ERR Please specify at least one argument for this ...]
          - [a call with too few arguments, redis.call('GET'), ERR Wrong number of args calling ...]
          - [a protocol other than 2 or 3, redis.setresp(4), ERR RESP version must be 2 or 3. ...]
          - [setting a global, x = 1, "ERR user_script:1: Attempt to modify a readonly table ..."]
          - [replacing redis.call, redis.call = nil, "ERR user_script:1: Attempt to modify a readonly table ..."]
          - [reading an unset global, return x, "ERR user_script:1: Script attempted to access nonexistent global ..."]
        steps:
          - EVAL "$lua" 0: { error: $message }
          - EVAL "return 1" 0: 1
      - name: a script cannot call $words
        each:
          words: [MULTI, EXEC, WATCH key, SUBSCRIBE news, EVAL return 0, SCRIPT FLUSH, AUTH a b, HELLO, CLIENT ID, QUIT]
        steps:
          - EVAL "return redis.call(unpack(ARGV))" 0 $words: -ERR This ...
      - name: $words does not block in a script
        since: 7.2
        each:
          words: [BLPOP key 0, BLMOVE key to LEFT LEFT 0, BZPOPMIN key 0, BLMPOP 0 1 key LEFT]
        steps:
          - EVAL "return redis.call(unpack(ARGV))" 2 key to $words: null
      - name: a blocked client is served only after the script
        steps:
          - send: BLPOP list 0
            on: other
          - wait: 20ms
          - EVAL "redis.call('RPUSH', KEYS[1], 'a') return redis.call('LPUSH', KEYS[1], 'b')" 1 list: 2
          - expect: [list, b]
            on: other
      - name: a script can publish
        steps:
          - SUBSCRIBE news: [subscribe, news, 1]
            on: other
          - EVAL "return redis.call('PUBLISH', 'news', 'hello')" 0: 1
          - expect: [message, news, hello]
            on: other
      - name: a script can be queued, and its error does not end the transaction
        steps:
          - MULTI: +OK
          - EVAL "return redis.error_reply('OOPS it broke')" 0: +QUEUED
          - EVAL "return redis.call('INCR', KEYS[1])" 1 n: +QUEUED
          - EXEC: [-OOPS it broke, 1]
      - name: a key does not expire while a script runs
        steps:
          - EVAL "redis.call('SET', KEYS[1], 'a', 'PX', 1) for i = 1, 2e6 do end return redis.call('GET', KEYS[1])" 1 key: a
      - name: a first line may name the engine and flags
        steps:
          - EVAL "#!lua\nreturn 1" 0: 1
          - EVAL "#!lua flags=allow-oom,allow-stale,no-cluster\nreturn 2" 0: 2
      - name: the flag no-writes forbids writes
        steps:
          - EVAL "#!lua flags=no-writes\nreturn redis.call('SET', KEYS[1], 1)" 1 key:
              -ERR Write commands are not allowed from read-only scripts...
          - GET key: null
      - name: each of the flags $flags holds
        since: "7.0"
        each: { flags: ["allow-stale,no-writes", "no-writes,allow-stale", "no-cluster,no-writes,allow-oom"] }
        steps:
          - EVAL "#!lua flags=$flags\nreturn redis.call('SET', KEYS[1], 1)" 1 key:
              -ERR Write commands are not allowed from read-only scripts...
      - name: a first line with $fault is refused
        each:
          - [fault, line, message]
          - [an unknown engine, nosuch, ERR]
          - [an unknown flag, lua flags=nosuch, "ERR Unexpected flag in script shebang: nosuch"]
          - [an unknown option, lua a=b, ERR Unknown ...]
        steps:
          - EVAL "#!$line\nreturn 1" 0: { error: $message }

  - name: EVAL_RO
    cases:
      - name: the script cannot call $words
        each: { words: [SET key b, DEL key, EXPIRE key 100, PUBLISH news hello] }
        steps:
          - SET key a: +OK
          - EVAL_RO "return redis.call(unpack(ARGV))" 1 key $words: -ERR Write commands are not allowed from read-only scripts...
          - GET key: a
      - name: a script with a first line must have the flag no-writes
        steps:
          - EVAL_RO "#!lua\nreturn 1" 0: -ERR Can not execute a script with write flag using *_ro command.
          - EVAL_RO "#!lua flags=no-writes\nreturn 1" 0: 1

  - name: $evalsha
    each: { evalsha: [EVALSHA, EVALSHA_RO] }
    cases:
      - name: it runs a loaded script, from any connection
        steps:
          - SCRIPT LOAD "return {KEYS, ARGV}": { any: bulk }
            on: other
            save: sha
          - $evalsha $sha 1 a b: [[a], [b]]
      - name: the hash may be in upper case
        steps:
          - SCRIPT LOAD "return 1": { any: bulk }
            save: sha
          - $evalsha $(upper(sha)) 0: 1
      - name: an unknown hash, of any length, is NOSCRIPT
        steps:
          - $evalsha $sha 0: -NOSCRIPT No matching script...
            each: { sha: ["$(repeat('0', 40))", abc, '""'] }

  - name: EVALSHA
    cases:
      - name: it runs a script that EVAL has seen, and may write
        vars: { script: "return redis.call('INCR', KEYS[1])" }
        steps:
          - EVAL $script 1 n: 1
          - EVALSHA $(sha1(script)) 1 n: 2

  - name: EVALSHA_RO
    cases:
      - name: the script cannot write
        steps:
          - SCRIPT LOAD "return redis.call('INCR', KEYS[1])": { any: bulk }
            save: sha
          - EVALSHA_RO $sha 1 n: -ERR Write commands are not allowed from read-only scripts...
          - GET n: null
