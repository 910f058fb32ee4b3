description_md: |
  One `XREAD` can read several streams. All the keys come first, then one id for each of them:
  `XREAD STREAMS key1 key2 id1 id2`.

  The reply has a `[key, entries]` item for each stream, in the order of the request.

cases:
  - name: XREAD reads several streams at once
    vars: { keys: { words: 3 }, field: word, values: { words: 4 } }
    steps:
      - XADD $keys.0 0-1 $field $values.0: 0-1
      - XADD $keys.1 0-2 $field $values.1: 0-2
      - XREAD streams $keys.0 $keys.1 0-0 0-1:
          anyStrings:
            - &first [$keys.0, [[0-1, [$field, $values.0]]]]
            - &second [$keys.1, [[0-2, [$field, $values.1]]]]
        hint:
          - { received: [*second, *first], say: &order Answer in the order of the request. A hash table may lose it. }
          - The first half of the arguments after "streams" are keys, and the second half their ids.
      - beyondHosted: true
        steps:
          - XADD $keys.2 0-3 $field $values.2: 0-3
          - XADD $keys.2 0-4 $field $values.3: 0-4
          - XREAD streams $keys.2 $keys.0 $keys.1 0-3 0-0 0-1:
              [&third [$keys.2, [[0-4, [$field, $values.3]]]], *first, *second]
            hint:
              - { received: { unordered: [*first, *second, *third] }, say: *order }
              - There can be any number of streams, each with an id of its own, which is left out.

  - name: a stream with nothing new is left out
    level: strict
    vars: { stale: word, missing: word, fresh: word, pair: { words: 2 } }
    steps:
      - XADD $stale 1-1 $pair: 1-1
      - XADD $fresh 1-1 $pair: 1-1
      - XREAD streams $stale $missing $fresh 1-1 0-0 0-0: [[$fresh, [[1-1, $pair]]]]
      - XREAD streams $stale $fresh 0-0: -ERR
        hint: Every key needs an id.
