description_md: |
  `ZSCORE key member` answers with the member's score as a bulk string, such as `$4\r\n8.25\r\n`. Any usual notation
  will do, but do not round: print enough digits to give the same number back.

  If the member or the key is missing, the reply is the null bulk string, `$-1\r\n`.

import: groups.yml

cases:
  - name: ZSCORE returns the latest score
    vars: { missing: word, new: { float: [50, 99] } }
    steps:
      - use: fill
      - ZSCORE $key $ranked.0: { near: [$low, 1e-10] }
        lenient: Any notation of the number passes.
        hint: Answer with a bulk string that has all the digits. A 32-bit float or a format such as %f loses some.
      - ZADD $key $new $ranked.0: 0
      - ZSCORE $key $ranked.0: { near: [$new, 1e-10] }
        hint: ZADD of a member that is there already replaces its score.
      - ZSCORE $arguments: null
        each: { arguments: [$key $missing, $missing $ranked.0] }
        beyondHosted: true
        hint: A missing member or key has no score. Answer with the null bulk string.

  - name: scores are printed as Redis prints them
    level: strict
    vars: { key: word }
    steps:
      - steps:
          - ZADD $key $score at$score: 1
          - ZSCORE $key at$score: { bulk: $printed }
            hint: Clients expect a whole score without a fraction, and infinity as "inf" or "-inf".
        each:
          - [score, printed]
          - [0, "0"]
          - [20.0, "20"]
          - [-2.50, "-2.5"]
          - [9007199254740991, "9007199254740991"]
          - [+inf, inf]
          - [-inf, -inf]

  - name: ZSCORE needs a sorted set and a member
    level: strict
    steps:
      - send: zscore key
        expect: -ERR wrong number of arguments
      - use: refuses a string
        with: { command: ZSCORE, arguments: member }
