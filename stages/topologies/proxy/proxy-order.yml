description_md: |
  A client may send many commands before it reads. They go to several backends, which answer in their own time, but the
  client must get its replies in the order of its commands.

import: groups.yml

cases:
  - name: a quick backend's reply waits for a slow one's
    steps:
      - use: start a proxy and three backends
      - use: spread keys
      - CLIENT PAUSE 200: +OK
        on: backend1
      - on: proxy
        pipeline:
          - GET $key1: $key1
          - GET $key2: $key2
          - APPEND $key1 +: { integer: $(length(key1) + 1) }
          - LLEN $key3: -WRONGTYPE
          - GET $key1: $key1+
          - GET $key3: $key3
        hint: backend1 is paused, so its replies come last. Hold the others back until then.

  - name: clients that pipeline at once each get their own replies
    vars: { keys: { words: 40 } }
    steps:
      - use: start a proxy and three backends
      - repeat: 4
        as: n
        together: true
        steps:
          - connect: client$n
            to: proxy
          - repeat: $keys
            as: key
            on: client$n
            steps:
              - pipeline: [SET $key$n $n$key, GET $key$n]
          - repeat: $keys
            as: key
            on: client$n
            steps:
              - expect: +OK
              - expect: $n$key
