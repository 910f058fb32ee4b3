# A full scan finds every item that was there throughout, even if the collection shrinks on the way.
import: groups.yml

groups:
  database:
    - { use: members, with: { n: $n, bytes: $bytes } }
    - MSET $(expand(list(name, '@'), numbers)): +OK

stages:
  - name: $command
    each:
      - [command, key, given, found, delete]
      - [SCAN, "", database, { unordered: $all }, DEL]
      - [SSCAN, key, set, { unordered: $all }, SREM key]
      - [HSCAN, key, hash, { inTwos: { unordered: $pairs } }, HDEL key]
      - [ZSCAN, key, sorted set, { inTwos: { unordered: $pairs } }, ZREM key]
    cases:
      - name: a full scan with COUNT $count finds $n items of $bytes bytes
        each: [[n, bytes, count], [128, 64, 10], [129, 6, 10], [513, 5, 100], [5000, 6, 1000]]
        steps:
          - &fill { use: $given, with: { n: $n, bytes: $bytes } }
          - scan: $command $key 0 COUNT $count
            finds: $found
      - name: MATCH holds on every page of 600 items
        steps:
          - { use: $given, with: { n: 600, bytes: 6 } }
          - let: { numbers: "$(sequence(10100, 10199))" }
          - let: { all: "$(expand(name, numbers))", pairs: "$(expand(list(name, '@'), numbers))" }
          - scan: $command $key 0 MATCH m101?? COUNT 50
            finds: $found
      - name: a scan that deletes each page finds all of $n items of $bytes bytes
        each: [[n, bytes, count], [100, 65, 10], [600, 5, 10], [1100, 6, 100]]
        steps:
          - *fill
          - scan: $command $key 0 COUNT $count
            deleting: $delete
            finds: $found
          - DBSIZE: 0

  - name: SCAN
    cases:
      - name: TYPE holds on every page of 600 keys
        steps:
          - { use: database, with: { n: 600, bytes: 6 } }
          - RPUSH list a: 1
          - { scan: SCAN 0 TYPE list COUNT 50, finds: [list] }

  - name: $command
    each:
      - [command, does, arguments, reply, left]
      - [KEYS, lists, "*", { unordered: $all }, $n]
      - [KEYS, picks from, "*1010?", { unordered: "$(range(all, 99, 108))" }, $n]
      - [DBSIZE, counts, "", $n, $n]
      - [RANDOMKEY, draws one of, "", { matches: '^m\d{5}$' }, $n]
      - [FLUSHDB, removes, "", +OK, 0]
      - [FLUSHALL, removes, ASYNC, +OK, 0]
    cases:
      - name: $command $does $n keys
        each: { n: [129, 2000] }
        steps:
          - { use: database, with: { n: $n, bytes: 6 } }
          - $command $arguments: $reply
          - DBSIZE: $left
