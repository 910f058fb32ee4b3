description_md: |
  A command for a backend that is dead or does not answer gets an error, within 10 seconds. It is not sent to another
  backend, which would answer as if the key did not exist. The keys of the other backends are served as before.

import: groups.yml

cases:
  - name: a $state backend gives an error, and the others go on
    each:
      - { state: dead, mishap: [kill: backend1] }
      - { state: frozen, mishap: [freeze: backend1] }
    steps:
      - use: start a proxy and three backends
      - use: spread keys
      - $mishap
      - on: proxy
        within: 10s
        pipeline:
          - GET $key2: $key2
          - GET $key1: { any: error }
          - GET $key3: $key3
        hint: Give up on a backend after a time, and answer with an error in its place.
      - SET $key1 lost: { any: error }
        on: proxy
        within: 10s
        hint: A write that its backend did not take must not be acknowledged.
      - MGET $key2 $key3: [$key2, $key3]
        on: proxy
