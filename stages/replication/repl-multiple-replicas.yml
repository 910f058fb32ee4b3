description_md: |
  A master can have any number of replicas. Each goes through the handshake on a connection of its own.

  Keep a list of those connections, and forward every write to all of them, in the same order. When one closes, take
  it off the list and carry on with the rest.

import: groups.yml

cases:
  - name: every replica receives every write
    steps:
      - use: start a master with three replicas
      - repeat: 3
        steps:
          - use: write to three replicas

  - name: a replica that leaves does not disturb the rest
    level: strict
    steps:
      - use: start a master with three replicas
      - close: second
      - repeat: 3
        hint: Writing to a closed connection fails. Drop that replica, and go on with the next.
        steps:
          - wait: 10ms
          - let: { key: word, value: word }
          - SET $key $value: +OK
          - receive: SET $key $value
            on: $replica
            each: { replica: [first, third] }
