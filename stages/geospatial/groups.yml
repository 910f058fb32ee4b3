groups:
  # Four random places, one in each quarter of the globe, and the scores that GEOADD gives them.
  choose places:
    - let:
        key: word
        names: { words: 4 }
        east: { floats: [2, 1, 179] }
        west: { floats: [2, -179, -1] }
        north: { floats: [2, 1, 85] }
        south: { floats: [2, -85, -1] }
        longitudes: [$east.0, $west.0, $east.1, $west.1]
        latitudes: [$north.0, $north.1, $south.0, $south.1]
        scores:
          - $(geohash(east.0, north.0))
          - $(geohash(west.0, north.1))
          - $(geohash(east.1, south.0))
          - $(geohash(west.1, south.1))

  add places:
    - use: choose places
    - GEOADD $key $(at(longitudes, place)) $(at(latitudes, place)) $(at(names, place)): 1
      each: { place: [0, 1, 2, 3] }
