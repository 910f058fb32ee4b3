groups:
  # The same Lua, run as a script or as a function. Both read KEYS and ARGV.
  run by EVAL:
    with: { lua: "", arguments: "0", reply: null }
    steps:
      - EVAL "$lua" $arguments: $reply

  run by FCALL:
    with: { lua: "", arguments: "0", reply: null }
    steps:
      - FUNCTION LOAD REPLACE "#!lua name=lib\nredis.register_function('f', function(KEYS, ARGV) $lua end)": lib
      - FCALL f $arguments: $reply

  # One command, sent in each of the ways that lead to it.
  send directly:
    with: { line: "", reply: null }
    steps:
      - $line: $reply

  send in a transaction:
    with: { line: "", reply: null }
    steps:
      - pipeline: [MULTI: +OK, $line: +QUEUED, EXEC: [$reply]]

  send from a script:
    with: { line: "", reply: null }
    steps:
      - use: run by EVAL
        with: { lua: return redis.call(unpack(ARGV)), arguments: 1 key $line, reply: $reply }

  send from a function:
    with: { line: "", reply: null }
    steps:
      - use: run by FCALL
        with: { lua: return redis.call(unpack(ARGV)), arguments: 1 key $line, reply: $reply }

  send from a script in a transaction:
    with: { line: "", reply: null }
    steps:
      - use: send in a transaction
        with: { line: EVAL "return redis.call(unpack(ARGV))" 1 key $line, reply: $reply }

  # Makes $script known by its hash, and as the function f, which may not write.
  load as script and function:
    - SCRIPT LOAD $script: $(sha1(script))
    - send: >-
        FUNCTION LOAD "#!lua name=lib\n
        redis.register_function{function_name = 'f', callback = function(KEYS, ARGV) $script end, flags = {'no-writes'}}"
      expect: lib
