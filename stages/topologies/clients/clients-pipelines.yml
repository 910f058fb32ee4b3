description_md: |
  Libraries write many commands at once, and match replies to them by order alone. An error or a blocking command in the
  middle must not change that order.

import: groups.yml

cases:
  - name: an error in a pipeline of $library takes one reply
    each:
      - { library: ioredis, set: set, lpop: lpop, get: get }
      - { library: node-redis, set: SET, lpop: LPOP, get: GET }
    steps:
      - use: require a password
      - on: app
        steps:
          - use: $library connects
          - pipeline:
              - { send: $set pear ripe, expect: +OK }
              - { send: $lpop pear, expect: -WRONGTYPE }
              - { send: $get pear, expect: ripe }

  - name: commands behind a blocking one wait for it
    vars: { item: word }
    steps:
      - on: app
        pipeline: [BLPOP jobs 0, INCR done]
      - silence: 50ms
        on: app
      - on: producer
        pipeline:
          - GET done: null
          - RPUSH jobs $item: 1
      - { expect: [jobs, $item], on: app }
      - { expect: 1, on: app }

  - name: a thousand commands are sent without waiting
    vars: { value: { bytes: 4000 } }
    steps:
      - repeat: 500
        steps:
          - pipeline: [SET key$i $i$value, GET key$i]
      - repeat: 500
        steps:
          - expect: +OK
          - expect: $i$value

  - name: a script is tried by its hash first, and then sent whole
    vars: { word: word, script: "return '$word'" }
    steps:
      - EVALSHA $(sha1(script)) 0: -NOSCRIPT
        hint: Libraries look for this code before they send the script itself.
      - pipeline:
          - EVAL $script 0: $word
          - EVALSHA $(sha1(script)) 0: $word
