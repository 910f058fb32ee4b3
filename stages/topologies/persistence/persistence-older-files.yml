description_md: |
  Redis loads the files of all its earlier versions. Snapshots before RDB version 5 have no checksum, and may hold zipmaps,
  lists in one piece, scores as text and expiry times in seconds. Before Redis 7.0 the log was a single file.

import: groups.yml

cases:
  # A key is its type, its name and its value. Each name is "k" (016b).
  - name: a snapshot of version 3 with $what loads
    each:
      - what: a hash as a zipmap
        # The second value has two spare bytes after it.
        key: 09 016b 18 02 046e616d65 0400 70656172 023132 0402 2d333030 0000 ff
        read: { HGETALL k: { map: { name: pear, "12": "-300" } } }
      - what: a list as one ziplist
        key: 0a 016b 13 13000000 0f000000 0300 000161 03f8 02fe9c ff
        read: { LRANGE k 0 -1: [a, "7", "-100"] }
      - what: a linked list
        key: 01 016b 02 0470656172 c007
        read: { LRANGE k 0 -1: [pear, "7"] }
      - what: scores as text
        key: 03 016b 03 0161 fe 0162 03312e35 0163 ff
        read: { ZRANGE k 0 -1 WITHSCORES: [c, -inf, b, "1.5", a, inf] }
      - what: an expiry time in seconds
        key: fd ffffff7f 00 016b 0161
        read: { TTL k: { between: [$(2147483647 - floor(now / 1000) - 60), $(2147483647 - floor(now / 1000) + 60)] } }
    vars: { digits: "fe00 $key ff", file: "REDIS0003$(unhex(digits))" }
    steps:
      - use: start from the file
      - $read

  - name: a log in a single file loads, and is carried on
    steps:
      - write: $server.dir/appendonly.aof
        commands: [SELECT 0, RPUSH list a, MULTI, RPUSH list b, EXEC, SELECT 3, SET key three]
      - use: start with a log
      - use: has loaded
      - RPUSH list c: 3
      - use: crash and start again
      - pipeline: [LRANGE list 0 -1: [a, b, c], SELECT 3: +OK, GET key: three]
