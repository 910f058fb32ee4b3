# Commands that arrive together with a blocking one stay in the server's buffer. No new bytes will remind it of them.
stages:
  - name: $command
    each:
      - [command, line]
      - [BLPOP, key 0.01]
      - [BRPOP, key 0.01]
      - [BLMPOP, 0.01 1 key LEFT]
      - [BLMOVE, key other LEFT LEFT 0.01]
      - [BRPOPLPUSH, key other 0.01]
      - [BZPOPMIN, key 0.01]
      - [BZPOPMAX, key 0.01]
      - [BZMPOP, 0.01 1 key MIN]
      - [XREAD, BLOCK 10 STREAMS key 0]
    cases:
      - name: a command sent behind it runs once the wait is over
        steps:
          - pipeline:
              - $command $line: { oneOf: [{ nil: array }, null] }
              - ECHO next: next
