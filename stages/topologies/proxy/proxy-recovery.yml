description_md: |
  When a backend is back, the proxy uses it again for the same keys. A reply that comes after the proxy has given up on it
  must not be taken for the reply to a later command.

import: groups.yml

cases:
  - name: a restarted backend gets its keys again
    vars: { value: word }
    steps:
      - use: start a proxy and three backends
      - use: spread keys
      - kill: backend1
      - GET $key1: { any: error }
        on: proxy
        within: 10s
      - restart: backend1
      - SET $key1 $value: +OK
        on: proxy
        eventually: 15s
        hint: Connect to the backend again.
      - GET $key1: $value
        on: backend1
        hint: The key belongs to this backend, as it did before.

  - name: a late reply is thrown away
    steps:
      - use: start a proxy and three backends
      - use: spread keys
      - freeze: backend1
      - GET $key1: { any: error }
        on: proxy
        within: 10s
      - thaw: backend1
      - STRLEN $key1: { any: integer }
        on: proxy
        eventually: 15s
        save: answer
      - check: $answer
        is: $(length(key1))
        hint: This may be the reply to GET. Close a backend's connection when you give up on it.
