description_md: |
  The flag `nopass` says that a user needs no password. The default user starts with it, which is why anyone can use a
  new server.

  Put the bulk string `nopass` into the flags of `ACL GETUSER default`, so that the reply is `["flags", ["nopass"]]`.

cases:
  - name: the default user has the flag nopass
    steps:
      - ACL GETUSER default: { begins: [flags, { contains: [nopass] }] }
        lenient: Further flags and properties pass.
        hint: The bulk string "nopass" belongs in the inner array, the value of "flags".
