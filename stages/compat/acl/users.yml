import: groups.yml

stages:
  - name: ACL WHOAMI
    cases:
      - name: a new connection is the default user
        steps:
          - ACL WHOAMI: default

  - name: ACL SETUSER
    cases:
      - name: a user can log in only while on
        steps:
          - ACL SETUSER alice >secret: +OK
          - AUTH alice secret: &refused -WRONGPASS invalid username-password pair or user is disabled.
          - ACL SETUSER alice ON: +OK
          - AUTH alice secret: +OK
            on: alice
          - ACL SETUSER alice off: +OK
          - AUTH alice secret: *refused
      - name: off leaves open connections logged in
        steps:
          - use: log in
            with: { rules: +ping }
          - ACL SETUSER alice off: +OK
          - PING: +PONG
            on: alice
      - name: a user has several passwords, given as text or as a hash
        steps:
          - ACL SETUSER alice on >one >two "#$(sha256('three'))": +OK
          - AUTH alice $password: +OK
            on: alice
            each: { password: [one, two, three] }
          - ACL SETUSER alice <three !$(sha256('one')): +OK
          - AUTH alice one: *refused
          - AUTH alice three: *refused
          - AUTH alice two: +OK
      - name: nopass, a password and resetpass each undo the one before
        steps:
          - ACL SETUSER alice on >old nopass: +OK
          - AUTH alice any: +OK
            on: alice
          - ACL SETUSER alice >new: +OK
          - AUTH alice old: *refused
          - ACL SETUSER alice resetpass: +OK
          - AUTH alice new: *refused
      - name: reset takes everything away
        steps:
          - ACL SETUSER alice on >secret ~* &* +@all (+get ~a): +OK
          - ACL SETUSER alice reset: +OK
          - ACL GETUSER alice:
              fields:
                flags: { contains: ["off"] }
                passwords: []
                commands: "-@all"
                keys: ""
                channels: ""
                selectors: []
      - name: a faulty rule is refused, and the rules beside it do not apply
        steps:
          - ACL SETUSER alice on $rule: { error: "ERR Error in ACL SETUSER modifier '$rule': $problem" }
            each:
              - [rule, problem]
              - [nosuch, Syntax error]
              - ["%X~a", Syntax error]
              - [+nosuch, Unknown command or category name in ACL]
              - [+@nosuch, Unknown command or category name in ACL]
              - [+config|nosuch, Unknown command or category name in ACL]
              - ["#abc", The password hash must be exactly 64 characters ...]
              - [<unset, The password you are trying to remove from the user does not exist]
              - [(on), Syntax error]
          - ACL GETUSER alice: null
      - name: a pattern after one that allows everything is refused
        steps:
          - ACL SETUSER alice allkeys ~a: { error: "ERR Error in ACL SETUSER modifier '~a': Adding a pattern after ..." }
          - ACL SETUSER alice &* &a: { error: "ERR Error in ACL SETUSER modifier '&a': Adding a pattern after ..." }
      - name: a selector must be closed
        steps:
          - ACL SETUSER alice (+get ~a: -ERR Unmatched parenthesis in acl selector starting at '(+get'.
      - name: a name cannot hold a space
        steps:
          - ACL SETUSER "a b": -ERR Usernames can't contain spaces or null characters
      - name: a password for the default user locks out new connections
        fresh: true
        steps:
          - ACL SETUSER default >secret: +OK
          - connect: client
          - PING: -NOAUTH Authentication required.
          - AUTH secret: +OK

  - name: ACL GETUSER
    cases:
      - name: an unknown user is null
        protocols: [2, 3]
        steps:
          - ACL GETUSER nobody: null
      - name: the default user may do everything
        protocols: [2, 3]
        steps:
          - ACL GETUSER default:
              fields:
                flags: { set: { contains: ["on", nopass] } }
                passwords: []
                commands: +@all
                keys: ~*
                channels: "&*"
                selectors: []
      - name: a new user is off, and may do nothing
        steps:
          - ACL SETUSER alice: +OK
          - ACL GETUSER alice:
              fields: { flags: { contains: ["off"] }, passwords: [], commands: "-@all", keys: "", channels: "" }
      - name: rules come back in their shortest form, and each password once, as a hash
        protocols: [2, 3]
        steps:
          - ACL SETUSER alice >secret >secret +GET %RW~a* %R~b &news (+set %W~c): +OK
          - ACL GETUSER alice:
              fields:
                passwords: [$(sha256('secret'))]
                commands: "-@all +get"
                keys: ~a* %R~b
                channels: "&news"
                selectors: [{ fields: { commands: "-@all +set", keys: "%W~c", channels: "" } }]

  - name: ACL DELUSER
    cases:
      - name: it counts the users that it removed
        steps:
          - ACL SETUSER alice: +OK
          - ACL SETUSER bob: +OK
          - ACL DELUSER alice nobody bob alice: 2
          - ACL GETUSER alice: null
      - name: the user's connections are closed
        steps:
          - use: log in
          - ACL DELUSER alice: 1
          - closed: alice
      - name: a user who removes itself gets the reply first
        steps:
          - use: log in
            with: { rules: +acl }
          - ACL DELUSER alice: 1
            on: alice
          - closed: alice
      - name: the default user cannot be removed
        fresh: true
        steps:
          - ACL DELUSER default: -ERR The 'default' user cannot be removed

  - name: ACL USERS
    cases:
      - name: every user is named, and letter case matters
        protocols: [2, 3]
        steps:
          - ACL SETUSER alice: +OK
          - ACL SETUSER Alice: +OK
          - ACL USERS: { contains: [Alice, alice, default] }

  - name: ACL LIST
    cases:
      - name: each user is a line of rules
        steps:
          - ACL SETUSER alice on >secret ~a* +get: +OK
          - ACL LIST:
              contains:
                - { matches: '^user alice on .*#$(sha256(''secret'')) ~a\* resetchannels .*-@all \+get$' }
                - { matches: '^user default on .*~\* &\* .*\+@all$' }

  - name: $command
    each: { command: [ACL SAVE, ACL LOAD] }
    cases:
      - name: it is an error without an ACL file
        fresh: true
        steps:
          - $command: -ERR This ...

  - name: ACL SAVE
    cases:
      - name: saved users outlast a restart
        steps:
          - write: users.acl
            content: ""
          - start: server
            args: [--aclfile, $dir/users.acl]
          - ACL SETUSER alice on >secret: +OK
          - ACL SAVE: +OK
          - restart: server
          - AUTH alice secret: +OK

  - name: ACL LOAD
    cases:
      - name: the file replaces all users, unless it has a mistake
        steps:
          - write: users.acl
            content: "user alice on >secret\n"
          - start: server
            args: [--aclfile, $dir/users.acl]
          - ACL SETUSER bob: +OK
          - ACL LOAD: +OK
          - ACL USERS: { unordered: [alice, default] }
          - write: users.acl
            content: "user carol on\nuser dave nosuch\n"
          - ACL LOAD: -ERR
          - ACL USERS: { unordered: [alice, default] }
