description_md: |
  A master sends every write to each of its replicas, in the database that it was made in. Messages for subscribers
  travel the same way. One replica's trouble does not hold up the master or the other.

import: groups.yml

cases:
  - name: writes of every type reach both replicas
    steps:
      - use: start a master and two replicas
      - use: write every type
      - use: change every type
      - use: has the data of
        on: $node
        each: &replicas { node: [replica1, replica2] }

  - name: databases, flushes and messages reach both replicas
    vars: { key: word, value: word, channel: word }
    steps:
      - use: start a master and two replicas
      - pipeline:
          - SET $key first: +OK
          - SELECT 5: +OK
          - SET $key $value: +OK
          - SELECT 0: +OK
          - FLUSHDB: +OK
          - SET done 1: +OK
      - on: $node
        each: *replicas
        steps:
          - MGET done $key: ["1", null]
            eventually: 10s
          - SELECT 5: +OK
          - GET $key: $value
            hint: The stream has a SELECT wherever the database changes.
          - SUBSCRIBE $channel: [subscribe, $channel, 1]
      - PUBLISH $channel $value: 0
      - expect: [message, $channel, $value]
        on: $node
        each: *replicas
        within: 10s

  - name: a halted replica holds nobody up, and catches up later
    steps:
      - use: start a master and two replicas
      - freeze: replica1
      - use: a write arrives
        on: replica2
      - thaw: replica1
      - use: has the data of
        on: replica1
      - kill: replica2
      - use: a write arrives
        on: replica1
