description_md: |
  `SET key value PX milliseconds` stores a value that lasts only so long. Until then `GET` returns it. Afterwards the
  key is gone, and `GET` answers as for any missing key: with the null bulk string, `$-1\r\n`.

  You need no timer. Store the time at which the key ends, and look at the clock when someone asks for it.

  With `--strict`, the option comes in any letter case, a plain `SET` takes a key's lifetime away, and a lifetime that
  is not a positive 64-bit integer gets an error.

groups:
  lives for its lifetime:
    - send: $set $key $value $option 200
      expect: +OK
      mark: set
      hint: SET can have two more arguments now. Its reply is still +OK\r\n.
    - GET $key: $value
      before: set + 200ms
      hint: PX counts milliseconds from the moment of the SET.
    - wait: set + 220ms
    - GET $key: null
      hint:
        - received: $value
          say: Check the key's end against the clock on every GET. PX counts milliseconds, and many clocks count seconds.
        - A key that has ended is a missing key, and GET answers with the null bulk string.

cases:
  - name: a key is gone after its lifetime
    vars: { key: word, value: word, lasting: word, brief: word }
    steps:
      - use: lives for its lifetime
        with: { set: SET, option: PX }
      - beyondHosted: true
        steps:
          - SET $lasting $value PX 60000: +OK
          - SET $brief $value PX 5: +OK
          - wait: 25ms
          - GET $brief: null
            hint: The lifetime is the number after PX, however small. Look at the clock on every GET.
          # This comes last, so that one lifetime for all keys fails however late the steps run.
          - GET $lasting: $value
            hint: Each key has a lifetime of its own, and it can be long.

  - name: the option is understood in any letter case
    level: strict
    vars: { key: word, value: word }
    steps:
      - use: lives for its lifetime
        with: { set: set, option: pX }
        hint: Bring the option to one letter case before you compare it.

  - name: a plain SET clears the lifetime
    level: strict
    vars: { key: word, old: word, new: word }
    steps:
      - SET $key $old PX 100: +OK
      - SET $key $new: +OK
      - wait: 130ms
      - GET $key: $new
        hint: A new value replaces the old one together with its lifetime.

  - name: only the latest SET decides when a key ends
    level: strict
    vars: { key: word, value: word }
    steps:
      - SET $key $value PX 100: +OK
      - SET $key $value PX 600: +OK
        mark: set
      - wait: set + 350ms
      - GET $key: $value
        before: set + 600ms
        hint: A new lifetime replaces the old one. If you use timers, cancel the old one's.
      - wait: set + 620ms
      - GET $key: null
        hint: Reading a key does not renew its lifetime.

  - name: a bad lifetime is refused
    level: strict
    vars: { key: word, value: word }
    steps:
      - SET $key $value PX $lifetime: -ERR
        each: { lifetime: [soon, 0, -5, 9223372036854775808, ""] }
        hint: PX must be followed by a positive integer that fits in 64 bits.
      - GET $key: null
        hint: A command that is refused changes nothing.
