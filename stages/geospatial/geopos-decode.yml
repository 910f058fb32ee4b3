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
      - repeat: $scores
        as: score
        steps:
          - let: { name: word }
          - ZADD $key $score $name: 1
          - GEOPOS $key $name: [[{ near: [$(longitude(score)), 1e-6] }, { near: [$(latitude(score)), 1e-6] }]]
            lenient: Any notation passes, up to a millionth of a degree off.
            hint: Decode the score, longitude first, and answer with the centre of the cell, not its corner.

  - name: a place comes back as the centre of its cell
    level: strict
    vars: { key: word, name: word }
    steps:
      - GEOADD $key 0 0 $name: 1
      - GEOPOS $key $name: [[{ near: [0.0000026822, 1e-7] }, { near: [0.0000012674, 1e-7] }]]
        hint: Only the score is stored. Do not keep the coordinates that GEOADD was given.
