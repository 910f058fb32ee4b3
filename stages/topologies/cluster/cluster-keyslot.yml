description_md: |
  A key's slot is its CRC16 (XMODEM) modulo 16384. If there is at least one byte between the first `{` and the next `}`,
  those bytes alone count: they are its hash tag.

import: groups.yml

cases:
  - name: a key's slot is its checksum
    vars: { words: { words: 10 }, binary: { bytes: 40 } }
    steps:
      - use: start a node
        with: { node: node }
      - CLUSTER KEYSLOT 123456789: 12739
      - CLUSTER KEYSLOT "": 0
      - repeat: $(concat(words, list(binary)))
        as: key
        steps:
          - CLUSTER KEYSLOT $key: { integer: $(slot(key)) }

  - name: only the first hash tag counts
    steps:
      - use: start a node
        with: { node: node }
      - CLUSTER KEYSLOT $key: { integer: $(slot(counted)) }
        hint: The slot of $key is that of $counted.
        each:
          - [key, counted]
          - ["{user}.name", user]
          - ["name.{user}", user]
          - ["a{user}{other}", user]
          - ["a{{user}}", "{user"]
          - ["a}{user}", user]
      - CLUSTER KEYSLOT $key: $slot
        hint: An empty or unclosed tag is none, so the whole key counts.
        each:
          - [key, slot]
          - ["a{}{user}", 2834]
          - ["a{user", 16035]

  - name: a node serves keys once all slots are assigned, and lists them by slot
    vars: { tag: word, words: { words: 2 } }
    steps:
      - use: start a node
        with: { node: node }
      - INFO cluster: { info: { cluster_enabled: 1 } }
      - GET $tag: -CLUSTERDOWN
      - CLUSTER ADDSLOTSRANGE 0 16383: +OK
      - CLUSTER ADDSLOTS 7: -ERR
        hint: The slot is taken already.
      - SET $tag 1: +OK
        eventually: 10s
      - MSET {$tag}$words.0 1 {$tag}$words.1 1: +OK
      - CLUSTER COUNTKEYSINSLOT $(slot(tag)): 3
      - CLUSTER GETKEYSINSLOT $(slot(tag)) 10: { unordered: [$tag, "{$tag}$words.0", "{$tag}$words.1"] }
      - CLUSTER GETKEYSINSLOT $(slot(tag)) 2: { length: 2 }
      - CLUSTER COUNTKEYSINSLOT $((slot(tag) + 1) % 16384): 0
      - SELECT 0: +OK
