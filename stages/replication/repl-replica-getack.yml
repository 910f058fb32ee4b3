description_md: |
  Since a replica does not answer, its master cannot tell how far it has got. To find out, the master sends
  `REPLCONF GETACK *` among the forwarded commands. This is the one command that a replica does answer, on the same
  connection, with an array of three bulk strings:

  ```
  *3\r\n$8\r\nREPLCONF\r\n$3\r\nACK\r\n$1\r\n0\r\n      REPLCONF ACK 0
  ```

  The number is the replica's **offset**: how many bytes of commands it has processed. In this stage nothing comes
  before the question, so it is 0. The question follows the snapshot at once, and can arrive in the same read.

import: groups.yml

cases:
  - name: GETACK is answered with offset 0
    steps:
      - use: sync and ask for the first offset

  - name: GETACK can share a segment with the snapshot, in any letter case
    level: strict
    steps:
      - use: await PSYNC
      - fullresync: $id
        on: link
        followedBy: [replconf getack *]
      - receive: REPLCONF ACK 0
        on: link
        hint: What is left in the buffer after the snapshot is the first command. Compare its words in one letter case.
