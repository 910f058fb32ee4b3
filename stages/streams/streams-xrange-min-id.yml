description_md: |
  As the start of an `XRANGE`, `-` stands for the smallest possible id. `XRANGE key - 5-0` returns everything from the
  first entry up to `5-0`.

import: groups.yml

cases:
  - name: a start of - reads from the first entry
    vars: { key: word, field: word, values: { words: 5 } }
    steps:
      - use: add five entries
      - XRANGE $key - 9-2: [[2-1, [$field, $values.0]], [9-2, [$field, $values.1]]]
        hint: Look for a lone "-" before you split the bound at its dash, and read it as 0-0.
      - XRANGE $key - 2: [[2-1, [$field, $values.0]]]
        beyondHosted: true
        hint: An end without a sequence still takes in every sequence.
