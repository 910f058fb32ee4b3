description_md: |
  `GEODIST key name1 name2` answers with the distance between two places in metres, as a bulk string with at least 4
  decimals.

  Decode both scores, turn the degrees into radians, and use the haversine formula for a sphere with the radius
  R = 6372797.560856 m:

  ```text
  a = sin²((lat2 - lat1) / 2) + cos(lat1) * cos(lat2) * sin²((lon2 - lon1) / 2)
  distance = 2 * R * asin(sqrt(a))
  ```

import: [groups.yml, ../sorted-sets/groups.yml]

cases:
  - name: GEODIST measures along the globe
    steps:
      - use: add places
      - GEODIST $key $(at(names, from)) $(at(names, to)):
          near: ["$(distance(at(scores, from), at(scores, to)))", 1e-4]
        each: { from: [0, 1], to: [1, 2, 3] }
        lenient: Any notation passes, up to a tenth of a millimetre off.
        hint:
          - received: { near: ["$(distance(at(scores, from), at(scores, to)))", 1] }
            say: That is less than a metre off. Measure between the decoded coordinates, and print 4 decimals.
          - Use the haversine formula with radians and exactly the lesson's radius, and answer in metres.

  - name: GEODIST takes a unit, and answers null for an unknown place
    level: strict
    vars: { missing: word }
    steps:
      - use: add places
      - GEODIST $key $names.0 $names.1 $unit: { near: ["$(distance(scores.0, scores.1) / metres)", 1e-4] }
        each:
          - [unit, metres]
          - [m, 1]
          - [KM, 1000]
          - [mi, 1609.34]
          - [ft, 0.3048]
        hint: A unit can follow the names, in any letter case. A mile counts as 1609.34 m, and a foot as 0.3048 m.
      - GEODIST $arguments: null
        each: { arguments: [$key $names.0 $missing, $missing $names.0 $names.1] }
      - send: geodist $key $names.0
        expect: -ERR wrong number of arguments
      - use: refuses a string
        with: { command: GEODIST, arguments: here there }
