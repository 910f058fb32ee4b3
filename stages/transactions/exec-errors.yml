description_md: |
  A queued command can fail when it runs, as `INCR` does on text. Its error then takes its place in the array that
  `EXEC` returns. Nothing is rolled back: the commands before it stand, and those after it still run.

  ```text
  *2\r\n-ERR value is not an integer or out of range\r\n:8\r\n
  ```

cases:
  - name: a failing command does not stop the others
    vars: { label: word, counter: word, text: word, n: { integer: [1, 99] } }
    steps:
      - SET $label $text: +OK
      - SET $counter $n: +OK
      - MULTI: +OK
      - INCR $label: +QUEUED
        hint: Values are not looked at until the command runs.
      - INCR $counter: +QUEUED
      - EXEC: [&refused { error: { exactly: ERR value is not an integer or out of range } }, { integer: $(n + 1) }]
        hint: Put the error into the array like any other reply, and go on with the next command.
      - GET $label: $text
        on: bob
        hint: A refused INCR changes nothing.
      - GET $counter: $(n + 1)
        on: bob
        hint: A write after the failing command stands. Nothing is rolled back.
      - steps:
          - MULTI: +OK
          - INCR $counter: +QUEUED
          - INCR $label: +QUEUED
          - EXEC: [{ integer: $(n + 2) }, *refused]
          - GET $counter: $(n + 2)
        beyondHosted: true
        hint: Nothing is rolled back. A write before the failing command stands too.

  - name: a command that cannot be queued spoils the transaction
    level: strict
    vars: { key: word, value: word }
    steps:
      - steps:
          - MULTI: +OK
          - SET $key $value: +QUEUED
          - send: $mistake
            expect: -ERR
            hint: An unknown name or a wrong number of arguments is refused at once, not queued.
          - EXEC: -EXECABORT
            hint: After such a refusal, EXEC runs nothing, answers with an error and closes the transaction.
          - GET $key: null
        each: { mistake: [INCR, NOSUCHCOMMAND] }
