description_md: |
  Straight after `+FULLRESYNC`, the master sends a **snapshot** of its data, as a file in the RDB format. It travels
  like a bulk string, but with **no `\r\n` at the end**:

  ```
  $LENGTH\r\nBYTES
  ```

  In this course replicas attach before the first write, so the snapshot is always empty and can be a constant. Here
  is one of 18 bytes, in hex: `REDIS0011`, the end mark `ff`, and a checksum.

  ```
  524544495330303131ffc0228a8d74389762
  ```

  Decode the hex digits and send the bytes themselves. They are not valid UTF-8, so keep them out of text strings.

import: groups.yml

cases:
  - name: an empty snapshot follows FULLRESYNC
    steps:
      - use: start a master
      - use: attach a replica
      - silence: 20ms
        on: replica
        hint: After the file, send nothing until there is a write to forward. Does the length count all its bytes?

  - name: the snapshot has no keys, and ends with its checksum
    beyondHosted: true
    steps:
      - use: start a master
      - use: introduce a replica
      - use: offer a full sync
        on: replica
      - snapshot: []
        on: replica
        hint:
          - { failure: mismatch, say: "Nothing has been written, so the file has no keys." }
          - After FF come the 8 bytes of the checksum, and there the file ends.
