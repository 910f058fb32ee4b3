import: groups.yml

stages:
  - name: GEOADD
    cases:
      - name: only new members are counted
        steps:
          - GEOADD g 1 1 a 2 2 b: 2
          - GEOADD g 3 3 a 2 2 b 4 4 c: 1
      - name: $position is stored in a sorted set with the score $score
        each:
          - [position, score]
          - [2.3522 48.8566, "3663832779122514"]
          - [-3.7038 40.4168, "1969393810321282"]
          - [0 0, "3377699720527872"]
          - [-180 -85.05112878, "0"]
        steps:
          - GEOADD g $position a: 1
          - ZSCORE g a: $score
      - name: the north-east corner is allowed
        steps:
          - GEOADD g 180 85.05112878 a: 1
      - name: the last position of a repeated member wins
        steps:
          - GEOADD g 1 1 a 0 0 a: 1
          - ZSCORE g a: "3377699720527872"
      - name: members are binary safe
        steps:
          - GEOADD g 1 1 "" 1 1 "a\x00\r\n": 2
          - ZRANGE g 0 -1: ["", "a\0\r\n"]
      - name: $options moves and adds just what it should
        each:
          - [options, count, order]
          - [NX, 1, [moved, same, new]]
          - [XX, 0, [same, moved]]
          - [CH, 2, [same, new, moved]]
          - [NX CH, 1, [moved, same, new]]
          - [ch xx, 1, [same, moved]]
        steps:
          - GEOADD g 1 1 moved 2 2 same: 2
          - GEOADD g $options 9 9 moved 2 2 same 5 5 new: $count
          - ZRANGE g 0 -1: $order
      - name: XX on a missing key creates nothing
        steps:
          - GEOADD g XX 1 1 a: 0
          - EXISTS g: 0
      - name: the TTL is kept
        steps:
          - GEOADD g 1 1 a: 1
          - EXPIRE g 100: 1
          - GEOADD g 2 2 a 3 3 b: 1
          - TTL g: { between: [90, 100] }
      - name: GEOADD g $arguments is refused and adds nothing
        each:
          - [arguments, message]
          - [180.001 0 a, "invalid longitude,latitude pair 180.001000,0.000000"]
          - [-180.001 0 a, "invalid longitude,latitude pair -180.001000,0.000000"]
          - [0 85.06 a, "invalid longitude,latitude pair 0.000000,85.060000"]
          - [1 1 a 0 -90 b, "invalid longitude,latitude pair 0.000000,-90.000000"]
          - [inf 0 a, "invalid longitude,latitude pair..."]
          - [east 0 a, value is not a valid float]
          - [0 nan a, value is not a valid float]
          - [1 1 a 2 2, syntax error]
          - [NX XX 1 1 a, syntax error]
          - [GT 1 1 a, syntax error]
          - [CH 1 1, syntax error]
        steps:
          - GEOADD g $arguments: -ERR $message
          - EXISTS g: 0

  - name: GEOPOS
    cases:
      - name: each name gets the centre of its cell or the null array
        protocols: [2, 3]
        steps:
          - use: cities
          - GEOPOS g madrid none paris madrid:
              - &madrid [{ near: [-3.7038007378578, 1e-12] }, { near: [40.4167993194062, 1e-12] }]
              - { nil: array }
              - [{ near: [2.3521980643272, 1e-12] }, { near: [48.8565995303493, 1e-12] }]
              - *madrid
      - name: a missing key gives a null array for each name
        protocols: [2, 3]
        steps:
          - GEOPOS missing a b: [{ nil: array }, { nil: array }]
      - name: $longitude $latitude comes back within a cell
        each: [[longitude, latitude], [0, 0], [151.2093, -33.8688], [-180, -85.05112878], [179.99999, 85.05]]
        steps:
          - GEOADD g $longitude $latitude a: 1
          - GEOPOS g a: [[{ near: [$longitude, 3e-6] }, { near: [$latitude, 2e-6] }]]
      - name: a score written by ZADD is a position
        steps:
          - ZADD g 1969393810321282 madrid: 1
          - GEOPOS g madrid: [*madrid]

  - name: GEOHASH
    cases:
      - name: each name gets a standard geohash of 11 characters or null
        protocols: [2, 3]
        steps:
          - use: cities
          - GEOHASH g paris none london madrid: [u09tvw0f640, null, gcpvj0e54w0, ezjmgtwuzj0]
      - name: a missing key gives a null for each name
        steps:
          - GEOHASH missing a b: [null, null]
      - name: the origin and the south-west corner have their hashes
        steps:
          - GEOADD g 0 0 origin -180 -85.05112878 corner: 2
          - GEOHASH g origin corner: [s0000000000, 00bh0hbj200]

  - name: $command
    each: { command: [GEOPOS, GEOHASH] }
    cases:
      - name: no names give an empty array
        steps:
          - GEOADD g 1 1 a: 1
          - $command g: []

  - name: GEODIST
    cases:
      - name: the distance in $unit has four decimals
        each: [[unit, distance], [m, "343626.8434"], [km, "343.6268"], [mi, "213.5204"], [ft, "1127384.6568"], [KM, "343.6268"]]
        steps:
          - use: cities
          - GEODIST g paris london $unit: $distance
      - name: the default is metres, as a bulk string in both protocols
        protocols: [2, 3]
        steps:
          - use: cities
          - GEODIST g london paris: "343626.8434"
      - name: a member is at no distance from itself
        steps:
          - GEOADD g 1 1 a: 1
          - GEODIST g a a: "0.0000"
      - name: from $from to $to is the shortest way round
        each:
          - [from, to, distance]
          - [179.5 0, -179.5 0, 111.226]
          - [10 -40, 10 40, 8898.104]
          - [0 85, 180 85, 1112.263]
        steps:
          - GEOADD g $from a $to b: 2
          - GEODIST g a b km: { near: [$distance, 0.002] }
      - name: a missing member or key gives null
        protocols: [2, 3]
        steps:
          - GEOADD g 1 1 a: 1
          - GEODIST g a none: null
          - GEODIST g none a: null
          - GEODIST g none none: null
          - GEODIST missing a b: null
      - name: an unknown unit or a surplus word is refused
        steps:
          - GEOADD g 1 1 a 2 2 b: 2
          - GEODIST g a b yd: -ERR unsupported unit provided. please use M, KM, FT, MI
          - GEODIST g a b km km: -ERR syntax error
