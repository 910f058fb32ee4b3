# Filling takes most of a case's time, so these groups try a table of `rows` on one filled key.
groups:
  # Rows of [line, reply].
  reads:
    with: { rows: [] }
    steps:
      - { $line: $reply, each: $rows }

  # Gives `key` a lifetime and the name `original`. Each row of the groups below gets a fresh copy of it as `key`.
  put aside:
    - EXPIRE key 1000: 1
    - RENAME key original: +OK

  # Rows of [line, reply, read, found]. The key keeps its lifetime.
  changes:
    with: { rows: [], left: { between: [900, 1000] } }
    steps:
      - each: $rows
        pipeline: [COPY original key REPLACE: 1, $line: $reply, $read: $found, TTL key: $left]

  # The same, but the key gets a new value, and so loses its lifetime.
  replacements:
    with: { rows: [] }
    steps:
      - { use: changes, with: { rows: $rows, left: -1 } }

  # Rows of [line, reply]. The key is gone afterwards.
  removals:
    with: { rows: [] }
    steps:
      - each: $rows
        pipeline: [COPY original key REPLACE: 1, $line: $reply, EXISTS key: 0]
