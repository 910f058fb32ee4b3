description_md: |
  A negative index counts from the tail: `-1` is the last value, `-2` the one before it. So `LRANGE key 0 -1` returns
  the whole list.

  Add the list's length to a negative index, then go on as before. A `start` that is still negative means 0.

import: groups.yml

cases:
  - name: negative indexes count from the tail
    vars: { inner: { integer: [-4, -2] } }
    steps:
      - use: fill
      - LRANGE $key $start $stop: $(range(items, start, stop))
        each:
          - [start, stop]
          - [0, $inner]
          - [$inner, -1]
          - [0, -1]
        hint: Add the length to a negative index. The value at stop is still included.
      - LRANGE $key -1 -2: []
        hint: Compare start and stop after you have converted them.
      - LRANGE $key $(0 - n - 1) -1: $items
        hint: A start before the head means 0.
      - LRANGE $key 2 -2: $(range(items, 2, -2))
        beyondHosted: true
        hint: Convert both indexes first. Only then can you tell whether start is greater than stop.

  - name: a start far before the head means the head
    level: strict
    steps:
      - use: fill
      - LRANGE $key -9223372036854775808 -1: $items
        hint: An index is a signed 64-bit integer.
