description_md: |
  This extension stores places and finds those near a point. It builds on sorted sets, so do that extension first.

  `GEOADD key longitude latitude name` adds a place. Both coordinates are degrees with a fraction, and the longitude
  (east or west) comes first. The reply is the number of places added, as an integer.

  For now, only answer `:1\r\n`.

cases:
  - name: GEOADD is accepted
    vars: { key: word, name: word, longitude: { float: [-180, 180] }, latitude: { float: [-85, 85] } }
    steps:
      - GEOADD $key $longitude $latitude $name: 1
        hint: Answer with the integer reply :1\r\n.

  - name: GEOADD needs a whole place, and takes its name in any letter case
    level: strict
    vars: { key: word, name: word }
    steps:
      - GEOADD $key 2.29 48.86: -ERR wrong number of arguments
      - send: geoadd $key 2.29 48.86 $name
        expect: 1
        split: bytes
