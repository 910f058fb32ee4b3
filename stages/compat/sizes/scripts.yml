groups:
  # Each of these leaves in $script the word by which its commands name the code.
  source:
    - let: { script: { value: $code } }
  digest:
    - send: [SCRIPT, LOAD, $code]
      expect: { length: 40 }
      save: script
  function:
    - send:
        - FUNCTION
        - LOAD
        - "#!lua name=sizes\nredis.register_function{function_name='f', flags={'no-writes'}, callback=function(KEYS, ARGV) $code end}"
      expect: sizes
    - let: { script: { value: f } }

stages:
  - name: $command
    each:
      - [command, given]
      - [EVAL, source]
      - [EVAL_RO, source]
      - [EVALSHA, digest]
      - [EVALSHA_RO, digest]
      - [FCALL, function]
      - [FCALL_RO, function]
    cases:
      - name: keys and arguments are told apart, from none to thousands
        steps:
          - { use: $given, with: { code: "return {KEYS, ARGV}" } }
          - repeat: [[0, 300], [3, 7], [5, 1], [6, 1], [7, 3], [17, 0], [33, 33], [300, 1], [1100, 1100], [1, 1]]
            as: counts
            steps:
              - let:
                  keys: $(expand('key@', sequence(1, counts.0)))
                  arguments: $(sequence(1, counts.1))
              - $command $script $counts.0 $keys $arguments: [$keys, $arguments]
      - name: a script passes on thousands of arguments, and returns as many replies
        vars: { keys: "$(expand('key@', sequence(1, 2000)))" }
        steps:
          - { use: $given, with: { code: "return redis.call('MGET', unpack(KEYS))" } }
          - MSET $(expand(list('@', '@'), keys)): +OK
          - repeat: [3, 7, 33, 300, 2000, 1]
            steps:
              - $command $script $i $(range(keys, 0, i - 1)): $(range(keys, 0, i - 1))
