description_md: |
  As the start of an `XRANGE`, `-` stands for the smallest possible id. `XRANGE key - 5-0` returns everything from the
  first entry up to `5-0`.

import: groups.yml

cases:
  - name: a start of - reads from the first entry
    steps:
      - use: add three entries
      - XRANGE $key - 0-2: { anyStrings: [[0-1, $first], [0-2, $second]] }
        hint:
          - { received: { length: 3 }, say: The end still counts. Stop after it. }
          - Look for a lone "-" before you split the bound at its dash, and read it as 0-0.
      - beyondHosted: true
        steps:
          - XADD $key 1-0 $later: 1-0
          - XRANGE $key - 0: [[0-1, $first], [0-2, $second], [0-3, $third]]
            hint: An end without a sequence still takes in every sequence of its time.
