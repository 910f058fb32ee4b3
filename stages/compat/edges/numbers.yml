# Fields, offsets, lifetimes and coordinates at the ends of what is allowed.
import: groups.yml

stages:
  - name: BITFIELD
    each:
      - [type, lowest, nextLowest, nextHighest, highest]
      - [u1, 0, 1, 0, 1]
      - [i1, -1, 0, -1, 0]
      - [u8, 0, 1, 254, 255]
      - [i8, -128, -127, 126, 127]
      - [u32, 0, 1, 4294967294, 4294967295]
      - [i32, -2147483648, -2147483647, 2147483646, 2147483647]
      - [u63, 0, 1, 9223372036854775806, 9223372036854775807]
      - [i63, -4611686018427387904, -4611686018427387903, 4611686018427387902, 4611686018427387903]
      - [i64, -9223372036854775808, -9223372036854775807, 9223372036854775806, 9223372036854775807]
    cases:
      - name: $type reaches both its limits in every mode, and overflows one further
        steps:
          - each:
              - [mode, above, below]
              - [WRAP, $lowest, $highest]
              - [SAT, $highest, $lowest]
              - [FAIL, null, null]
            steps:
              - each: [[near, step, limit, beyond], [$nextHighest, 1, $highest, $above], [$nextLowest, -1, $lowest, $below]]
                steps:
                  - BITFIELD key OVERFLOW $mode SET $type 3 $limit SET $type 3 $near: [0, $limit]
                  - BITFIELD key INCRBY $type 3 0 OVERFLOW $mode INCRBY $type 3 $step INCRBY $type 3 0 INCRBY $type 3 $step:
                      [$near, $limit, $limit, $beyond]
                  - DEL key: 1

  - name: BITFIELD
    cases:
      - name: $type takes the value $value, one past its limit, by the mode
        each:
          - [type, value, wrapped, saturated]
          - [u8, 256, 0, 255]
          - [i8, 128, -128, 127]
          - [i8, -129, 127, -128]
          - [i63, 4611686018427387904, -4611686018427387904, 4611686018427387903]
        steps:
          - BITFIELD key OVERFLOW FAIL SET $type 0 $value GET $type 0: [null, 0]
          - BITFIELD key OVERFLOW SAT SET $type 0 $value OVERFLOW WRAP SET $type 0 $value GET $type 0: [0, $saturated, $wrapped]
      - name: one step can span the whole of $type
        each: [[type, lowest, highest], [u8, 0, 255], [i8, -128, 127]]
        steps:
          - BITFIELD key SET $type 0 $lowest OVERFLOW FAIL INCRBY $type 0 256 INCRBY $type 0 255: [0, null, $highest]
          - BITFIELD key OVERFLOW FAIL INCRBY $type 0 -256 INCRBY $type 0 -255: [null, $lowest]
          - BITFIELD key OVERFLOW SAT INCRBY $type 0 9223372036854775807 INCRBY $type 0 -9223372036854775807: [$highest, $lowest]
      - name: a string grows just enough for the last bit of a field
        steps:
          - each: [[field, length], [u8 0, 1], [u1 8, 2], [u8 9, 3], [i64 0, 8], [i64 1, 9], ["u5 #15", 10]]
            steps:
              - BITFIELD key SET $field 0: [0]
              - STRLEN key: $length

  - name: $command
    each: { command: [BITFIELD, BITFIELD_RO] }
    cases:
      - name: the last offset is that of 512 MB
        steps:
          - use: a string
          - $command key GET u8 $offset: $reply
            each:
              - [offset, reply]
              - [4294967288, [0]]
              - ["#536870911", [0]]
              - ["#536870912", -ERR bit offset is not an integer or out of range]
      - name: a field is read up to the last bit of a string, and as zeros past it
        steps:
          - SET key "\xff\xff": +OK
          - $command key GET u8 8 GET u8 9 GET u8 15 GET u8 16 GET i2 15: [255, 254, 128, 0, -2]

  - name: SETRANGE
    cases:
      - name: the limit of 512 MB counts the value too
        steps:
          - use: a string
          - SETRANGE key $patch: -ERR string exceeds maximum allowed size (proto-max-bulk-len)
            each: { patch: [536870911 xy, 536870912 x, 4294967296 x] }
          - SETRANGE key 536870913 "": 3

  - name: $command
    each:
      - [command, line, reply]
      - [SET, key abc $unit $time, +OK]
      - [GETEX, key $unit $time, abc]
      - [MSETEX, 1 key abc $unit $time, 1]
    cases:
      - name: $unit takes times from 1 to $latest
        each:
          - [unit, latest, outside]
          - [EXAT, 9223372036854775, 9223372036854776]
          - [PXAT, 9223372036854775807, -9223372036854775808]
        steps:
          - use: a string
          - $command $line: &invalidTime -ERR invalid expire time in '$(lower(command))' command
            each: { time: [0, -1, $outside] }
          - TTL key: -1
          - each: [[time, exists], [$latest, 1], [1, 0]]
            steps:
              - $command $line: $reply
              - EXISTS key: $exists

  # The present is added to a lifetime, so the longest that fits is some decades short of 64 bits of milliseconds.
  - name: $command
    each:
      - [command, unit, line, reply, long, tooLong]
      - [SET, seconds, key abc EX $time, +OK, 9000000000000000, 9223372036854775]
      - [SET, milliseconds, key abc PX $time, +OK, 9000000000000000000, 9223372036854775000]
      - [GETEX, seconds, key EX $time, abc, 9000000000000000, 9223372036854775]
      - [GETEX, milliseconds, key PX $time, abc, 9000000000000000000, 9223372036854775000]
      - [SETEX, seconds, key $time abc, +OK, 9000000000000000, 9223372036854775]
      - [PSETEX, milliseconds, key $time abc, +OK, 9000000000000000000, 9223372036854775000]
      - [EXPIRE, seconds, key $time, 1, 9000000000000000, 9223372036854775]
      - [PEXPIRE, milliseconds, key $time, 1, 9000000000000000000, 9223372036854775000]
    cases:
      - name: a lifetime in $unit may be as long as its deadline fits
        steps:
          - use: a string
          - $command $line: *invalidTime
            each: { time: [$tooLong] }
          - TTL key: -1
          - $command $line: $reply
            each: { time: [$long] }
          - TTL key: { between: [8999999999999990, 9000000000000000] }

  - name: $command
    each:
      - [command, reader, earlier, latest]
      - [EXPIREAT, EXPIRETIME, 9223372036854774, 9223372036854775]
      - [PEXPIREAT, PEXPIRETIME, 9223372036854775806, 9223372036854775807]
    cases:
      - name: GT and LT tell the latest time from the one before
        steps:
          - use: a string
          - $command key $latest LT: 1
          - $command key $earlier GT: 0
          - $command key $earlier LT: 1
          - $command key $latest GT: 1
          - $reader key: $latest

  - name: HINCRBY
    cases:
      - name: a field reaches $limit in one step or in two, and goes no further
        each:
          - [limit, near, step]
          - [9223372036854775807, 9223372036854775806, 1]
          - [-9223372036854775808, -9223372036854775807, -1]
        steps:
          - HINCRBY key f $limit: $limit
          - HINCRBY key f 0: $limit
          - HINCRBY key f $step: -ERR increment or decrement would overflow
          - HINCRBY key f $(0 - step): $near
          - HINCRBY key f $step: $limit

  - name: $command
    each:
      - [command, line, reply]
      - [GEOADD, key $place new, 1]
      - [GEOSEARCH, key FROMLONLAT $place BYRADIUS 10 m, [corner]]
      - [GEOSEARCHSTORE, out key FROMLONLAT $place BYBOX 10 10 m, 1]
      - [GEORADIUS, key $place 10 m, [corner]]
      - [GEORADIUS_RO, key $place 10 m, [corner]]
    cases:
      - name: the four corners are on the map, and nothing beyond them
        steps:
          - each: { east: ["", "-"], north: ["", "-"] }
            steps:
              - GEOADD key $(east)180 $(north)85.05112878 corner: 1
              - $command $line: $answer
                each:
                  - [place, answer]
                  - [$(east)180.00000001 0, &offTheMap -ERR invalid longitude...]
                  - [0 $(north)85.05112879, *offTheMap]
                  - [$(east)180 $(north)85.05112878, $reply]
              - DEL key: 1

  - name: GEOSEARCH
    cases:
      - name: a box ends at half its size on each side
        steps:
          - GEOADD key 0 0 centre 1 0 east -1 0 west 0 1 north 0 -1 south: 5
          - GEOSEARCH key FROMMEMBER centre BYBOX $size km: { unordered: $found }
            each:
              - [size, found]
              - [222.45 222.45, [centre]]
              - [222.46 222.45, [centre, east, west]]
              - [222.45 222.46, [centre, north, south]]
      - name: a circle reaches the far side of the earth at half its girth
        steps:
          - GEOADD key 0 0 near 179.999999 0 far: 2
          - GEOSEARCH key FROMMEMBER near BYRADIUS 20020 km: [near]
          - GEOSEARCH key FROMMEMBER near BYRADIUS 20021 km ASC: [near, far]
