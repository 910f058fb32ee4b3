description_md: |
  `AUTH username password` logs in. Hash the password, and answer `+OK\r\n` if the result is one of the user's hashes.
  Otherwise answer with an error reply, which is `-`, a line of text and `\r\n`. Its first word must be `WRONGPASS`:

  ```text
  -WRONGPASS invalid username-password pair or user is disabled.\r\n
  ```

  No command is refused yet for want of a login.

import: groups.yml

cases:
  - name: AUTH accepts the user's passwords and no other
    vars: { wrong: word, second: word }
    steps:
      - use: add a password
      - AUTH default $wrong: { error: { starts: "WRONGPASS " } }
        lenient: The text after the error's code is free.
        hint:
          - { received: +OK, say: This password is wrong. Accept only one whose hash the user has. }
          - Refuse a wrong password with an error whose first word is WRONGPASS, not ERR.
      - AUTH default $password: +OK
        hint: Hash the password as SETUSER did, and look for the result among the user's hashes.
      - beyondHosted: true
        hint: A user can have several passwords, and any one of them will do.
        steps:
          - ACL SETUSER default >$second: +OK
          - AUTH default $either: +OK
            each: { either: [$password, $second] }

  - name: a near miss is refused
    level: strict
    steps:
      - use: add a password
      - AUTH default $guess: -WRONGPASS
        each: { guess: ['""', $stem, $(password)x, $(upper(password)), $(sha256(password))] }
        hint: Only the very same bytes are the password. Its hash is not.
      - AUTH nobody $password: -WRONGPASS
        hint: An unknown user gets the same error as a wrong password.
      - AUTH: -ERR wrong number of arguments

  - name: nopass accepts any password, and AUTH without a user means default
    level: strict
    vars: { anything: word }
    steps:
      - AUTH default $anything: +OK
        hint: While the user has the flag "nopass", every password is right.
      - use: add a password
      - send: auth $password
        expect: +OK
        hint: Many clients send only the password. The user is then "default".
