description_md: |
  `WAIT count timeout` blocks its client until so many replicas have acknowledged that client's writes, or the time is
  over. It returns how many have. A replica that it counts has the data.

import: groups.yml

cases:
  - name: WAIT counts only the replicas that have the write
    vars: { key: word, value: word }
    steps:
      - use: start a master
      - parallel:
          - use: start a replica behind a relay
          - use: start a replica
            with: { node: near }
      - hold: link
      - SET $key $value: +OK
      - WAIT 1 0: 1
        within: 10s
      - GET $key: $value
        on: near
      - WAIT 2 200: 1
        notBefore: 200ms

      - send: WAIT 2 0
      - silence: 50ms
      - connect: other
        to: master
      - GET $key: $value
        on: other
        hint: WAIT blocks one client, not the server.
      - mend: link
      - expect: 2
        within: 10s
      - GET $key: $value
        on: replica

  - name: a write that WAIT has confirmed outlives the master
    vars: { items: { words: 5 } }
    steps:
      - use: start a master
      - use: start a replica behind a relay
        with: { delay: 25ms }
      - pipeline: [RPUSH list $items: 5, WAIT 1 0: 1]
        within: 10s
      - cut: link
      - kill: master
      - on: replica
        steps:
          - LRANGE list 0 -1: $items
          - WAIT 0 0: -ERR
