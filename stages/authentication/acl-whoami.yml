description_md: |
  Every connection acts as a user, and the access control list (ACL) says how each user logs in. This extension has only
  one user, named `default`, and a new connection starts as that user.

  `ACL` is a command with subcommands, named by its first argument. `ACL WHOAMI` answers with the name of the
  connection's user as a bulk string: `$7\r\ndefault\r\n`.

cases:
  - name: a new connection is the default user
    steps:
      - ACL WHOAMI: default
        hint: The command is ACL, and WHOAMI its first argument. Answer with a bulk string.

  - name: ACL needs a known subcommand, in any letter case
    level: strict
    steps:
      - send: $line
        each: { line: [ACL, ACL NOSUCHTHING, ACL WHOAMI now] }
        expect: -ERR
      - send: acl whoami
        expect: default
        split: bytes
