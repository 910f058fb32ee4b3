# Scripts with pauses, full memory and blocked clients.
import: groups.yml

stages:
  - name: $command
    since: "7.0"
    each: &read-only
      - [command, code]
      - [EVAL, '"#!lua flags=no-writes\n$script"']
      - [EVAL_RO, $script]
      - [EVALSHA_RO, $(sha1(script))]
      - [FCALL, f]
      - [FCALL_RO, f]
    cases:
      - name: code that only reads cannot call what a replica would have to repeat
        vars: &calls-arguments { script: "return redis.call(unpack(ARGV))" }
        steps:
          - use: load as script and function
          - $command $code 1 key $line: -ERR Write commands are not allowed from read-only scripts...
            each: { line: [PFCOUNT key, PUBLISH news a, SPUBLISH news a, GETEX key, SORT key, BITFIELD key GET u8 0] }
          - $command $code 1 key BITFIELD_RO key GET u8 0: [0]
      - name: code that only reads runs while memory is full
        disruptive: true
        vars: *calls-arguments
        steps:
          - use: load as script and function
          - CONFIG SET maxmemory 1: +OK
          - $command $code 1 key STRLEN key: 0

  - name: CLIENT PAUSE
    since: "7.0"
    cases:
      - name: code that only reads runs while writes are paused
        fresh: true
        vars: *calls-arguments
        steps:
          - use: load as script and function
          - CLIENT PAUSE 100000 WRITE: +OK
          - { $command $code 1 key STRLEN key: 0, each: *read-only }

  - name: EVAL
    since: "7.2"
    cases:
      - name: a slow script that has fed a blocked client leaves it waiting until the end
        disruptive: true
        steps:
          - CONFIG SET busy-reply-threshold 5: +OK
          - { send: BLPOP key 0, on: waiter }
          - wait: 20ms
          - send: >-
              EVAL "local function now() local t = redis.call('TIME') return t[1] + t[2] / 1e6 end
              redis.call('RPUSH', KEYS[1], 'a') local start = now() while now() < start + 0.05 do end
              return redis.call('LPUSH', KEYS[1], 'b')" 1 key
            on: slow
          - wait: 20ms
          - PING: { oneOf: [-BUSY, +PONG] }
          - { expect: 2, on: slow }
          - { expect: [key, b], on: waiter }
