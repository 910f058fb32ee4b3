description_md: |
  A place's score holds both its coordinates, in 52 bits, which a 64-bit float stores exactly.

  1. Cut each axis into 2^26 cells, and find the place's cell on each:
     `cell = floor((degrees - min) / (max - min) * 2^26)`. The limits are ±180 for the longitude and ±85.05112878 for
     the latitude.
  2. Interleave the two 26-bit numbers. Bit `i` of the latitude's cell becomes bit `2i` of the score, and bit `i` of the
     longitude's becomes bit `2i + 1`.

  Take longitude 2.2944692 and latitude 48.8584625. Their cells are:

  ```text
  longitude  floor(182.2944692 / 360 * 2^26)            = 33982152
  latitude   floor(133.90959128 / 170.10225756 * 2^26)  = 52830107
  ```

  Write both in binary with 26 digits, the highest bit first. Then take a bit from each in turn, the longitude's first:

  ```text
  longitude  1 0 0 0 0 0 0 1 1 0 1 0 0 0 0 1 1 0 1 1 0 0 1 0 0 0
  latitude    1 1 0 0 1 0 0 1 1 0 0 0 0 1 1 1 1 1 1 0 0 1 1 0 1 1
  score      1101000001000011110010000001011111011110000111000101
  ```

  In decimal that is 3663832614298053. `ZSCORE` must return every digit of it. The score needs a 64-bit integer: shifts
  on 32 bits, such as JavaScript's without `BigInt`, lose its top.

import: groups.yml

cases:
  - name: the score interleaves both coordinates
    steps:
      - use: add places
      - ZSCORE $key $(at(names, place)): { near: ["$(at(scores, place))", 0] }
        each: { place: [0, 1, 2, 3] }
        lenient: Any notation of the number passes.
        hint:
          - { received: { near: [0, 0] }, say: The score is still 0. Compute it in GEOADD. }
          - received: { near: ["$(at(scores, place))", 1000] }
            say: That is close. Round each cell down, and print every digit of the score.
          - Use the lesson's limits, and give the latitude the even bits of a 64-bit integer.

  - name: a place that moves gets a new score
    level: strict
    vars: { key: word, name: word }
    steps:
      - GEOADD $key -180 -85.05112878 $name: 1
      - ZSCORE $key $name: { near: [0, 0] }
      - GEOADD $key 0 0 $name: 0
      - ZSCORE $key $name: { near: ["$(geohash(0, 0))", 0] }
