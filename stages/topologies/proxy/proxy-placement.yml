description_md: |
  The proxy chooses a backend by the key alone. Any rule will do that uses all the backends and gives the same answer for
  every command, on every connection, and after a restart.

import: groups.yml

groups:
  find all keys:
    - repeat: $keys
      as: key
      steps:
        - GET $key: $key
          hint: The key was sent to one backend, and is now looked for on another.

cases:
  - name: each key lives on one backend, and is found there again
    steps:
      - use: start a proxy and three backends
      - use: spread keys
      - DBSIZE: { any: integer }
        on: backend$n
        save: size$n
        each: { n: [1, 2, 3] }
      - check: $(size1 + size2 + size3)
        is: 60
        hint: The backends together should hold each key once.
      - connect: another
        to: proxy
      - use: find all keys
        on: another
      - restart: proxy
      - GET $key1: $key1
        on: proxy
        eventually: 10s
      - use: find all keys
        on: proxy

  - name: replies of every type pass through unchanged
    vars: { key: word, binary: { bytes: 200000 }, items: { words: 4 } }
    steps:
      - use: start a proxy and three backends
      - on: proxy
        steps:
          - SET $key $binary: +OK
          - GET $key: $binary
          - LPUSH $key 1: -WRONGTYPE
          - DEL $key: 1
          - LRANGE $key 0 -1: []
          - LPOP $key 1: { nil: array }
          - RPUSH $key $items "": 5
          - LRANGE $key 0 3: $items
          - RPOP $key: ""
          - TTL $key: -1
          - SADD set $key: 1
          - SSCAN set 0: ["0", [$key]]
