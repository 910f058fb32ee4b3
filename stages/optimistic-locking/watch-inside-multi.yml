description_md: |
  `MULTI` opens a transaction on its connection and answers `+OK\r\n`. Add it now if you have not built it yet: a flag
  for each connection is enough.

  Keys must be watched before the transaction opens. After `MULTI`, refuse `WATCH` with an error reply, which is `-`, a
  line of text and `\r\n`:

  ```text
  -ERR WATCH inside MULTI is not allowed\r\n
  ```

cases:
  - name: WATCH is refused inside a transaction
    vars: { key: word, other: word }
    steps:
      - WATCH $other: +OK
        beyondHosted: true
        hint: Before MULTI, WATCH is still accepted.
      - MULTI: +OK
      - WATCH $key: { error: { starts: "ERR ", contains: [watch, inside multi, not allowed] } }
        lenient: The wording is free, as long as it has these words.
        hint:
          - { received: { any: error }, say: It is right to refuse. Use the lesson's text. }
          - Inside a transaction WATCH is not queued. It is refused at once.

  - name: another client's transaction does not stop WATCH
    level: strict
    vars: { key: word }
    steps:
      - MULTI: +OK
        on: alice
      - WATCH $key: +OK
        on: bob
        hint: Whether a transaction is open belongs to the connection, not to the server.
