description_md: |
  A longitude lies from -180 to 180, and a latitude from -85.05112878 to 85.05112878: the square map that Redis uses
  leaves out the poles. The limits themselves are valid.

  `GEOADD` refuses any other place with an error reply, which is `-`, a line of text and `\r\n`. The text starts with
  `ERR ` and has the word `longitude` or `latitude`, whichever is wrong. Naming both always will do:

  ```text
  -ERR invalid longitude,latitude pair 200,10\r\n
  ```

cases:
  - name: GEOADD refuses coordinates off the map
    vars:
      key: word
      names: { words: 2 }
      valid: { float: [-85, 85] }
      pastEast: { float: [181, 500] }
      pastNorth: { float: [91, 179] }
    steps:
      - GEOADD $key $coordinates $names.0: { error: { starts: "ERR ", contains: [$axis] } }
        each:
          - [coordinates, axis]
          - [$pastEast $valid, longitude]
          - [-$pastEast $valid, longitude]
          - [$valid $pastNorth, latitude]
          - [$valid -$pastNorth, latitude]
        lenient: The wording is free, as long as it names the wrong coordinate.
        hint:
          - { received: { any: error }, say: "It is right to refuse. Start with ERR, and name the wrong coordinate. The longitude comes first." }
          - The longitude comes first. Check each coordinate against its lower and its upper limit.
      - GEOADD $key $coordinates $names.0: -ERR
        each: { coordinates: [180.000001 0, -180.000001 0, 0 85.051129, 0 -85.051129, 200 100] }
        beyondHosted: true
        hint: The limits are exactly 180 and 85.05112878, either way.
      - GEOADD $key $place: 1
        each: { place: [180 85.05112878 $names.0, -180 -85.05112878 $names.1] }
        beyondHosted: true
        hint: The limits themselves are valid.

  - name: coordinates must be numbers
    level: strict
    vars: { key: word, name: word }
    steps:
      - GEOADD $key $coordinates $name: -ERR
        each: { coordinates: [east 10, 10 5x, nan 10, 10 inf] }
        hint: All of a coordinate must be a number. Beware of "nan", which is neither below nor above a limit.
      - GET $key: null
        hint: A refused command must not create the key.
