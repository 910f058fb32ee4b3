description_md: |
  A successful `AUTH` logs its connection in, and every command works there from then on. It does nothing for other
  connections, and a wrong password does nothing at all.

import: groups.yml

cases:
  - name: the right password unlocks its own connection
    vars: { key: word, value: word, wrong: word }
    steps:
      - use: add a password
        on: admin
      - use: is locked out
        on: alice
        hint: This connection opened after the password was set, so it starts logged out.
      - AUTH default $password: +OK
        on: alice
        hint: AUTH is the one command that a locked-out connection may send.
      - steps:
          - ACL WHOAMI: default
          - GET $key: null
          - SET $key $value: +OK
          - ECHO $value: $value
          - PING: +PONG
        on: alice
        hint: A successful AUTH marks the connection as logged in.
      - beyondHosted: true
        steps:
          - use: is locked out
            on: bob
            hint: A login belongs to one connection. Any other is still locked out.
          - use: is locked out
            each: { line: [GET $key, SET $key $value, ECHO $value, PING] }
            with: { command: $line }
            on: bob
            hint: Before its login, a connection is refused every command but AUTH, even PING.
          - steps:
              - AUTH default $wrong: -WRONGPASS
              - use: is locked out
            on: bob
            hint: AUTH is allowed before the login, but a wrong password leaves every other command locked.
          - steps:
              - AUTH default $wrong: -WRONGPASS
              - ACL WHOAMI: default
            on: alice
            hint: A wrong password does nothing at all. It does not log a connection out.

  - name: a login holds from the next command until the connection closes
    level: strict
    vars: { value: word }
    steps:
      - use: add a password
      - pipeline:
          - ECHO $value: -NOAUTH
          - { send: auth default $password, expect: +OK }
          - ECHO $value: $value
        on: alice
        hint: Check the login for each command in turn, not once for all that one read brings.
      - close: alice
      - use: is locked out
        on: bob
        hint: A new connection must not inherit the login of a closed one.
