# A full scan returns all that was there from its start to its end, however the collection grows and shrinks meanwhile.
stages:
  - name: $command
    primary_extension_slug: $group
    each:
      - [group, command, scan, add, remove, entries]
      - [keys, SCAN, SCAN 0, MSET, DEL, with-values]
      - [sets, SSCAN, SSCAN a 0, SADD a, SREM a, alone]
      - [hashes, HSCAN, HSCAN a 0, HSET a, HDEL a, with-values]
      - [sorted-sets, ZSCAN, ZSCAN a 0, ZADD a, ZREM a, with-values]
    cases:
      - name: $command finds all that stayed while others come and go, $count at a time
        each: { count: [5, 900] }
        vars:
          all: { integers: [$(200 + count), 1, 999999] }
          staying: $(range(all, 0, 199))
          passing: $(range(all, 200, -1))
        steps:
          - use: $entries
          - send: $add $stayers
            expect: { any: reply }
          - racing:
              - repeat: 3
                steps:
                  - parallel:
                      - scan: $scan COUNT 10
                        finds: { contains: $staying }
                        on: scanner
                      - repeat: 8
                        on: writer
                        steps:
                          - { send: $add $passers, expect: { any: reply } }
                          - { send: $remove $passing, expect: { integer: $count } }
            hint: A cursor that counts positions skips entries when earlier ones go, or when the table is resized.

groups:
  alone:
    - let: { stayers: $staying, passers: $passing }
  with-values:
    - let: { stayers: "$(zip(staying, staying))", passers: "$(zip(passing, passing))" }
