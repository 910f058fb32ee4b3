# A full scan returns all that was there from its start to its end, however the collection grows and shrinks meanwhile.
stages:
  - name: $command
    primary_extension_slug: $group
    each:
      - [group, command, scan, add, remove, entry]
      - [keys, SCAN, SCAN 0, MSET, DEL, ["@", 1]]
      - [sets, SSCAN, SSCAN a 0, SADD a, SREM a, ["@"]]
      - [hashes, HSCAN, HSCAN a 0, HSET a, HDEL a, ["@", 1]]
      - [sorted-sets, ZSCAN, ZSCAN a 0, ZADD a, ZREM a, [1, "@"]]
    cases:
      - name: $command finds all that stayed while others come and go, $count at a time
        each: { count: [5, 2000] }
        vars:
          staying: $(expand('stays:@', sequence(1, 600)))
          passing: $(expand('passes:@', sequence(1, count)))
          entries: $(expand(entry, passing))
        steps:
          - send: $add $(expand(entry, staying))
            expect: { any: reply }
          - racing:
              - repeat: 2
                steps:
                  - parallel:
                      - scan: $scan COUNT 30
                        finds: { contains: $staying }
                        on: scanner
                      - repeat: 8
                        on: writer
                        steps:
                          - { send: $add $entries, expect: { any: reply } }
                          - { send: $remove $passing, expect: { integer: $count } }
            hint: A cursor that counts positions skips entries when earlier ones go, or when the table is resized.
