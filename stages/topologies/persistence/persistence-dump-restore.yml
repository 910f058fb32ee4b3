description_md: |
  Migration tools walk one server with `SCAN`, serialise each key with `DUMP`, and create it on another with `RESTORE`.
  A payload ends with a checksum, and one that is damaged is refused.

import: groups.yml

groups:
  start two servers:
    - use: start with snapshots
      with: { node: $name }
      each: { name: [source, target] }

cases:
  - name: every type is copied to another server, with its lifetime
    steps:
      - use: start two servers
      - use: write every type
      - remember: data
      - scan: SCAN 0 COUNT 3
        finds: { length: { integer: $(length(data)) } }
        save: keys
      - repeat: $keys
        as: key
        steps:
          - DUMP $key: { any: bulk }
            save: payload
          - PEXPIRETIME $key: { any: integer }
            save: expiry
          - RESTORE $key $(max(expiry, 0)) $payload ABSTTL: +OK
            on: target
      - holds: $data
        on: target

  - name: a copy replaces a key only on request, and never with a damaged payload
    vars: { value: word }
    steps:
      - use: start two servers
      - SET key $value: +OK
      - DUMP key: { any: bulk }
        save: payload
      - on: target
        steps:
          - SET key old: +OK
          - RESTORE key 0 $payload: -BUSYKEY
          - RESTORE key 0 $(extract(payload, '^([^]*)[^]{8}$'))12345678 REPLACE: -ERR
          - GET key: old
          - RESTORE key 0 $payload REPLACE: +OK
          - GET key: $value
