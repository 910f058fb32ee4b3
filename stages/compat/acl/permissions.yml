import: groups.yml

stages:
  - name: ACL SETUSER
    cases:
      - name: $rule
        each:
          - [rule, rules, allowed, denied]
          - [a command is allowed by name, ~* +get, GET a, SET a 1]
          - [a category allows its commands, ~* +@read, LLEN a, RPUSH a 1]
          - [a later rule takes a command from a category, ~* +@string -set, GET a, SET a 1]
          - [a later rule takes a category from all commands, ~* allcommands -@write, GET a, DEL a]
          - [nocommands undoes earlier rules, ~* +set nocommands +get, GET a, SET a 1]
          - [a subcommand is allowed by itself, +client|id, CLIENT ID, CLIENT GETNAME]
          - [a subcommand is taken from its command, +client -client|id, CLIENT GETNAME, CLIENT ID]
          - [a command can be limited to one first argument, +select|1, SELECT 1, SELECT 2]
          - [a key pattern is a glob, "+@all ~a?[0-9]*", GET ab1c, GET abc]
          - [a key pattern minds letter case, +@all ~a, GET a, GET A]
          - [every key of a command must be allowed, +@all ~a ~b, MGET a b, MGET a b c]
          - [values are not taken for keys, +@all ~a ~b, MSET a x b y, MSET a b x b]
          - [a destination must be allowed, +@all ~a ~b, SUNIONSTORE a b, SUNIONSTORE c b]
          - [keys after a count are checked, +@all ~a ~b, ZUNION 2 a b, ZUNION 2 a c]
          - [keys after a keyword are checked, +@all ~a, XREAD STREAMS a 0, XREAD STREAMS a b 0 0]
          - [SORT may not look up keys beyond the patterns, +@all ~a, SORT a, SORT a STORE b]
          - [resetkeys undoes earlier patterns, +@all ~a resetkeys ~b, GET b, GET a]
          - [commands without keys need no pattern, +@all, PING, GET a]
          - [read access does not allow a write, +@all %R~a, GET a, SET a 1]
          - [write access does not allow a read, +@all %W~a, SET a 1, GET a]
          - [a write that returns data needs both, +@all %W~a, SET a 1, SET a 1 GET]
          - [a pop needs both and a length neither, +@all %W~a, LLEN a, LPOP a]
          - [a source is read and a destination written, +@all %R~a %W~b, COPY a b, COPY b a]
          - [a channel pattern limits PUBLISH, +@all &news.*, PUBLISH news.a 1, PUBLISH sport 1]
          - [a channel pattern limits SPUBLISH, +@all &news.*, SPUBLISH news.a 1, SPUBLISH sport 1]
          - [a channel pattern limits SUBSCRIBE, +@all &news.*, SUBSCRIBE news.a, SUBSCRIBE news.a sport]
          - [PSUBSCRIBE must name an allowed pattern exactly, +@all &news.*, PSUBSCRIBE news.*, PSUBSCRIBE news.a*]
          - [resetchannels undoes allchannels, +@all allchannels resetchannels &a, PUBLISH a 1, PUBLISH b 1]
          - [a selector is a second set of rules, +get ~a (+set ~b), SET b 1, SET a 1]
          - [read access in a selector does not allow a write, (+@all %R~a), GET a, SET a 1]
          - [write access in a selector does not allow a read, (+@all %W~a), SET a 1, GET a]
          - [a selector has channels of its own, (+@all &news), PUBLISH news 1, PUBLISH sport 1]
          - [a selector takes a command from a category, (~* +@string -set), GET a, SET a 1]
          - [one set of rules must allow the whole command, +mget ~a (+mget ~b), MGET b, MGET a b]
          - [clearselectors leaves the main rules, +get ~a (+set ~b) clearselectors, GET a, SET b 1]
          - [the keys of a script are checked, +@all ~a, EVAL return 1 a, EVAL return 1 b]
        steps:
          - use: log in
            with: { rules: $rules }
          - $denied: -NOPERM
            on: alice
          - $allowed: { any: reply }
            lenient: Only that it is allowed is checked here.
            on: alice

      - name: a refusal says what was not allowed
        since: 7.2
        steps:
          - use: log in
            with: { rules: +get +publish }
          - steps:
              - CLIENT ID: -NOPERM User alice has no permissions to run the 'client|id' command
              - GET a: -NOPERM No permissions to access a key
              - PUBLISH news 1: -NOPERM No permissions to access a channel
            on: alice

      - name: a user without commands may still log in and leave
        steps:
          - use: log in
          - steps:
              - PING: -NOPERM
              - HELLO 2: { any: array }
              - QUIT: +OK
            on: alice

      - name: new rules hold for open connections at once
        steps:
          - use: log in
            with: { rules: +ping }
          - ACL SETUSER alice -ping +echo: +OK
          - PING: -NOPERM
            on: alice
          - ECHO a: a
            on: alice

      - name: a refused command aborts its transaction
        steps:
          - use: log in
            with: { rules: +@all ~a }
          - steps:
              - MULTI: +OK
              - SET a 1: +QUEUED
              - SET b 1: -NOPERM
              - EXEC: -EXECABORT Transaction discarded because of previous errors.
            on: alice
          - GET a: null

      - name: queued commands are checked again at EXEC
        steps:
          - use: log in
            with: { rules: +@all ~a }
          - pipeline: [MULTI: +OK, SET a 1: +QUEUED]
            on: alice
          - ACL SETUSER alice -set: +OK
          - EXEC: [-NOPERM ACLs rules changed between the moment the transaction was accumulated ...]
            on: alice
          - GET a: null

      - name: a script runs with its caller's permissions
        steps:
          - use: log in
            with: { rules: +eval +get ~a }
          - steps:
              - EVAL "return {redis.acl_check_cmd('GET', 'a'), redis.acl_check_cmd('GET', 'b')}" 0: [1, null]
              - EVAL "return redis.call('GET', 'b')" 0: -ERR
              - EVAL "return redis.call('SET', 'a', 1)" 1 a: -ERR
            on: alice
          - GET a: null

      - name: a subscriber who loses its channel is disconnected
        steps:
          - use: log in
            with: { rules: +@all &news }
          - SUBSCRIBE news: [subscribe, news, 1]
            on: alice
          - ACL SETUSER alice resetchannels: +OK
          - closed: alice

  - name: ACL DRYRUN
    cases:
      - name: an allowed command is OK, and does not run
        steps:
          - ACL DRYRUN default SET a 1: +OK
          - GET a: null
      - name: a refusal is a bulk string that names the command, key or channel
        steps:
          - ACL SETUSER alice +get +publish ~a: +OK
          - ACL DRYRUN alice GET a: +OK
          - ACL DRYRUN alice SET a 1: { bulk: { contains: ["'set' command"] } }
          - ACL DRYRUN alice GET b: { bulk: { contains: ["'b' key"] } }
          - ACL DRYRUN alice PUBLISH news 1: { bulk: { contains: ["'news' channel"] } }
      - name: the user and the command must exist, and the arguments fit
        steps:
          - ACL DRYRUN nobody PING: -ERR User 'nobody' not found
          - ACL DRYRUN default nosuch: -ERR Command 'nosuch' not found
          - ACL DRYRUN default GET: -ERR wrong number of arguments for 'get' command
