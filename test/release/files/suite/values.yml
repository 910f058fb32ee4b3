cases:
  - name: every generator
    vars:
      word: word
      words: { words: 3 }
      integer: { integer: [1, 1000000] }
      integers: { integers: [3, -1000, 1000] }
      float: { float: [0, 1] }
      floats: { floats: [2, -90, 90] }
      bytes: { bytes: 8 }
      letters: { letters: 8 }
      hex: { hex: 8 }
      pick: { pick: [a, b, c, d, e, f, g] }
      shuffle: { shuffle: [a, b, c, d, e, f, g] }
      value: { value: pear }
    steps:
      - RPUSH drawn $word $words $integer $integers $float $floats: 11
      - RPUSH drawn $bytes $letters $hex $pick $shuffle $value: 23
      - LINDEX drawn 1: $words.0
  - name: every function
    vars: { abc: [a, b, c] }
    steps:
      - let: { place: "$(geohash(13.361389, 38.115556))" }
      - GEOADD places 13.361389 38.115556 palermo: 1
      - ZSCORE places palermo: { double: $place }
      - INFO replication: { any: reply }
        save: info
      - check: $value
        is: $result
        each:
          - [value, result]
          - [$(length(abc) * 2 + 7 % 4 - 4 / 2), 7]
          - ["$(at(abc, -1))", c]
          - ["$(range(abc, 0, 1))", [a, b]]
          - ["$(concat(abc, list('d')))", [a, b, c, d]]
          - ["$(zip(list('a'), list('b')))", [a, b]]
          - ["$(without(abc, list('b')))", [a, c]]
          - [$(reverse(abc)), [c, b, a]]
          - ["$(sort(split('b,a', ',')))", [a, b]]
          - ["$(upper(join(abc, '')))", ABC]
          - ["$(lower(repeat('A', 2)))", aa]
          - ["$(min(1, 2) + max(1, 2) + abs(-3))", 6]
          - [$(sha1('')), da39a3ee5e6b4b0d3255bfef95601890afd80709]
          - [$(sha256('')), { matches: ^e3b0c44298fc1c14 }]
          - [$(unhex('6162')), ab]
          - [$(slot('foo')), 12182]
          - [$(floor(longitude(place))), 13]
          - [$(floor(latitude(place))), 38]
          - ["$(distance(place, place))", 0]
          - ["$(field(info, 'role'))", master]
          - ["$(extract('id=12', 'id=(.*)'))", 12]
          - [$(now), { matches: '^\d{13}$' }]
