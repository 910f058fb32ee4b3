description_md: |
  `ACL GETUSER default` describes the user. Its reply is an array in which the name of each property, a bulk string, is
  followed by its value.

  The first property is `flags`, whose value is an array of bulk strings. It can be empty for now:

  ```text
  *2\r\n$5\r\nflags\r\n*0\r\n
  ```

cases:
  - name: GETUSER starts with the flags
    steps:
      - ACL GETUSER default: { begins: [flags, { any: array }] }
        lenient: Any flags and any further properties pass, since later stages add some.
        hint: The reply is an array of the bulk string "flags" and another array.

  - name: GETUSER needs the name of a user
    level: strict
    vars: { stranger: word }
    steps:
      - ACL GETUSER: -ERR
      - send: acl getuser $stranger
        expect: null
        hint: For a user that does not exist, answer with the null bulk string.
