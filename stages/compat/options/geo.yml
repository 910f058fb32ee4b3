groups:
  # From `c`, `b` is 69 miles away, `d` 138 and `a` 207. Their order in the index is a b c d.
  places:
    - GEOADD g 1 0 a 3 0 b 4 0 c 6 0 d 40 0 far: 5

tables:
  - &miles { near: [207.338, 0.002] }
  - &position [{ near: [1, 0.00001] }, { near: [0, 0.00001] }]
  - &hash { integer: "$(geohash(1, 0))" }

stages:
  - name: $command
    each:
      - [command, search]
      - [GEOSEARCH, FROMMEMBER c BYRADIUS 250 mi]
      - [GEOSEARCH, FROMMEMBER c BYBOX 500 1 mi]
      - [GEOSEARCH, FROMLONLAT 4 0 BYRADIUS 250 mi]
      - [GEOSEARCH, FROMLONLAT 4 0 BYBOX 500 1 mi]
      - [GEORADIUS, 4 0 250 mi]
      - [GEORADIUS_RO, 4 0 250 mi]
      - [GEORADIUSBYMEMBER, c 250 mi]
      - [GEORADIUSBYMEMBER_RO, c 250 mi]
    cases:
      - name: order, COUNT, ANY and the WITH options go together after $search
        steps:
          - use: places
          - $command g $search $options: $found
            each:
              - [options, found]
              - [COUNT 3, [c, b, d]]
              - [COUNT 9 ANY ASC, [c, b, d, a]]
              - [DESC COUNT 9 ANY WITHHASH, { begins: [[a, *hash], { begins: [d] }] }]
              - [COUNT 3 ANY WITHDIST, { allOf: [{ length: 3 }, { every: { length: 2 } }] }]
              - [DESC COUNT 1 WITHHASH WITHDIST, [[a, *miles, *hash]]]
              - [WITHCOORD WITHDIST DESC, { begins: [[a, *miles, *position]] }]
              - [WITHCOORD WITHHASH COUNT 1 DESC, [[a, *hash, *position]]]

  - name: $command
    each:
      - [command, search, distances]
      - [GEOSEARCHSTORE, out g FROMLONLAT 4 0 BYBOX 500 1 mi, STOREDIST]
      - [GEOSEARCHSTORE, out g FROMMEMBER c BYRADIUS 250 mi, STOREDIST]
      - [GEORADIUS, g 4 0 250 mi, STOREDIST out]
      - [GEORADIUSBYMEMBER, g c 250 mi, STOREDIST out]
    cases:
      - name: STOREDIST goes with order, COUNT and ANY after $search
        steps:
          - use: places
          - each:
              - [options, count, stored, farthest]
              - [COUNT 2, 2, [c, b], null]
              - [DESC COUNT 2, 2, [d, a], *miles]
              - [COUNT 9 ANY, 4, [c, b, d, a], *miles]
            pipeline: [$command $search $distances $options: $count, ZRANGE out 0 -1: $stored, ZSCORE out a: $farthest]

  - name: GEOSEARCH
    cases:
      - name: a box's width, height and distances are in its unit
        steps:
          - GEOADD g 0 0 c 0.01 0 east 0 0.02 north: 3
          - GEOSEARCH g FROMMEMBER c BYBOX $box DESC COUNT 1 WITHDIST: [$found]
            each:
              - [box, found]
              - [2300 2300 m, [east, { near: [1112, 1] }]]
              - [7500 7500 ft, [east, { near: [3649, 3] }]]
              - [1 15000 ft, [north, { near: [7298, 3] }]]
              - [1 3 mi, [north, { near: [1.382, 0.001] }]]

  - name: GEOADD
    cases:
      - name: $options judges a repeated member against its latest position
        each: [[options, count, longitude], [NX, 1, 1], [CH, 2, 2], [NX CH, 1, 1]]
        steps:
          - GEOADD g $options 1 0 a 2 0 a 2 0 a: $count
          - ZSCORE g a: $(geohash(longitude, 0))
