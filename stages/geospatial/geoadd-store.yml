description_md: |
  Places are no new kind of value. `GEOADD` stores each in the sorted set at `key`, with its name as the member, just as
  `ZADD` would. So `ZRANGE` lists them.

  Use 0 as every score for now. The next stage computes the real one.

import: [groups.yml, ../sorted-sets/groups.yml]

cases:
  - name: places are members of a sorted set
    steps:
      - use: add places
      - ZRANGE $key 0 -1: { unordered: $names }
        lenient: Any order passes, since the scores may still be 0.
        hint: Put each place into the same sorted set that ZADD would use for this key.

  - name: GEOADD counts new places, as ZADD does
    level: strict
    vars: { key: word, name: word, odd: "Łódź\r\n\0" }
    steps:
      - GEOADD $key 10 20 $name: 1
      - GEOADD $key 30 40 $name: 0
        hint: A place that is there already moves, and is not counted.
      - GEOADD $key 1 2 $name 3 4 $odd: 1
        hint: Any number of places can follow the key.
      - GEOADD $key 5 6 valid 200 6 invalid: -ERR
      - ZRANGE $key 0 -1: { unordered: [$name, $odd] }
        hint: Check all the places of a command before you add any.
      - use: refuses a string
        with: { command: GEOADD, arguments: 10 20 $name }
