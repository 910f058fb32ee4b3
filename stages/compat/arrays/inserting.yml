import: groups.yml

stages:
  - name: ARINSERT
    since: 8.8
    cases:
      - name: values go on from the last insert, and the reply is the last index
        steps:
          - ARINSERT key a b: 1
          - ARINSERT key c: 2
          - ARMGET key 0 1 2: [a, b, c]
      - name: it writes over values that were set by index
        steps:
          - use: fill
          - ARINSERT key x y: 1
          - ARMGET key 0 1 2: [x, y, b]

  - name: ARNEXT
    since: 8.8
    cases:
      - name: it is the index of the next insert
        steps:
          - ARNEXT key: 0
          - ARINSERT key a b: 1
          - ARNEXT key: 2

  - name: ARSEEK
    since: 8.8
    cases:
      - name: it moves the next insert
        steps:
          - use: fill
          - ARSEEK key 9: 1
          - ARINSERT key z: 9
      - name: it does not create a key
        steps:
          - ARSEEK key 9: 0
          - EXISTS key: 0

  - name: ARRING
    since: 8.8
    cases:
      - name: values wrap around, and the reply is the last index
        steps:
          - ARRING key 3 a b c d: 0
          - ARMGET key 0 1 2 3: [d, b, c, null]
      - name: a smaller size keeps the newest values
        steps:
          - ARRING key 3 a b c d: 0
          - ARRING key 2 e: 0
          - ARMGET key 0 1 2: [e, d, null]
      - name: the size must be positive
        steps:
          - ARRING key 0 a: -ERR size must be positive

  - name: ARLASTITEMS
    since: 8.8
    cases:
      - name: $arguments gives the newest values
        each:
          - [arguments, items]
          - [key 2, [c, d]]
          - [key 9 REV, [d, c, b]]
          - [key 0, []]
          - [missing 1, []]
        steps:
          - ARRING key 3 a b c d: 0
          - ARLASTITEMS $arguments: $items
