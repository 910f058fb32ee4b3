description_md: |
  An id is two whole numbers, `time-sequence`. Ids in a stream always grow: a new one must have a greater time than
  the last entry, or the same time and a greater sequence. The smallest valid id is `0-1`.

  `XADD` refuses any other id and adds nothing. An error reply is `-`, a line of text and `\r\n`. Use these texts:

  - for `0-0`, whatever the stream holds:
    `ERR The ID specified in XADD must be greater than 0-0`
  - for an id that is not greater than the last one:
    `ERR The ID specified in XADD is equal or smaller than the target stream top item`

cases:
  - name: ids must grow
    vars: { key: word, other: word, pair: { words: 2 } }
    steps:
      - XADD $key 1-1 $pair: 1-1
        hint: A new stream takes any id above 0-0.
      - XADD $key 1-2 $pair: 1-2
        hint: With the same time, a greater sequence is enough.
      - XADD $key $id $pair: &small
          error: { exactly: ERR The ID specified in XADD is equal or smaller than the target stream top item }
        each: { id: [1-2, 0-3] }
        hint:
          - &wording { received: { any: error }, say: "It is right to refuse this id. Use the lesson's text, letter for letter." }
          - Compare with the last entry's id. The times decide, and the sequences only if the times are equal.
      - XADD $key 0-0 $pair: &zero
          error: { exactly: ERR The ID specified in XADD must be greater than 0-0 }
        hint:
          - { received: *small, say: 0-0 has an error of its own. Check for it before you compare with the last entry. }
          - *wording
          - 0-0 is never a valid id.
      - beyondHosted: true
        steps:
          - XADD $key 1-1 $pair: *small
            hint: A refused id must not become the last id.
          - XADD $other 0-0 $pair: *zero
            hint: 0-0 is refused for a new stream too.
          - XADD $key 9-0 $pair: 9-0
            hint: With a greater time, any sequence will do.
          - XADD $key $id $pair: $id
            each: { id: [10-9, 10-10] }
            hint: Compare both parts as numbers. As text, "10" comes before "9".
          - hint: Each stream has a last id of its own.
            steps:
              - XADD $other 0-1 $pair: 0-1
              - XADD $key 10-10 $pair: *small

  - name: a refused id changes nothing
    level: strict
    vars: { key: word, pair: { words: 2 } }
    steps:
      - XADD $key $id $pair: -ERR
        each: { id: [0-0, soon, 1-x, 1-2-3, 18446744073709551616-0] }
        hint: An id is two whole numbers, each below 2^64.
      - TYPE $key: { simple: none }
        hint: Create the stream only once the id is known to be good.
      - XADD $key 5-5 $pair: 5-5
      - XADD $key $id $pair: -ERR The ID specified in XADD is equal or smaller
        each: { id: [1-1, 5-4] }
        hint: A refused id must not become the last id.

  - name: both parts of an id have 64 bits
    level: strict
    vars: { key: word, pair: { words: 2 } }
    steps:
      - XADD $key $id $pair: $id
        each:
          id: [9007199254740992-0, 9007199254740993-0, 9007199254740993-18446744073709551615, 18446744073709551615-0]
        hint: Each part is an unsigned 64-bit integer. A floating-point number loses digits above 2^53.
