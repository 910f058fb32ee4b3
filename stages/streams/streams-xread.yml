description_md: |
  `XREAD STREAMS key id` returns every entry that comes after `id`. Unlike the start of an `XRANGE`, the id itself is
  left out: a reader passes the last id that it has seen, or `0-0` to read from the beginning. The word `STREAMS` can
  come in any letter case.

  The reply is an array with one item for the stream. That item is an array of the key and of the entries, which look
  as they do in `XRANGE`:

  ```text
  [["key", [["5-0", ["heat", "21"]], ["6-0", ["heat", "22"]]]]]
  ```

import: groups.yml

cases:
  - name: XREAD returns the entries after an id
    vars: { single: word, field: word, value: word }
    steps:
      - XADD $single 0-1 $field $value: 0-1
      - XREAD streams $single 0-0: { anyStrings: &stream [[$single, [[0-1, [$field, $value]]]]] }
        hint: The reply is an array of streams, each [key, entries]. Take "streams" in any letter case.
      - beyondHosted: true
        steps:
          - XREAD streams $single 0-0: *stream
            hint: Keys, ids, fields and values are all bulk strings.
          - use: add three entries
          - XREAD streams $key 0-1: [[$key, [[0-2, $second], [0-3, $third]]]]
            hint: Leave out the entry with the given id, and return all that follow it.
          - XADD $key 10-0 $later: 10-0
          - XREAD streams $key $after: [[$key, [[10-0, $later]]]]
            each: { after: [0-3, 9-5] }
            hint: Compare ids as numbers. The times decide, and the sequences only if the times are equal.

  - name: XREAD is understood in any letter case
    level: strict
    vars: { key: word, pair: { words: 2 } }
    steps:
      - XADD $key 1-1 $pair: 1-1
      - send: $words $key 1-0
        each: { words: [XREAD STREAMS, xread Streams] }
        expect: [[$key, [[1-1, $pair]]]]

  - name: XREAD answers null for nothing new and refuses a bad request
    level: strict
    vars: { key: word, missing: word, plain: word, pair: { words: 2 } }
    steps:
      - XADD $key 1-1 $pair: 1-1
      - XREAD streams $stream 1-1: { nil: array }
        each: { stream: [$key, $missing] }
        hint: With nothing to return, XREAD answers with the null array, *-1\r\n.
      - XREAD streams $key: -ERR
      - XREAD streams $key soon: -ERR
      - SET $plain $key: +OK
      - XREAD streams $plain 0-0: -WRONGTYPE
