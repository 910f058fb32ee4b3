description_md: |
  With an id of the form `time-*`, the server chooses the sequence:

  - one more than the last entry's, if that entry has the same time;
  - otherwise 0, or 1 if the time is 0, since `0-0` is not a valid id.

  `XADD` answers with the complete id.

cases:
  - name: the server chooses the sequence
    vars: { key: word, pair: { words: 2 }, time: { integer: [1000, 9999] }, sequence: { integer: [10, 99] } }
    steps:
      - XADD $key 0-* $pair: 0-1
        hint: At time 0 the sequence starts at 1, since 0-0 is not a valid id.
      - XADD $key 1-* $pair: 1-0
        hint: The sequence starts again at 0 for each new time.
      - XADD $key 1-* $pair: 1-1
        hint: Store the completed id, so that the next entry can count on from it.
      - beyondHosted: true
        steps:
          - XADD $key $time-$sequence $pair: $time-$sequence
          - XADD $key $time-* $pair: $time-$(sequence + 1)
            hint: Add 1 to the sequence of the last entry, however that entry got its id, and however many digits it has.

  - name: the time must still not fall
    level: strict
    vars: { key: word, pair: { words: 2 } }
    steps:
      - XADD $key 5-* $pair: 5-0
      - XADD $key 4-* $pair: -ERR The ID specified in XADD is equal or smaller
        hint: Complete the id first, then check it like any other.
      - XADD $key 5-* $pair: 5-1

  - name: pipelined and split commands are numbered in order
    level: strict
    vars: { key: word, pair: { words: 2 } }
    steps:
      - pipeline:
          - XADD $key 7-* $pair: 7-0
          - XADD $key 7-* $pair: 7-1
          - { send: xadd $key 7-* $pair, expect: 7-2 }
      - XADD $key 7-* $pair: 7-3
        split: bytes
