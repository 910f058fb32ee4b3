description_md: |
  A replica without a link goes on answering from the data that it has. With `replica-serve-stale-data no` it answers
  `-MASTERDOWN` until the link is back, but for commands such as `INFO` and `ROLE`, which do not touch the data.

import: groups.yml

cases:
  - name: $behaviour
    each:
      - [behaviour, args, reply]
      - [by default a replica without a link serves what it has, [], $value]
      - [a replica that may not serve stale data says MASTERDOWN, [--replica-serve-stale-data, no], -MASTERDOWN]
    vars: { key: word, value: word }
    steps:
      - use: start a master
      - SET $key $value: +OK
      - use: start a replica behind a relay
        with: { args: $args }
      - on: replica
        steps:
          - GET $key: $value
          - use: cut the link
          - SET $key newer: +OK
            on: master
          - GET $key: $reply
          - ROLE: { begins: [slave] }
          - mend: link
          - GET $key: newer
            eventually: 10s
