slug: wishes
stages:
  - slug: strings
    cases:
      - { name: PING is answered, steps: [{ PING: +PONG }] }
      - name: "a missing key is empty: not null"
        steps:
          - GET pear: ""
            hint: Clients of ours expect an empty string.
      - { name: GETALL exists, steps: [{ GETALL: [] }] }
      - { name: SET counts, level: strict, steps: [{ SET pear 1: 1 }] }
      - { name: a later version has more, since: "99.0", steps: [{ PING: +PONG }] }
