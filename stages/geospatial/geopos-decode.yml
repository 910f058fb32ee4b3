description_md: |
  `GEOPOS` gets its coordinates from the score alone, so it also works for a member that `ZADD` stored.

  1. Take the score apart: its even bits are the latitude's cell, and its odd bits the longitude's.
  2. Answer with the centre of each cell: `degrees = min + (cell + 0.5) / 2^26 * (max - min)`.

  The score 3663832614298053 gives longitude 2.2944715619 and latitude 48.8584625504, less than a metre from the place
  that was added. Print at least 7 decimals.

import: groups.yml

cases:
  - name: GEOPOS decodes the score
    steps:
      - use: choose places
      - ZADD $key $(at(scores, place)) $(at(names, place)): 1
        each: { place: [0, 1, 2, 3] }
        hint: A score can have 16 digits. A 64-bit float holds them all.
      - GEOPOS $key $one.name $two.name:
          - [{ near: [$(longitude(one.score)), 1e-6] }, { near: [$(latitude(one.score)), 1e-6] }]
          - [{ near: [$(longitude(two.score)), 1e-6] }, { near: [$(latitude(two.score)), 1e-6] }]
        each:
          - { one: { name: $names.2, score: $scores.2 }, two: { name: $names.0, score: $scores.0 } }
          - { one: { name: $names.1, score: $scores.1 }, two: { name: $names.3, score: $scores.3 } }
        lenient: Any notation passes, up to a millionth of a degree off.
        hint:
          - received: { begins: [[{ near: [$(latitude(one.score)), 1e-5] }, { any: bulk }]] }
            say: Answer with the longitude first, then the latitude.
          - received: { begins: [[{ near: [$(longitude(one.score)), 1e-4] }, { near: [$(latitude(one.score)), 1e-4] }]] }
            say: That is close. Answer with the centre of the cell, not its corner, and print at least 7 decimals.
          - Decode the score of each name, in the order asked. Its even bits are the latitude's cell, and its odd bits the longitude's.

  - name: a place comes back as the centre of its cell
    level: strict
    vars: { key: word, name: word }
    steps:
      - GEOADD $key 0 0 $name: 1
      - GEOPOS $key $name: [[{ near: [0.0000026822, 1e-7] }, { near: [0.0000012674, 1e-7] }]]
        hint: Only the score is stored. Do not keep the coordinates that GEOADD was given.
