description_md: |
  As the end of an `XRANGE`, `+` stands for the greatest possible id. `XRANGE key 5-0 +` returns everything from `5-0`
  to the last entry, and `XRANGE key - +` the whole stream.

import: groups.yml

cases:
  - name: an end of + reads to the last entry
    vars: { key: word, field: word, values: { words: 5 } }
    steps:
      - use: add five entries
      - XRANGE $key 10-0 +: &tail [[10-0, [$field, $values.3]], [10-1, [$field, $values.4]]]
        hint: With "+" as the end, no entry is too late.
      - XRANGE $key 10 +: *tail
        beyondHosted: true
        hint: A start without a sequence still means sequence 0.

  - name: the range from - to + holds the smallest and the greatest id
    level: strict
    vars: { key: word, pair: { words: 2 }, greatest: "18446744073709551615-18446744073709551615" }
    steps:
      - XADD $key 0-1 $pair: 0-1
      - XADD $key $greatest $pair: $greatest
      - send: xrange $key - +
        expect: [[0-1, $pair], [$greatest, $pair]]
        hint: Each part of an id goes up to 2^64 - 1.
