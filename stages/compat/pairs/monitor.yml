# MONITOR with scripts, functions, transactions, blocking, ACLs, and commands that a replica gets in another form.
import: [groups.yml, ../acl/groups.yml]

groups:
  # The others connect first. At a URL each logs in or selects a database, which a monitor would see.
  start monitoring:
    - connect: $name
      each: { name: [client, other] }
    - { MONITOR: +OK, on: monitor }

  # The PING shows that there were no more lines than these.
  has shown:
    with: { lines: [] }
    steps:
      - PING: +PONG
      - expect: { simple: { contains: [$line] } }
        on: monitor
        each: { line: $lines }
      - { expect: { simple: { contains: ['"PING"'] } }, on: monitor }

stages:
  - name: MONITOR
    cases:
      - name: $command is shown once, and then its commands
        each:
          - [command, code]
          - [EVAL, $script]
          - [EVAL_RO, $script]
          - [EVALSHA, $(sha1(script))]
          - [EVALSHA_RO, $(sha1(script))]
          - [FCALL, f]
          - [FCALL_RO, f]
        vars: { script: "return redis.call('STRLEN', KEYS[1])" }
        steps:
          - use: load as script and function
          - use: start monitoring
          - $command $code 1 key: 0
          - pipeline: [MULTI: +OK, $command $code 1 key: +QUEUED, EXEC: [0]]
          - use: has shown
            with:
              lines: ['"$command"', &inner 'lua] "STRLEN" "key"', '"MULTI"', '"$command"', *inner, '"EXEC"']

      - name: $line is shown as it was sent
        each:
          - [setup, line]
          - [PING, SET key 1 EX 100]
          - [PING, SETEX key 100 1]
          - [SET key 1, EXPIRE key 100]
          - [SET key 1, PEXPIRE key -1]
          - [SET key 1, GETEX key PX 100000]
          - [SET key 1, GETDEL key]
          - [SET key 1, GETSET key 2]
          - [PING, INCRBYFLOAT key 0.5]
          - [PING, HINCRBYFLOAT key a 0.5]
          - [SADD key a b, SPOP key]
          - [SADD key a b c, SPOP key 2]
          - [RPUSH key a, BLPOP key 0]
          - [RPUSH key a, LMPOP 1 key LEFT]
          - [RPUSH key a, BLMOVE key to LEFT LEFT 0]
          - [ZADD key 1 a, BZPOPMIN key 0]
          - [PING, GEOADD key 1 1 a]
          - [PING, XADD key MAXLEN ~ 5 * a 1]
        steps:
          - $setup: { any: reply }
            lenient: It only sets the scene.
          - use: start monitoring
          - $line: { any: reply }
            lenient: Only its effect is checked here.
          - let: { quoted: "$(join(split(line, ' '), '\" \"'))" }
          - use: has shown
            with: { lines: ['] "$quoted"'] }

      - name: a transaction that $ends shows none of its commands
        each:
          - [ends, ending, last]
          - [is discarded, [DISCARD: +OK], DISCARD]
          - [has a refused command, [GET: -ERR, EXEC: -EXECABORT], EXEC]
        steps:
          - use: start monitoring
          - pipeline: [MULTI: +OK, SET key 1: +QUEUED]
          - steps: $ending
          - use: has shown
            with: { lines: ['"MULTI"', '"$last"'] }

      - name: a command that fails as it runs is shown
        since: "7.0"
        steps:
          - SET key a: +OK
          - use: start monitoring
          - INCR key: -ERR
          - EVAL "return redis.call('LLEN', KEYS[1])" 1 key: -WRONGTYPE
          - use: has shown
            with: { lines: ['"INCR" "key"', '"EVAL"', 'lua] "LLEN" "key"'] }

      - name: a command that had to wait is shown once
        steps:
          - use: start monitoring
          - { send: BLPOP list 0, on: other }
          - { expect: { simple: { contains: ['"BLPOP" "list" "0"'] } }, on: monitor }
          - RPUSH list a: 1
          - { expect: [list, a], on: other }
          - use: has shown
            with: { lines: ['"RPUSH"'] }

      - name: a key that expires is not shown as a command
        steps:
          - use: start monitoring
          - SET key 1 PX 1: +OK
          - wait: 10ms
          - GET key: null
          - use: has shown
            with: { lines: ['"SET"', '"GET"'] }

      - name: a command that its user may not run is not shown
        steps:
          - use: log in
            with: { rules: +get ~a }
          - use: start monitoring
          - { pipeline: [GET b: -NOPERM, SET a 1: -NOPERM, GET a: null], on: alice }
          - use: has shown
            with: { lines: ['"GET" "a"'] }

      - name: the password in $line is hidden
        each:
          - [line, reply, shown]
          - [HELLO 2 AUTH default secret, { any: array }, '"AUTH" "(redacted)" "(redacted)"']
          - [MIGRATE 127.0.0.1 0 key 0 1 AUTH secret, +NOKEY, '"AUTH" "(redacted)"']
          - [MIGRATE 127.0.0.1 0 key 0 1 AUTH2 alice secret, +NOKEY, '"AUTH2" "(redacted)" "(redacted)"']
        steps:
          - use: start monitoring
          - $line: $reply
          - use: has shown
            with: { lines: [$shown] }

      - name: a monitor cannot touch keys, and RESET makes it a client again
        steps:
          - use: start monitoring
          - { GET key: -ERR, on: monitor }
          - { RESET: +RESET, on: monitor }
          - SET key 1: +OK
          - { GET key: "1", on: monitor }

      - name: it is refused in a transaction
        steps:
          - MULTI: +OK
          - MONITOR: +QUEUED
          - EXEC: [-ERR]
          - PING: +PONG
