description_md: |
  The second property in the reply of `ACL GETUSER` is `passwords`. Its value is an array, which is empty while the user
  has none. The reply is now `["flags", ["nopass"], "passwords", []]`.

cases:
  - name: the default user has no passwords
    steps:
      - ACL GETUSER default: { begins: [flags, { contains: [nopass] }, passwords, []] }
        lenient: Further flags and properties pass.
        hint: The outer array has four items now. The last is the empty array, *0\r\n, and not null.
