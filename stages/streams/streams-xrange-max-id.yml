description_md: |
  As the end of an `XRANGE`, `+` stands for the greatest possible id. `XRANGE key 5-0 +` returns everything from `5-0`
  to the last entry, and `XRANGE key - +` the whole stream.

import: groups.yml

cases:
  - name: an end of + reads to the last entry
    steps:
      - use: add three entries
      - XRANGE $key 0-2 +: { anyStrings: [[0-2, $second], [0-3, $third]] }
        hint:
          - { received: { length: 3 }, say: The start still counts. Leave out the entries before it. }
          - With "+" as the end, no entry is too late.
      - beyondHosted: true
        steps:
          - XADD $key 1-0 $later: 1-0
          - XRANGE $key 1 +: [[1-0, $later]]
            hint: A start without a sequence still means sequence 0, and "+" lies past every time.

  - name: the range from - to + holds the smallest and the greatest id
    level: strict
    vars: { key: word, pair: { words: 2 }, greatest: "18446744073709551615-18446744073709551615" }
    steps:
      - XADD $key 0-1 $pair: 0-1
      - XADD $key $greatest $pair: $greatest
      - send: xrange $key - +
        expect: [[0-1, $pair], [$greatest, $pair]]
        hint: Each part of an id goes up to 2^64 - 1.
