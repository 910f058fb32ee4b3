description_md: |
  Members are ordered by rising score. Those with equal scores are ordered by their names, byte by byte.

  `ZRANK key member` answers with the member's position in that order as an integer, counting from 0. If the member or
  the key is missing, it answers with the null bulk string, `$-1\r\n`.

import: groups.yml

cases:
  - name: ZRANK gives a member's position
    vars: { missing: word }
    steps:
      - use: fill
      - ZRANK $key $(at(ranked, rank)): $rank
        each: { rank: [0, 4] }
        hint:
          - { received: { integer: $(rank + 1) }, say: Ranks count from 0. }
          - Rank 0 has the lowest score. Compare scores as numbers, not as text.
      - ZRANK $key $(at(ranked, rank)): $rank
        each: { rank: [1, 2, 3] }
        hint: Members with equal scores are ordered by name.
      - ZRANK $arguments: null
        each: { arguments: [$key $missing, $missing $ranked.0] }
        hint: A missing member or key has no rank. Answer with the null bulk string.
      - beyondHosted: true
        steps:
          - ZADD $key $(high + 1) $ranked.0: 0
          - ZRANK $key $ranked.0: 4
            hint: A new score moves the member to its new place.

  - name: scores can be negative or infinite, and names compare as bytes
    level: strict
    vars: { key: word }
    steps:
      - ZADD $key $score $member: 1
        each: &members
          - [rank, score, member]
          - [7, +inf, first]
          - [4, 0, apple]
          - [2, -2.5, pear]
          - [6, 1e3, fig]
          - [0, -inf, last]
          - [5, 0, Äpfel]
          - [1, -10, plum]
          - [3, 0, Zebra]
        hint: A score can have a sign or an exponent, or be "+inf" or "-inf".
      - ZRANK $key $member: $rank
        each: *members
        hint: Compare names by their bytes, not by the rules of a language. "Z" comes before "a".

  - name: ZRANK needs a sorted set and a member
    level: strict
    steps:
      - send: zrank key
        expect: -ERR wrong number of arguments
      - use: refuses a string
        with: { command: ZRANK, arguments: member }
