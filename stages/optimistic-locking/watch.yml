description_md: |
  A client that reads a value, computes a new one and writes it back can overwrite what another client stored in
  between. `WATCH key` guards against that without a lock: the client's next transaction will run only if nobody has
  written to the key since.

  For now, only answer `WATCH key` with `+OK\r\n`.

cases:
  - name: WATCH is accepted
    vars: { key: word }
    steps:
      - WATCH $key: +OK
        hint: Answer with the simple string OK, whether or not the key exists.

  - name: WATCH needs a key, and takes its name in any letter case
    level: strict
    vars: { key: word }
    steps:
      - WATCH: -ERR wrong number of arguments
      - send: watch $key
        expect: +OK
