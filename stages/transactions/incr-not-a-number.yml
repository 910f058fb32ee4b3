description_md: |
  If the value is not a whole number, `INCR` leaves it as it is and answers with an error. An error reply is `-`, a line
  of text and `\r\n`:

  ```text
  -ERR value is not an integer or out of range\r\n
  ```

  An error is a reply like any other: the connection stays open.

cases:
  - name: INCR refuses text
    vars: { key: word, text: word }
    steps:
      - SET $key $text: +OK
      - INCR $key: { error: { exactly: ERR value is not an integer or out of range } }
        hint:
          - { received: { any: error }, say: "It is right to refuse. Use the lesson's text, letter for letter." }
          - If the value does not parse as a whole number, answer with this error. Do not count it as 0.
      - GET $key: $text
        beyondHosted: true
        hint: A refused INCR changes nothing, and the connection stays open.

  - name: only a plain whole number counts
    level: strict
    vars: { key: word }
    steps:
      - repeat: ["", "12abc", "1.5", "1e3", " 7", "+7", "007", "0x10", "9223372036854775808"]
        as: text
        steps:
          - SET $key $text: +OK
          - INCR $key: -ERR value is not an integer or out of range
            hint: A value counts only if it is just what printing a signed 64-bit integer would give.

  - name: INCR refuses a list
    level: strict
    vars: { key: word }
    steps:
      - RPUSH $key 1: 1
        orSkip: it needs RPUSH, from the lists extension
      - INCR $key: -WRONGTYPE
