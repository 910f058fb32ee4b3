description_md: |
  `XREAD BLOCK milliseconds STREAMS key id` waits for entries. Like `STREAMS`, the word `BLOCK` can come in any letter
  case.

  - If there are entries after `id` already, answer at once, as without `BLOCK`.
  - Otherwise send nothing yet. As soon as another client adds such an entry, answer with it.
  - If the time runs out first, answer with the null array, `*-1\r\n`.

  Other clients must be served while one waits. Keep a list of the waiting readers for `XADD` to wake, or use a
  condition variable, and do not hold a lock on the data while waiting.

import: groups.yml

cases:
  - name: a blocked XREAD gets a new entry, or null when its time is up
    vars: { key: word, old: { words: 2 }, new: { words: 2 } }
    steps:
      - XADD $key 0-1 $old: 0-1
        on: reader
      - use: start waiting
        with: { timeout: 1000, after: 0-1 }
      - XADD $key 0-2 $new: 0-2
        on: writer
        before: asked + 1000ms
        hint: Other clients must be served while one waits. Is a lock still held, or the only thread asleep?
      - expect: { anyStrings: &entry [[$key, [[0-2, $new]]]] }
        on: reader
        within: 3s
        lenient: The reply may come when the time is up, not as soon as the entry is there.
        hint:
          - { received: { length: 1 }, say: "Answer as XREAD does without BLOCK, with only the entries after the given id." }
          - With nothing to return yet, wait. Then answer with the entry that was added meanwhile.
      - XREAD block 1000 streams $key 0-2: { nil: array }
        on: reader
        hostedOnly: true
        hint: &over When the time is over and no entry has come after the id, answer with the null array, *-1\r\n.
      - beyondHosted: true
        on: reader
        steps:
          - XREAD block 100 streams $key 0-2: { nil: array }
            notBefore: 90ms
            hint:
              - { failure: too-early, say: "BLOCK counts milliseconds. Answer when they are over, and no sooner." }
              - { failure: timeout, say: "BLOCK counts milliseconds, and can be less than a second." }
              - *over
          - XREAD block 100 streams $key 0-1: *entry
            hint: Look for entries before you start to wait.

  - name: a reader does not wait longer than it has to
    level: strict
    vars: { key: word, pair: { words: 2 } }
    steps:
      - use: start waiting
        with: { timeout: 60000, after: 0-0 }
      - XADD $key 0-1 $pair: 0-1
        on: writer
      - expect: &entry [[$key, [[0-1, $pair]]]]
        on: reader
        hint: Wake the reader as soon as the entry is added, even if that entry creates the stream.
      - XREAD BLOCK 60000 STREAMS $key 0-0: *entry
        on: reader
        hint: If there are entries already, answer at once. BLOCK and STREAMS can come in upper case.

  - name: a bad timeout is refused
    level: strict
    vars: { key: word }
    steps:
      - XREAD block $timeout streams $key 0-0: -ERR
        each: { timeout: [soon, -1, 0.5] }
        hint: The timeout is a whole number of milliseconds, and not negative.
