description_md: |
  A negative rank counts from the end: `-1` is the member with the highest score, `-2` the one before it. So
  `ZRANGE key 0 -1` returns the whole set, still with the lowest score first.

  Add the size of the set to a negative rank, then go on as before. A `start` that is still negative means 0.

import: groups.yml

cases:
  - name: negative ranks count from the end
    vars: { inner: { integer: [-4, -2] } }
    steps:
      - use: fill
      - ZRANGE $key $start $stop: $(range(ranked, start, stop))
        each:
          - [start, stop]
          - [0, $inner]
          - [$inner, -1]
          - [0, -1]
        hint: Add the size of the set to a negative rank. The member at stop is still included.
      - ZRANGE $key -1 -2: []
        hint: Compare start and stop after you have converted them.
      - ZRANGE $key -6 -1: $ranked
        hint: A start before the first member means 0.
      - ZRANGE $key 2 -2: [$ranked.2, $ranked.3]
        beyondHosted: true
        hint: Convert both ranks first. Only then can you tell whether start is greater than stop.

  - name: a start far before the first member means the first
    level: strict
    steps:
      - use: fill
      - ZRANGE $key -9223372036854775808 -1: $ranked
        hint: A rank is a signed 64-bit integer.
