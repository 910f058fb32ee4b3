import: groups.yml

stages:
  # `$command KEY $centre RADIUS UNIT` searches around Paris. The coordinates are those of its cell.
  - name: $command
    each:
      - [command, centre]
      - [GEOSEARCH, FROMMEMBER paris BYRADIUS]
      - [GEORADIUS, 2.35219806432724 48.8565995303493]
      - [GEORADIUS_RO, 2.35219806432724 48.8565995303493]
      - [GEORADIUSBYMEMBER, paris]
      - [GEORADIUSBYMEMBER_RO, paris]
    cases:
      - name: a search of $search finds the right members
        each:
          - [search, found]
          - [400 km, { unordered: [paris, brussels, london] }]
          - [900 km ASC, [paris, brussels, london, berlin]]
          - [900 KM desc, [berlin, london, brussels, paris]]
          - [900 km COUNT 2, [paris, brussels]]
          - [900 km COUNT 2 DESC, [berlin, london]]
          - [300 km COUNT 10, [paris, brussels]]
          - [400 km COUNT 2 ANY, { allOf: [{ length: 2 }, { subsetOf: [paris, brussels, london] }] }]
          - [400 km COUNT 10 ANY DESC, [london, brussels, paris]]
          - [50000 km ASC, [paris, brussels, london, berlin, madrid]]
        steps:
          - use: cities
          - $command g $centre $search: $found
      - name: the radius is exact in every unit
        steps:
          - use: cities
          - steps:
              - $command g $centre $short ASC: [paris, brussels]
              - $command g $centre $enough ASC: [paris, brussels, london]
            each:
              - [short, enough]
              - [343626 m, 343627 m]
              - [343.62 km, 343.63 km]
              - [213.52 mi, 213.53 mi]
              - [1127384 ft, 1127385 ft]
      - name: WITHDIST gives distances in the unit of the search
        steps:
          - use: cities
          - $command g $centre 400 km ASC WITHDIST: [[paris, "0.0000"], [brussels, "264.0499"], [london, "343.6268"]]
          - $command g $centre 250 mi DESC COUNT 1 WITHDIST: [[london, "213.5204"]]
      - name: WITHHASH gives the score as an integer
        steps:
          - use: cities
          - $command g $centre 1 km WITHHASH: [[paris, 3663832779122514]]
      - name: distance, hash and position come in that order, however they were asked for
        protocols: [2, 3]
        steps:
          - use: cities
          - $command g $centre 1 km WITHCOORD:
              - [paris, &position [{ near: [2.3521980643272, 1e-12] }, { near: [48.8565995303493, 1e-12] }]]
          - $command g $centre 1 km withcoord withhash withdist: [[paris, "0.0000", 3663832779122514, *position]]
      - name: a missing key gives an empty array
        steps:
          - $command missing $centre 1 km: []
          - $command missing $centre 1 km WITHDIST COUNT 1: []
      - name: a search of $search is refused
        each:
          - [search, message]
          - [-1 km, radius cannot be negative]
          - [far km, need numeric radius]
          - [1 yd, "unsupported unit provided. please use M, KM, FT, MI"]
          - [1 km COUNT 0, COUNT must be > 0]
          - [1 km COUNT x, value is not an integer or out of range]
          - [1 km COUNT, syntax error]
          - [1 km ANY, the ANY argument requires COUNT argument]
          - [1 km WITHSCORES, syntax error]
        steps:
          - use: cities
          - $command g $centre $search: -ERR $message

  - name: $command
    each:
      - [command, from, by]
      - [GEOSEARCH, FROMLONLAT, BYRADIUS]
      - [GEORADIUS, "", ""]
      - [GEORADIUS_RO, "", ""]
    cases:
      - name: COUNT keeps the nearest, not the first in the index
        steps:
          - GEOADD g 5 5 far 5.1 5.1 near: 2
          - $command g $from 5.1 5.1 $by 500 km COUNT 1: [near]
      - name: an empty area gives an empty array
        steps:
          - use: cities
          - $command g $from -30 0 $by 100 km WITHDIST: []
      - name: a circle reaches across $border
        each:
          - [border, centre, members]
          - [the date line, 179.9 0, 179.8 0 a -179.8 0 b -170 0 far]
          - [the equator and the prime meridian, 0.01 0.01, 0.1 0.1 a -0.1 -0.1 b -5 -5 far]
          - [many degrees of longitude near a pole, 0 85, 1 85 a -9 85 b 20 85 far]
        steps:
          - GEOADD g $members: 3
          - $command g $from $centre $by 100 km ASC: [a, b]
      - name: a centre that is not on the map is refused
        steps:
          - $command g $from 181 0 $by 1 km: -ERR invalid longitude,latitude pair 181.000000,0.000000
          - $command g $from 0 86 $by 1 km: -ERR invalid longitude,latitude pair 0.000000,86.000000
          - $command g $from east 0 $by 1 km: -ERR value is not a valid float
      - name: NaN is no part of a centre or a radius
        steps:
          - GEOADD g 1 1 a: 1
          - $command g $from 1 nan $by 1 km: -ERR value is not a valid float
          - $command g $from 1 1 $by nan km: -ERR need numeric radius

  - name: $command
    each:
      - [command, from, by]
      - [GEOSEARCH, FROMMEMBER, BYRADIUS]
      - [GEORADIUSBYMEMBER, "", ""]
      - [GEORADIUSBYMEMBER_RO, "", ""]
    cases:
      - name: a radius of zero finds the members of the same cell
        steps:
          - GEOADD g 1 1 a 1 1 "b\x00" 1.001 1 c: 3
          - $command g $from a $by 0 m: { unordered: [a, "b\0"] }
      - name: a missing member cannot be the centre
        steps:
          - GEOADD g 1 1 a: 1
          - $command g $from none $by 1 km: -ERR

  - name: GEOSEARCH
    cases:
      - name: a box of $size is so wide and so high in all
        each:
          - [size, found]
          - [240 10 km, [centre, east]]
          - [10 240 km, [centre, south]]
          - [220 220 km, [centre]]
          - [240 240 km, [centre, east, south, corner]]
          - [140 10 mi, [centre, east]]
          - [0 0 m, [centre]]
        steps:
          - GEOADD g 0 0 centre 1 0 east 0 -1.01 south -1 1 corner: 4
          - GEOSEARCH g FROMMEMBER centre BYBOX $size ASC: $found
      - name: a box reaches across the date line
        steps:
          - GEOADD g 179.8 0 a -179.8 0 b -170 0 far: 3
          - GEOSEARCH g FROMLONLAT 179.9 0 BYBOX 100 100 km ASC: [a, b]
      - name: a box gives distances in its unit
        steps:
          - use: cities
          - GEOSEARCH g FROMMEMBER paris BYBOX 500 500 mi DESC COUNT 1 WITHDIST: [[london, "213.5204"]]
      - name: centre, shape and options come in any order
        steps:
          - use: cities
          - GEOSEARCH g DESC byradius 300 km COUNT 5 frommember paris: [brussels, paris]
      - name: BYPOLYGON finds the members inside it
        steps:
          - use: cities
          - GEOSEARCH g BYPOLYGON 4 1 48 5 48 5 51 1 51: { unordered: [paris, brussels] }
          - GEOSEARCH g BYPOLYGON 2 1 48 5 48: -ERR GEOSEARCH BYPOLYGON must have at least 3 vertices

  - name: $command
    each: [[command, keys], [GEOSEARCH, g], [GEOSEARCHSTORE, out g]]
    cases:
      - name: $arguments is refused
        each:
          - [arguments, message]
          - [BYRADIUS 1 km COUNT 1, exactly one of FROMMEMBER or FROMLONLAT...]
          - [FROMLONLAT 1 1 COUNT 1, exactly one of BYRADIUS...]
          - [FROMMEMBER a FROMLONLAT 1 1 BYRADIUS 1 km, syntax error]
          - [FROMMEMBER a BYRADIUS 1 km BYBOX 1 1 km, syntax error]
          - [FROMMEMBER a BYBOX 1 km, syntax error]
          - [FROMMEMBER a BYBOX 1 -1 km, height or width cannot be negative]
          - [FROMMEMBER a BYBOX wide 1 km, need numeric width]
          - [FROMMEMBER a BYBOX 1 high km, need numeric height]
          - [FROMMEMBER a BYRADIUS 1 km STORE other, syntax error]
        steps:
          - GEOADD g 1 1 a: 1
          - $command $keys $arguments: -ERR $message
