description_md: |
  So far every value has been a string. This extension adds a second kind, the stream, so a client needs a way to ask
  what a key holds.

  `TYPE key` answers with the name of the kind as a simple string: `+string\r\n` for a value stored by `SET`, and
  `+none\r\n` if there is no such key.

cases:
  - name: TYPE tells a string from a missing key
    vars: { key: word, value: word, missing: word }
    steps:
      - SET $key $value: +OK
      - TYPE $key: { simple: string }
        hint: The name of the kind is a simple string, in lower case.
      - TYPE $missing: { simple: none }
        hint: A missing key has the kind "none". The reply is not null.

  - name: an expired key has no type
    level: strict
    vars: { key: word, value: word }
    steps:
      - SET $key $value PX 20: +OK
      - wait: 40ms
      - TYPE $key: { simple: none }
        hint: Look keys up through one function that checks the lifetime, whatever the command.

  - name: TYPE takes one key, and its name in any letter case
    level: strict
    vars: { key: word }
    steps:
      - send: $line
        each: { line: [TYPE, TYPE a b] }
        expect: -ERR wrong number of arguments
      - send: tYpe $key
        expect: { simple: none }
