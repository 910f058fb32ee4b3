description_md: |
  `BLOCK 0` means no time limit: the reader waits until an entry arrives, however long that takes.

import: groups.yml

cases:
  - name: BLOCK 0 waits until an entry arrives
    vars: { key: word, old: { words: 2 }, new: { words: 2 } }
    steps:
      - XADD $key 0-1 $old: 0-1
        on: reader
      - send: XREAD block 0 streams $key 0-1
        on: reader
      - silence: 100ms
        on: reader
        hint: A timeout of 0 means "wait for ever", not "do not wait".
      - XADD $key 0-2 $new: 0-2
        on: writer
        hint: Other clients must be served while one waits. Is a lock still held, or the only thread asleep?
      - expect: { anyStrings: [[$key, [[0-2, $new]]]] }
        on: reader
        hint:
          - { failure: timeout, say: "No timer ends this wait, so XADD has to wake the reader." }
          - Answer as XREAD does without BLOCK, with only the entries after the given id.

  - name: a reader waits on until there is an entry for it
    level: strict
    vars: { key: word, other: word, unread: word, pair: { words: 2 } }
    steps:
      - send: XREAD block 0 streams $key 5-0
        on: alice
      - send: XREAD block 0 streams $other $key 0-0 5-0
        on: bob
      - wait: 50ms
      - XADD $unread 6-0 $pair: 6-0
      - XADD $key 5-0 $pair: 5-0
      - silence: 500ms
        each: { reader: [bob, alice] }
        on: $reader
        hint: Only an entry of one of the reader's streams, after the id that it gave, ends the wait.
      - XADD $key 5-1 $pair: 5-1
      - expect: [[$key, [[5-1, $pair]]]]
        each: { reader: [bob, alice] }
        on: $reader
        hint: A reader that was woken for nothing has to wait again, with the id that it gave.

  - name: every waiting reader gets the entry, though one has left
    level: strict
    vars: { key: word, pair: { words: 2 } }
    steps:
      - use: start waiting
        each: { reader: [alice, leaver, bob] }
        with: { client: $reader, timeout: 0, after: 0-0 }
      - close: leaver
      - XADD $key 0-1 $pair: 0-1
      - expect: [[$key, [[0-1, $pair]]]]
        each: { reader: [alice, bob] }
        on: $reader
        hint: Reading does not use an entry up. Wake every reader, and carry on if one has disconnected.
