description_md: |
  `SET key value` stores a value, in place of any that the key had, and answers `+OK\r\n`. `GET key` returns it as a
  bulk string. For a key that does not exist, `GET` answers with the **null bulk string**, `$-1\r\n`.

  Keep one map for the whole server: all connections see the same keys. If you use threads, guard it with a lock.

import: groups.yml

cases:
  - name: GET returns what SET stored
    vars: { key: word, value: word, other: word, old: word, new: word, missing: word }
    steps:
      - SET $key $value: +OK
        hint: SET answers with a simple string, +OK\r\n.
      - GET $key: $value
        hint:
          - { received: $key, say: This is the key. The value is the third item of the SET. }
          - Keep the value in a map that outlasts the command, and return it as a bulk string.
      - beyondHosted: true
        steps:
          - SET $other $old: +OK
          - SET $other $new: +OK
          - GET $other: $new
            hint: A second SET replaces the value.
          - GET $key: $value
            hint: Each key has a value of its own.
          - GET $key: $value
            on: neighbour
            hint: All connections share one map.
          - GET $missing: null
            hint: '"No value" has its own encoding: a length of -1 and no body.'

  - name: keys and values can hold any bytes
    level: strict
    vars: { key: word, value: word }
    steps:
      - use: draw awkward values
      - repeat: $awkward
        as: bytes
        hint: Store bytes with their length, not text. An empty value is still a value.
        steps:
          - SET $key $bytes: +OK
          - GET $key: $bytes
          - SET $bytes $value: +OK
          - GET $bytes: $value

  - name: keys are exact, and commands run in the order sent
    level: strict
    vars: { key: { letters: 8 }, old: word, new: word }
    steps:
      - pipeline:
          - { send: set key$key $old, expect: +OK }
          - { send: get key$key, expect: $old }
          - SET key$key $new: +OK
          - GET key$key: $new
        hint: Finish each command, in whatever letter case, before you start the connection's next one.
      - GET KEY$key: null
        hint: Letter case does not matter in a command's name, but it does in a key.
      - GET $name: null
        each: { name: [constructor, __proto__] }
        hint: A plain JavaScript object has keys of its own. Use a Map.
      - send: $command
        expect: -ERR
        each: { command: [SET, SET $key, GET, GET $key $key] }
        hint: Check the number of arguments before you use them.
