description_md: |
  `WAIT count milliseconds` lets a client make sure that its writes have been copied. It blocks until `count` replicas
  have them, or until the time is up, and returns how many replicas do.

  The reply is an **integer**: `:`, the digits, and `\r\n`. Begin with the simplest case. No replica is connected and
  the client asks for none, so answer `:0\r\n` at once.

import: groups.yml

cases:
  - name: WAIT for no replicas returns 0 at once
    steps:
      - use: start a master
      - WAIT 0 60000: 0
        hint: Enough replicas have the writes already, so do not wait. The reply is an integer, :0\r\n.

  - name: a bad WAIT is refused
    level: strict
    steps:
      - use: start a master
      - WAIT $arguments: -ERR
        each: { arguments: ["", 0, all 100, 0 soon, 0 -1] }
        hint: WAIT takes two integers, and the second cannot be negative.
      - { send: wait 0 60000, expect: 0 }
