import: ../groups.yml
groups:
  greet:
    - PING: +PONG
stages:
  - name: tables
    since: "7.0"
    until: "99.0"
    only: redis
    protocols: [2, 3]
    cases:
      - name: LRANGE $range returns its slice
        each:
          - [range, slice]
          - [0 1, [a, b]]
          - [-1 -1, [c]]
        steps:
          - use: greet
          - use: fill
            with: { key: fruit }
          - LRANGE fruit $range: $slice
  - name: $push
    each: [{ push: LPUSH }, { push: RPUSH }]
    cases:
      - name: it counts
        level: strict
        steps:
          - send: $push list a
            expect: { integer: $n }
            each: { n: [1, 2] }
