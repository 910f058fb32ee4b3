# A long reply has the same RESP3 types as a short one.
import: groups.yml

tables:
  - &scored { allOf: [{ length: 600 }, { every: [{ any: bulk }, { any: double }] }] }

stages:
  - name: $command
    each:
      - [command, given, rows]
      - - HGETALL
        - hash
        - - [line, reply]
          - [HGETALL key, { fields: { m10600: "10600" } }]
          - [HRANDFIELD key 600 WITHVALUES, { unordered: $pairs }]
      - - SMEMBERS
        - set
        - - [line, reply]
          - [SMEMBERS key, &set { set: $all }]
          - [SUNION key key, *set]
          - [SINTER key key, *set]
          - [SDIFF key missing, *set]
      - - ZRANGE
        - sorted set
        - - [line, reply]
          - [ZRANGE key 0 -1 WITHSCORES, *scored]
          - [ZUNION 1 key WITHSCORES, *scored]
          - [ZPOPMIN key 600, *scored]
    cases:
      - name: replies with all of a $given of 600 keep their types
        protocols: [3]
        steps:
          - { use: $given, with: { n: 600, bytes: 6 } }
          - { use: reads, with: { rows: $rows } }
