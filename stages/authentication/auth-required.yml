description_md: |
  Each connection is either logged in or not. A new one starts logged in only if the default user has the flag `nopass`
  at that moment. So once there is a password, new connections are locked out, while those that were open stay in.

  A connection that is not logged in gets this error for every command but `AUTH`:

  ```text
  -NOAUTH Authentication required.\r\n
  ```

import: groups.yml

cases:
  - name: a password locks out new connections only
    steps:
      - ACL WHOAMI: default
        on: earlier
        beyondHosted: true
        hint: While the user has the flag "nopass", every new connection is logged in.
      - use: add a password
        on: admin
      - ACL WHOAMI: default
        on: admin
        hint: The connection that set the password was logged in already, and stays so.
      - use: is locked out
        on: later
        hint:
          - { received: { any: error }, say: "It is right to refuse. The error's first word is NOAUTH, not ERR." }
          - This connection opened after the password was set, so it starts logged out.
      - ACL WHOAMI: default
        on: earlier
        beyondHosted: true
        hint: Decide whether a connection is logged in when it opens. A later password does not change that.

  - name: a locked-out connection changes nothing
    level: strict
    vars: { key: word, value: word }
    steps:
      - use: add a password
      - pipeline:
          - SET $key $value: -NOAUTH
          - ACL SETUSER default >$value: -NOAUTH
        on: stranger
        hint: Refuse each command, and keep the connection open.
      - GET $key: null
        hint: A refused command must not run.
      - AUTH default $value: -WRONGPASS
        hint: A refused command must not run.
