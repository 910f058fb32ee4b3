# The options of geo commands on 1,200 places. They lie a metre apart, 9 to 11 km west of `east`, and m11200 is nearest.
import: groups.yml

groups:
  places:
    - { use: members, with: { n: 1200, bytes: 6 } }
    - GEOADD key $(expand(list('10.@', 20, name), numbers)) 10.2 20 east 12 20 far: 1202

stages:
  - name: GEOSEARCH
    cases:
      - name: order, COUNT and the WITH options hold together in every search of 1,200 places
        steps:
          - use: places
          - let: { nearest: "$(concat('east', reverse(all)))" }
          - each:
              search:
                - GEOSEARCH key FROMLONLAT 10.2 20 BYRADIUS 30 mi
                - GEOSEARCH key FROMMEMBER east BYBOX 60 1 mi
                - GEORADIUS key 10.2 20 30 mi
                - GEORADIUS_RO key 10.2 20 30 mi
                - GEORADIUSBYMEMBER key east 30 mi
                - GEORADIUSBYMEMBER_RO key east 30 mi
            pipeline:
              - $search COUNT 2: [east, m11200]
              - $search COUNT 1 DESC WITHCOORD WITHDIST: [[m10001, { near: [6.4938, 0.001] }, &position [{ near: [10.10001, 0.00001] }, { near: [20, 0.00001] }]]]
              - $search COUNT 1100: $(range(nearest, 0, 1099))
          - use: reads
            with:
              rows:
                - [line, reply]
                - [GEOSEARCH key FROMMEMBER east BYRADIUS 30 mi COUNT 1100 ANY, { allOf: [{ length: 1100 }, { subsetOf: $nearest }] }]
                - [GEOSEARCH key FROMMEMBER east BYRADIUS 30 mi COUNT 1300 ANY ASC, $nearest]
                - - GEOSEARCH key FROMMEMBER east BYRADIUS 30 mi COUNT 300 DESC WITHCOORD WITHHASH WITHDIST
                  - allOf:
                      - length: 300
                      - begins: [[m10001, { near: [6.4938, 0.001] }, { integer: "$(geohash('10.10001', 20))" }, *position]]
                      - every: [{ any: bulk }, { near: [6.4, 0.11] }, { any: integer }, { length: 2 }]

  - name: GEOSEARCHSTORE
    cases:
      - name: order, COUNT and the unit decide what is stored of 1,200 places
        steps:
          - use: places
          - use: put aside
          - each:
              - [search, positions, distances]
              - [GEOSEARCHSTORE key original FROMMEMBER east BYBOX 60 1 mi, "", STOREDIST]
              - [GEORADIUS original 10.2 20 30 mi, STORE key, STOREDIST key]
              - [GEORADIUSBYMEMBER key east 30 mi, STORE key, STOREDIST key]
            use: replacements
            with:
              rows:
                - [line, reply, read, found]
                - [$search COUNT 1100 $positions, 1100, ZMSCORE key m10101 m10102, [null, "$(geohash('10.10102', 20))"]]
                - [$search COUNT 1100 DESC $distances, 1100, ZMSCORE key m10001 m11101, [{ near: [6.4938, 0.001] }, null]]
                - [$search COUNT 1100 ANY $positions, 1100, ZCARD key, 1100]

  - name: GEOADD
    cases:
      - name: options hold for each of 270 places in one call, and the lifetime is kept
        steps:
          - GEOADD key $(expand(list(1, 1, 'moved@', 2, 2, 'same@'), sequence(10, 99))): 180
          - use: put aside
          - let:
              batch: $(expand(list(3, 3, 'moved@', 2, 2, 'same@', 3, 3, 'new@'), sequence(10, 99)))
              there: $(geohash(3, 3))
          - use: changes
            with:
              rows:
                - [line, reply, read, found]
                - [GEOADD key NX $batch, 90, &last ZMSCORE key moved99 new99, ["$(geohash(1, 1))", $there]]
                - [GEOADD key XX CH $batch, 90, *last, [$there, null]]
                - [GEOADD key CH $batch, 180, *last, [$there, $there]]
                - [GEOADD key 1 1 twice $batch 3 3 twice, 91, ZSCORE key twice, $there]
