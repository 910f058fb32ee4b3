description_md: |
  A member is in a set only once. If it is there already, `ZADD` replaces its score and answers `:0\r\n`, since nothing
  was added. A new member still gives `:1\r\n`, however large the set is.

cases:
  - name: ZADD counts new members, not new scores
    vars: { key: word, other: word, members: { words: 3 }, scores: { floats: [4, 1, 100] } }
    steps:
      - repeat: 3
        steps:
          - ZADD $key $(at(scores, i)) $(at(members, i - 1)): 1
            hint: Answer with the number of members added, not with the size of the set.
      - ZADD $key $scores.0 $members.1: 0
        hint: This member is in the set already. Its score changes, but nothing is added.
      - ZADD $other $scores.0 $members.1: 1
        beyondHosted: true
        hint: Each key has a set of its own.

  - name: ZADD takes several pairs, however they are sent
    level: strict
    vars: { key: word, members: { words: 3 } }
    steps:
      - pipeline:
          - ZADD $key 1 $members.0 2 $members.1: 2
          - ZADD $key 3 $members.1 4 $members.2 5 $members.2: 1
        hint: Any number of score and member pairs can follow the key. Count the members that are new.
      - ZADD $key 1 $(upper(members.0)): 1
        split: bytes
        hint: Names that differ in letter case are different members.

  - name: no member is lost among 200 clients
    level: strict
    vars: { key: word, member: word }
    steps:
      - repeat: 200
        together: true
        steps:
          - ZADD $key $i $member$i: 1
            on: client$i
      - repeat: 200
        steps:
          - ZADD $key 0 $member$i: 0
            hint: No other client may get between finding the set and adding to it.
