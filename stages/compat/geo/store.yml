import: groups.yml

stages:
  # `$command $search RADIUS UNIT $store` searches g around Paris and stores in `out`.
  - name: $command
    each:
      - [command, search, store, storeDistances]
      - [GEOSEARCHSTORE, out g FROMMEMBER paris BYRADIUS, "", STOREDIST]
      - [GEORADIUS, g 2.35219806432724 48.8565995303493, STORE out, STOREDIST out]
      - [GEORADIUSBYMEMBER, g paris, STORE out, STOREDIST out]
    cases:
      - name: storing answers a count and keeps the positions
        steps:
          - use: cities
          - $command $search 300 km $store: 2
          - ZRANGE out 0 -1 WITHSCORES: [paris, "3663832779122514", brussels, "3665377323230698"]
      - name: STOREDIST scores by distance in the unit of the search
        steps:
          - use: cities
          - $command $search 250 mi $storeDistances: 3
          - ZRANGE out 0 -1: [paris, brussels, london]
          - ZSCORE out london: { near: [213.5204, 0.0001] }
      - name: $options decides what is stored
        each: [[options, stored], [COUNT 2, [paris, brussels]], [COUNT 2 DESC, [london, berlin]]]
        steps:
          - use: cities
          - $command $search 900 km $options $store: 2
          - ZRANGE out 0 -1: $stored
      - name: the destination loses its members and its TTL
        steps:
          - use: cities
          - ZADD out 1 old: 1
          - EXPIRE out 100: 1
          - $command $search 1 km $store: 1
          - ZRANGE out 0 -1: [paris]
          - TTL out: -1
      - name: a destination of another type is replaced
        steps:
          - use: cities
          - SET out v: +OK
          - $command $search 1 km $store: 1
          - ZRANGE out 0 -1: [paris]
      - name: a missing source deletes the destination
        steps:
          - ZADD out 1 old: 1
          - $command $search 1 km $store: 0
          - EXISTS out: 0
      - name: a source of the wrong type leaves the destination alone
        steps:
          - SET g v: +OK
          - ZADD out 1 old: 1
          - $command $search 1 km $store: -WRONGTYPE Operation against a key holding the wrong kind of value
          - ZRANGE out 0 -1: [old]
      - name: $option cannot be stored
        each: { option: [WITHDIST, WITHHASH, WITHCOORD] }
        steps:
          - use: cities
          - $command $search 1 km $option $store: -ERR
          - EXISTS out: 0

  - name: $command
    each:
      - [command, arguments]
      - [GEOSEARCHSTORE, out g FROMLONLAT 50 50 BYRADIUS 1 km]
      - [GEOSEARCHSTORE, out g FROMLONLAT 50 50 BYBOX 1 1 km STOREDIST]
      - [GEORADIUS, g 50 50 1 km STORE out]
      - [GEORADIUS, g 50 50 1 km STOREDIST out]
    cases:
      - name: $arguments finds nothing and deletes the destination
        steps:
          - GEOADD g 5 5 a: 1
          - ZADD out 1 old: 1
          - $command $arguments: 0
          - EXISTS out: 0

  - name: $command
    each:
      - [command, arguments]
      - [GEOSEARCHSTORE, g g FROMMEMBER paris BYBOX 600 500 km]
      - [GEORADIUS, g 2.35 48.85 300 km STORE g]
      - [GEORADIUSBYMEMBER, g paris 300 km STORE g]
    cases:
      - name: the source can be the destination
        steps:
          - use: cities
          - $command $arguments: 2
          - ZRANGE g 0 -1: [paris, brussels]

  - name: $command
    each: [[command, centre], [GEORADIUS_RO, 1 1], [GEORADIUSBYMEMBER_RO, a]]
    cases:
      - name: $option is refused
        each: { option: [STORE, STOREDIST] }
        steps:
          - GEOADD g 1 1 a: 1
          - $command g $centre 1 km $option out: -ERR syntax error
          - EXISTS out: 0
