description_md: |
  `EXEC` runs the transaction that `MULTI` opened. If there is none, it answers with this error:

  ```text
  -ERR EXEC without MULTI\r\n
  ```

cases:
  - name: EXEC needs an open transaction
    steps:
      - EXEC: { error: { exactly: ERR EXEC without MULTI } }
        hint:
          - { received: -ERR, say: "Answer EXEC with the lesson's text, letter for letter." }
          - This connection has sent no MULTI, so there is nothing to run.
