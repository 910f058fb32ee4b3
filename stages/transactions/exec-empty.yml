description_md: |
  `EXEC` after `MULTI` answers with an array that holds one reply for each command of the transaction. With no commands
  that is the empty array, `*0\r\n`.

  `EXEC` also closes the transaction, so a second one is refused again. Your server now has to remember something about
  each connection: whether it has a transaction open.

cases:
  - name: an empty transaction runs once
    steps:
      - MULTI: +OK
      - EXEC: []
        hint: After MULTI, EXEC answers with an array. With no commands it is empty, *0\r\n, and not null.
      - EXEC: { error: { exactly: ERR EXEC without MULTI } }
        hint: EXEC closes the transaction.

  - name: transactions do not nest
    level: strict
    steps:
      - MULTI: +OK
      - MULTI: -ERR
        hint: A second MULTI is refused, and the first transaction stays open.
      - send: exec
        expect: { oneOf: [[], -EXECABORT] }
        lenient: Redis runs the transaction all the same, and Valkey aborts it.
