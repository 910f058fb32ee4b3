description_md: |
  `ZREM key member` removes a member from the set. It answers with the number of members removed: `:1\r\n`, or `:0\r\n`
  if the member was not there.

import: groups.yml

cases:
  - name: ZREM removes one member
    vars: { missing: word }
    steps:
      - use: fill
      - ZREM $key $ranked.2: 1
        hint: Answer with the number of members removed.
      - ZRANGE $key 0 -1: &others [$ranked.0, $ranked.1, $ranked.3, $ranked.4]
        hint: Remove the member from every structure that holds it, and keep others that have the same score.
      - ZREM $key $missing: 0
        hint: This member is not in the set, so none is removed.
      - ZRANGE $key 0 -1: *others
        hint: A ZREM of a member that is not there changes nothing.

  - name: ZREM takes several members, and an emptied set is gone
    level: strict
    vars: { missing: word }
    steps:
      - use: fill
      - ZREM $key $ranked.0 $ranked.0 $missing $ranked.1: 2
      - ZRANK $key $ranked.2: 0
      - ZSCORE $key $ranked.0: null
      - send: zrem $key $ranked
        expect: 3
      - GET $key: null
        hint: Remove the key along with its last member.
      - ZREM $key $missing: 0

  - name: ZREM needs a sorted set and a member
    level: strict
    steps:
      - ZREM key: -ERR wrong number of arguments
      - use: refuses a string
        with: { command: ZREM, arguments: member }
