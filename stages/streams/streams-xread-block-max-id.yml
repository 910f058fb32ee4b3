description_md: |
  In a blocking `XREAD`, the id `$` stands for the id of the stream's last entry at the moment of the call, or `0-0` if
  there is none. The reader gets only what is added from then on.

  Replace `$` with that id once, before you start to wait.

import: groups.yml

cases:
  - name: the id $ waits for new entries only
    vars: { key: word, old: { words: 2 }, new: { words: 2 } }
    steps:
      - XADD $key 0-1 $old: 0-1
        on: reader
      - use: start waiting
        with: { timeout: 0, after: $$ }
      - XADD $key 0-2 $new: 0-2
        on: writer
      - expect: { anyStrings: [[$key, [[0-2, $new]]]] }
        on: reader
        hint:
          - failure: timeout
            say: Replace the dollar sign with the last id once, before you start to wait. Later the new entry is the last.
          - Only the new entry counts. The dollar sign stands for the id of the last entry at the time of the call.
      - XREAD block 1000 streams $key $$: { nil: array }
        on: reader
        hostedOnly: true
        hint: &earlier Entries from before the call do not count. When the time is over, answer with the null array.
      - beyondHosted: true
        on: reader
        steps:
          - XREAD block 30 streams $key $$: { nil: array }
            hint:
              - { failure: timeout, say: "BLOCK counts milliseconds, and can be less than a second." }
              - *earlier
          - XADD $key 0-9 $new: 0-9
          - XREAD block 30 streams $key $$: { nil: array }
            hint: Compare ids as numbers. The id after 0-9 is 0-10, which as text comes before it.

  - name: the id $ works with a time limit, and for each stream apart
    level: strict
    vars: { key: word, missing: word, pair: { words: 2 } }
    steps:
      - XADD $key 9-9 $pair: 9-9
      - send: XREAD block 60000 streams $key $missing $$ $$
        on: reader
      - wait: 50ms
      - XADD $missing 0-1 $pair: 0-1
      - expect: [[$missing, [[0-1, $pair]]]]
        on: reader
        hint: For a stream that does not exist yet, the dollar sign stands for 0-0.
