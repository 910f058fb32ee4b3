description_md: |
  With the id `*`, the server chooses both parts. The time is the current Unix time in milliseconds, and the sequence
  is 0.

  Ids must still grow. If the clock has not passed the time of the last entry, as when two entries arrive within a
  millisecond, keep that entry's time and add 1 to its sequence.

cases:
  - name: the id comes from the clock
    vars: { key: word, pair: { words: 2 } }
    steps:
      - let: { started: $now }
      - XADD $key * $pair: { matches: '^\d{13}-0$' }
        example: 1767225600000-0
        save: id
        ignoreRest: true
        hint: The id is the Unix time in milliseconds, which has 13 digits, and then "-0".
      - check: $(extract(id, '(\d+)-') - started)
        is: { between: [-1000, $(now - started + 1000)] }
        lenient: The clock may be up to a second off.
        hint: This is how many milliseconds the id is ahead of the clock. Unix time counts from 1970 in UTC.
      - silence: 1ms
        beyondHosted: true
        hint: Send the id as one bulk string, and nothing after it.

  - name: ids grow even when the clock does not
    level: strict
    vars: { key: word, pair: { words: 2 }, future: $(now + 3600000) }
    steps:
      - XADD $key $future-5 $pair: $future-5
      - XADD $key * $pair: $future-$sequence
        each: { sequence: [6, 7] }
        hint: If the clock has not passed the last entry's time, keep that time and add 1 to the sequence.
