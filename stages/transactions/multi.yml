description_md: |
  `MULTI` opens a transaction. The commands that follow it will be collected, and run together when the client sends
  `EXEC`.

  For now, only answer `MULTI` with `+OK\r\n`.

cases:
  - name: MULTI is accepted
    steps:
      - MULTI: +OK
        hint: Answer with the simple string OK.

  - name: MULTI takes no arguments, and its name in any letter case
    level: strict
    steps:
      - MULTI now: -ERR wrong number of arguments
      - send: multi
        expect: +OK
