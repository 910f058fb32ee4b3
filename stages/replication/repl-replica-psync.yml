description_md: |
  The handshake ends with `PSYNC ID OFFSET`, by which a replica says how much of which history it already has. A new
  replica has nothing, so after the second `+OK` it sends:

  ```
  *3\r\n$5\r\nPSYNC\r\n$1\r\n?\r\n$2\r\n-1\r\n      PSYNC ? -1
  ```

  The master will answer `+FULLRESYNC ID 0\r\n`: "I shall send you everything". You can ignore that for now.

import: groups.yml

cases:
  - name: the replica asks for a full sync
    steps:
      - use: await PSYNC
      - raw: "+FULLRESYNC $id 0\r\n"
        on: link
        ignoreRest: true
