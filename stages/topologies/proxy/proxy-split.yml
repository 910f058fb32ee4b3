description_md: |
  `MGET`, `MSET` and `DEL` can name keys of several backends. The proxy sends each backend its part, and joins the replies
  into the one that a single server would give.

import: groups.yml

cases:
  - name: MGET returns values in the order of its keys
    steps:
      - use: start a proxy and three backends
      - use: spread keys
      - MGET $keys: $keys
        on: proxy
      - MGET $key3 no-such-key $key1 $key3 $key2: [$key3, null, $key1, $key3, $key2]
        on: proxy

  - name: MSET writes each key to its own backend
    vars: { values: { words: 3 } }
    steps:
      - use: start a proxy and three backends
      - use: spread keys
      - MSET $key1 $values.0 $key2 $values.1 $key3 $values.2: +OK
        on: proxy
      - MGET $key1 $key2 $key3: $held
        on: $backend
        each:
          - [backend, held]
          - [backend1, [$values.0, null, null]]
          - [backend2, [null, $values.1, null]]
          - [backend3, [null, null, $values.2]]

  - name: DEL adds up what the backends removed
    steps:
      - use: start a proxy and three backends
      - use: spread keys
      - DEL $key1 no-such-key $key2 $key1: 2
        on: proxy
      - DEL $keys: 58
        on: proxy
      - DBSIZE: 0
        on: backend$n
        each: { n: [1, 2, 3] }
