description_md: |
  In a blocking `XREAD`, the id `$` stands for the id of the stream's last entry at the moment of the call, or `0-0` if
  there is none. The reader gets only what is added from then on.

  Replace `$` with that id once, before you start to wait.

import: groups.yml

cases:
  - name: the id $ waits for new entries only
    vars: { key: word, old: { words: 2 }, new: { words: 2 }, sequence: { integer: [1, 8] } }
    steps:
      - XADD $key 0-$sequence $old: 0-$sequence
        on: reader
      - use: start waiting
        with: { timeout: 0, after: $$ }
      - XADD $key 0-9 $new: 0-9
        on: writer
      - expect: [[$key, [[0-9, $new]]]]
        on: reader
        hint: Only the new entry counts. Replace the dollar sign with the last id once, before you start to wait.
      - XREAD block 50 streams $key $$: { nil: array }
        on: reader
        hint: Entries from before the call do not count.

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
