# The options, orders and side effects of list commands and SORT, with counts and offsets past 1,024.
import: groups.yml

groups:
  # 1 x 2 x ... 1200 x
  every other is x:
    - RPUSH key $(expand(list('@', 'x'), sequence(1, 1200))): 2400

  # 601 to 1200, then 1 to 600. Few of them have a weight, a name or a hash.
  numbers:
    - let: { numbers: "$(concat(sequence(601, 1200), sequence(1, 600)))" }
    - $add key $numbers: 1200
    - MSET weight600 -2 weight601 -1 weight8 9 weight7 10 name8 apple name7 pear name600 quince: +OK
    - HSET hash600 f 5: 1

stages:
  - name: LPOS
    cases:
      - name: RANK, COUNT and MAXLEN hold together past 1,024
        steps:
          - use: every other is x
          - LPOS key $search: $found
            each:
              - [search, found]
              - [x, 1]
              - [x RANK -1, 2399]
              - [x RANK -1100, 201]
              - [x RANK 1201, null]
              - [x RANK 1100 COUNT 2, [2199, 2201]]
              - [x RANK -1100 COUNT 2, [201, 199]]
              - [x RANK -1199 COUNT 0, [3, 1]]
              - [x RANK 1100 MAXLEN 2200, 2199]
              - [x RANK 1100 MAXLEN 2199, null]
              - [x RANK -1100 MAXLEN 2199, 201]
              - [x RANK -1100 MAXLEN 2198, null]
              - [x RANK 1099 COUNT 0 MAXLEN 2200, [2197, 2199]]
              - [1200 MAXLEN 0, 2398]
              - [1 RANK -1 MAXLEN 0, 0]
              - [x RANK 2 COUNT 1100, { allOf: [{ length: 1100 }, { begins: [3, 5] }] }]
              - [x RANK -1 COUNT 1100 MAXLEN 2100, { allOf: [{ length: 1050 }, { begins: [2399, 2397] }] }]

  - name: RPUSH
    cases:
      - name: a long list is changed at the right end or place, and keeps its lifetime until it is empty
        steps:
          - use: every other is x
          - use: put aside
          - use: changes
            with:
              rows:
                - [line, reply, read, found]
                - [LREM key 1100 x, 1100, LPOS key x, 1101]
                - [LREM key -1100 x, 1100, LPOS key x RANK -1, 199]
                - [LREM key -1 x, 1, LINDEX key -1, "1200"]
                - [LREM key 1300 x, 1200, LLEN key, 1200]
                - [LINSERT key BEFORE x new, 2401, LPOS key new, 1]
                - [LINSERT key AFTER x new, 2401, LPOS key new, 2]
                - [LINSERT key BEFORE 1200 new, 2401, LINDEX key -3, new]
                - [LINSERT key AFTER 1201 new, -1, LLEN key, 2400]
                - [LSET key -2200 new, +OK, LPOS key new, 200]
                - [LTRIM key -2200 -2199, +OK, LRANGE key 0 -1, ["101", x]]
                - [LTRIM key 2398 9999, +OK, LRANGE key -9999 9999, ["1200", x]]
                - [LTRIM key 1 -1101, +OK, LLEN key, 1299]
                - [LPOP key 1100, { begins: ["1", x] }, LINDEX key 0, "551"]
                - [RPOP key 1100, { begins: [x, "1200"] }, LINDEX key -2, "650"]
                - [LMOVE key key LEFT LEFT, "1", LINDEX key 0, "1"]
                - [LMOVE key key RIGHT RIGHT, x, LINDEX key 0, "1"]
                - [LMOVE key key RIGHT LEFT, x, LRANGE key 0 1, [x, "1"]]
                - [BLMOVE key key LEFT RIGHT 1, "1", LINDEX key -1, "1"]
                - [LPUSH key a b, 2402, LINDEX key 0, b]
                - [RPUSHX key a b, 2402, LINDEX key -1, b]
          - use: removals
            with:
              rows:
                - [line, reply]
                - [LTRIM key 2300 1100, +OK]
                - [LTRIM key 2400 -1, +OK]

  - name: $command
    each:
      - [command, line, reply]
      - [LPOP, key 1200, $all]
      - [RPOP, key 1200, $(reverse(all))]
      - [LMPOP, 2 missing key RIGHT COUNT 1200, [key, $(reverse(all))]]
      - [BLMPOP, 1 2 missing key LEFT COUNT 1200, [key, $all]]
    cases:
      - name: a count of 1,200 takes all of 1,100 elements, and the key with them
        vars: { all: "$(sequence(1, 1100))" }
        steps:
          - RPUSH key $all: 1100
          - $command $line: $reply
          - EXISTS key: 0

  - name: $command
    each: [[command, type, add], [SORT, list, RPUSH], [SORT_RO, set, SADD]]
    cases:
      - name: the options hold together on a $type of 1,200
        steps:
          - { use: numbers, with: { add: $add } }
          - $command key $options: $result
            each:
              - [options, result]
              - [LIMIT 1100 2, ["1101", "1102"]]
              - [LIMIT 1198 -1, ["1199", "1200"]]
              - [LIMIT 1200 1, []]
              - [DESC LIMIT 1100 2, ["100", "99"]]
              - [DESC LIMIT 50 1100, "$(reverse(sequence(51, 1150)))"]
              - [ALPHA LIMIT 0 3, ["1", "10", "100"]]
              - [ALPHA DESC LIMIT 1198 1100, ["10", "1"]]
              - [BY weight* LIMIT 0 4, ["600", "601", "1", "10"]]
              - [BY weight* DESC LIMIT 0 3, ["7", "8", "999"]]
              - [BY name* ALPHA DESC LIMIT 0 3, ["600", "7", "8"]]
              - [BY hash*->f LIMIT 1199 1, ["600"]]
              - ["LIMIT 599 2 GET # GET name* GET hash*->f", ["600", quince, "5", "601", null, null]]
              - ["LIMIT 6 1 $(expand(list('GET', '#'), sequence(1, 150))) GET name*", "$(concat(expand(7, sequence(1, 150)), 'pear'))"]

  - name: SORT
    cases:
      - name: STORE replaces a long list with what the other options pick from 1,200
        steps:
          - { use: numbers, with: { add: RPUSH } }
          - use: put aside
          - use: replacements
            with:
              rows:
                - [line, reply, read, found]
                - [SORT key STORE key, 1200, LRANGE key 1198 -1, ["1199", "1200"]]
                - [SORT original LIMIT 50 1100 STORE key, 1100, LINDEX key -1, "1150"]
                - [SORT original LIMIT 50 -1 ALPHA STORE key, 1150, LINDEX key -1, "999"]
                - [SORT original BY nosort STORE key, 1200, LRANGE key 599 600, ["1200", "1"]]
                - [SORT original BY nosort DESC LIMIT 1198 5 STORE key, 2, LRANGE key 0 -1, ["602", "601"]]
                - [SORT original BY weight* DESC GET name* STORE key, 1200, LRANGE key -2 -1, ["", quince]]
                - ["SORT original DESC GET # GET name* STORE key", 2400, LRANGE key -16 -13, ["8", apple, "7", pear]]
                - [SORT original GET name* STORE key, 1200, SORT key ALPHA LIMIT 1196 2, ["", apple]]
          - { use: removals, with: { rows: [[line, reply], [SORT original LIMIT 1200 1 STORE key, 0]] } }
