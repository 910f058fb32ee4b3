description_md: |
  If the list exists already, `RPUSH` adds the value at its tail and answers with the new length. Each key has a list of
  its own, and a list can hold the same value twice.

cases:
  - name: each RPUSH makes the list one longer
    vars: { key: word, other: word, values: { words: 3 } }
    steps:
      - repeat: 3
        steps:
          - RPUSH $key $(at(values, i - 1)): { integer: $i }
            hint: Append to the list that the key has, and answer with its new length.
      - RPUSH $key $values.0: 4
        beyondHosted: true
        hint: A list can hold the same value twice.
      - RPUSH $other $values.0: 1
        beyondHosted: true
        hint: Each key has a list of its own.

  - name: RPUSH appends however it is sent
    level: strict
    vars: { key: word, value: word }
    steps:
      - pipeline:
          - RPUSH $key $value: 1
          - RPUSH $key $value: 2
          - { send: rpush $key $value, expect: 3 }
      - RPUSH $key $value: 4
        split: bytes

  - name: no value is lost among 200 clients
    level: strict
    vars: { key: word, value: word }
    steps:
      - repeat: 200
        together: true
        steps:
          - RPUSH $key $value: { between: [1, 200] }
            on: client$i
      - RPUSH $key $value: 201
        hint: No other client may get between finding the list and adding to it.
