groups:
  # Adds a new random $password to the default user.
  add a password:
    - let: { stem: word, digits: { integer: [100, 999] }, password: $stem-$digits }
    - ACL SETUSER default >$password: +OK
      hint: SETUSER is a subcommand of ACL. It takes the user's name and a rule, and answers +OK\r\n.

  is locked out:
    with: { command: ACL WHOAMI }
    steps:
      - send: $command
        expect: { error: { starts: "NOAUTH " } }
        lenient: The text after the error's code is free.
