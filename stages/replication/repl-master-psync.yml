description_md: |
  A new replica ends its handshake with `PSYNC ? -1`: it knows no replication ID, and has no data. The master answers
  that it will send everything, with a simple string:

  ```
  +FULLRESYNC 5d0c9be41f7a3c68e2b7904da1c35f8e6b27d0a9 0\r\n
  ```

  The second word is the master's replication ID, the one that `INFO` shows, and the third is its offset.

import: groups.yml

cases:
  - name: PSYNC is answered with FULLRESYNC
    steps:
      - use: start a master
      - use: introduce a replica
      - use: offer a full sync
        on: replica
        ignoreRest: true
        lenient: A finished master goes on to send its snapshot.
      - beyondHosted: true
        steps:
          - check: $offer
            is: { matches: '^FULLRESYNC \w+ 0$' }
            hint: The reply has these three words and no more.
          - INFO replication: { matches: "master_replid:$(at(split(offer, ' '), 1))" }
            example: "role:master\r\nmaster_replid:5d0c9be41f7a3c68e2b7904da1c35f8e6b27d0a9"
            on: master
            ignoreRest: true
            hint: FULLRESYNC and INFO must name the same replication ID.
