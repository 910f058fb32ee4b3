import: groups.yml

groups:
  # The places lie a metre apart, from west to east. One more, `far`, is outside every search.
  places:
    - { use: members, with: { n: $(n - 1), bytes: $bytes } }
    - GEOADD key $(expand(list('10.@', 20, name), numbers)) 12 20 far: $n

stages:
  - name: $command
    each:
      - [command, does, arguments, reply]
      - [GEOADD, adds to, key CH 11 20 $new 11 20 $middle, 2]
      - [GEODIST, measures between two of, key $all.0 far km, { near: [198.58, 0.01] }]
      - [GEOPOS, locates, key $all, { allOf: [{ length: { integer: $(n - 1) } }, { every: [{ near: [10.13, 0.03] }, { near: [20, 0.0001] }] }] }]
      - [GEOHASH, encodes, key $all, { allOf: [{ length: { integer: $(n - 1) } }, { every: { bulk: { starts: s5x } } }] }]
      - [GEOSEARCH, finds in a circle, key FROMLONLAT 10 20 BYRADIUS 50 km, { unordered: $all }]
      - [GEOSEARCH, sorts in a box, key FROMMEMBER $all.0 BYBOX 100 1 km DESC, $(reverse(all))]
      - [GEOSEARCH, finds the nearest of, key FROMLONLAT 10 20 BYRADIUS 50 km COUNT $index, "$(range(all, 0, index - 1))"]
      - [GEOSEARCH, finds the nearest from the east of, key FROMMEMBER $last BYRADIUS 50 km ASC COUNT $index, "$(range(reverse(all), 0, index - 1))"]
      - [GEORADIUS, finds the farthest of, key 10 20 50 km DESC COUNT $index, "$(range(reverse(all), 0, index - 1))"]
      - [GEORADIUS, sorts, key 10 20 50 km ASC, $all]
      - [GEORADIUS_RO, finds any two of, key 10 20 50 km COUNT 2 ANY, { allOf: [{ length: 2 }, { subsetOf: $all }] }]
      - [GEORADIUSBYMEMBER, sorts, key $last 50 km DESC, $all]
      - [GEORADIUSBYMEMBER_RO, finds, key $middle 50 km, { unordered: $all }]
    cases:
      - name: $command $does $n places with names of $bytes bytes
        each: &sizes [[n, bytes], [7, 65], [128, 64], [129, 5], [1100, 6]]
        steps:
          - &fill { use: places, with: { n: $n, bytes: $bytes } }
          - $command $arguments: $reply

  - name: $command
    each:
      - [command, arguments]
      - [GEOSEARCHSTORE, stored key FROMLONLAT 10 20 BYRADIUS 50 km STOREDIST]
      - [GEORADIUS, key 10 20 50 km STORE stored]
      - [GEORADIUSBYMEMBER, key $all.0 50 km STOREDIST stored]
    cases:
      - name: $command stores what it finds among $n places with names of $bytes bytes
        each: *sizes
        steps:
          - *fill
          - $command $arguments: { integer: $(n - 1) }
          - ZRANGE stored 0 -1: $all
