description_md: |
  `ACL SETUSER default >secret` adds the password `secret` to the user, and answers `+OK\r\n`. The `>` means "add", and
  is no part of the password. A user can have several passwords, and one who has any loses the flag `nopass`.

  Store only a password's SHA-256 hash, as 64 lower-case hex digits; your language's library has the function.
  `ACL GETUSER` lists these hashes under `passwords`. That of `secret` starts with `2bb80d53`.

import: groups.yml

cases:
  - name: a password is stored as its hash, and ends nopass
    vars: { second: word }
    steps:
      - use: add a password
      - ACL GETUSER default:
          begins: [flags, { every: { not: nopass } }, passwords, [$(sha256(password))]]
        lenient: Further flags and properties pass.
        hint:
          - { received: { begins: [flags, { contains: [nopass] }] }, say: A user who has a password loses the flag "nopass". }
          - List the SHA-256 of what follows the ">", in lower-case hex.
      - beyondHosted: true
        hint: A second password joins the first. It does not replace it.
        steps:
          - ACL SETUSER default >$second: +OK
          - ACL GETUSER default:
              begins: [flags, { any: array }, passwords, { unordered: [$(sha256(password)), $(sha256(second))] }]

  - name: a password is any bytes, and is listed once
    level: strict
    vars: { password: ">Żółw two\r\nlines" }
    steps:
      - send: $words default >$password
        each: { words: [ACL SETUSER, acl setuser] }
        expect: +OK
      - ACL GETUSER default: { begins: [flags, { any: array }, passwords, [$(sha256(password))]] }
        hint: Remove only the first ">", hash the bytes as they are, and keep the hashes as a set.
