description_md: |
  `GEOSEARCH key FROMLONLAT longitude latitude BYRADIUS radius unit` answers with an array of the names of all places
  within the radius of that point, in any order. If there are none, the array is empty.

  The radius can have a fraction. Its unit is `m` in this stage, though clients also use `km` and `mi` (1609.34 m). It
  is enough to measure the distance to every place in the set, as `GEODIST` does.

import: ../sorted-sets/groups.yml

groups:
  # This far north, a degree of longitude is 55 to 72 km, and 0.9 degrees of latitude are 100 km.
  add places around a point:
    - let:
        key: word
        near: word
        middle: word
        far: word
        longitude: { float: [-170, 170] }
        latitude: { float: [50, 60] }
    - GEOADD $key $(longitude - 5) $(latitude - 3) $far: 1
    - GEOADD $key $(longitude + 1) $latitude $near: 1
    - GEOADD $key $longitude $(latitude + 0.9) $middle: 1

cases:
  - name: GEOSEARCH finds the places within a radius
    vars: { small: { float: [1000, 50000] }, medium: { float: [75000, 95000] }, large: { float: [600000, 900000] } }
    steps:
      - use: add places around a point
      - GEOSEARCH $key FROMLONLAT $longitude $latitude BYRADIUS $radius m: { unordered: $found }
        each:
          - [radius, found]
          - [$large, [$near, $middle, $far]]
          - [$medium, [$near]]
          - [$small, []]
        hint: Keep each place whose haversine distance from the point, in metres, is at most the radius.

  - name: the radius can be in kilometres or miles, and the words in any letter case
    level: strict
    steps:
      - use: add places around a point
      - GEOSEARCH $key FROMLONLAT $longitude $latitude BYRADIUS 80 km: [$near]
      - send: geosearch $key fromlonlat $longitude $latitude byradius 80 MI
        expect: { unordered: [$near, $middle] }

  - name: a search reaches across the date line, and refuses a bad request
    level: strict
    vars: { key: word, name: word, missing: word }
    steps:
      - GEOADD $key -179.9 10 $name: 1
      - GEOSEARCH $key FROMLONLAT 179.9 10 BYRADIUS 30000 m: [$name]
        hint: Longitudes 179.9 and -179.9 are neighbours.
      - GEOSEARCH $missing FROMLONLAT 0 0 BYRADIUS 1 m: []
      - GEOSEARCH $key FROMLONLAT $rest: -ERR
        each: { rest: [0 0, 200 0 BYRADIUS 1 m, 0 0 BYRADIUS -1 m, 0 0 BYRADIUS 1 league] }
      - use: refuses a string
        with: { command: GEOSEARCH, arguments: FROMLONLAT 0 0 BYRADIUS 1 m }
