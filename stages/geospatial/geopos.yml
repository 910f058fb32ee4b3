description_md: |
  `GEOPOS key name [name ...]` answers with an array that has one item for each name, in the order asked:

  - for a place, an array of two bulk strings, its longitude and its latitude;
  - for a name that is not in the set, the null array, `*-1\r\n`. With a missing key that goes for every name.

  Answer `0` for both coordinates for now. The next stage computes them. For one place and one unknown name:

  ```text
  *2\r\n*2\r\n$1\r\n0\r\n$1\r\n0\r\n*-1\r\n
  ```

import: [groups.yml, ../sorted-sets/groups.yml]

cases:
  - name: GEOPOS answers for each name
    vars: { missing: word, unknown: { words: 2 } }
    steps:
      - use: add places
      - GEOPOS $key $names.2 $unknown $names.0:
          - &position [{ near: [0, 180] }, { near: [0, 180] }]
          - { nil: array }
          - { nil: array }
          - *position
        lenient: Any coordinates pass, since decoding comes later.
        hint: Give each name an item, in the order asked. That of an unknown name is the null array, *-1\r\n.
      - GEOPOS $missing $names.0 $names.1: [{ nil: array }, { nil: array }]
        hint: With a missing key, the reply still has an item for each name.

  - name: GEOPOS needs a sorted set
    level: strict
    steps:
      - send: geopos
        expect: -ERR wrong number of arguments
      - use: refuses a string
        with: { command: GEOPOS, arguments: name }
