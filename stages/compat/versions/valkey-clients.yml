# What Valkey adds for connections and their users.
import: ../acl/groups.yml

groups:
  # Only alice has a name, a library, a capability, a subscription, a user and a database of her own.
  meet alice:
    - ACL SETUSER alice on nopass ~* &* +@all: +OK
    - CLIENT ID: { any: integer }
      save: me
    - on: alice
      steps:
        - CLIENT ID: { any: integer }
          save: id
        - pipeline:
            - AUTH alice any: +OK
            - CLIENT SETNAME alice: +OK
            - CLIENT SETINFO LIB-NAME pear: +OK
            - CLIENT SETINFO LIB-VER 1.2: +OK
            - CLIENT CAPA redirect: +OK
            - SELECT 3: +OK
            - SUBSCRIBE news: [subscribe, news, 1]

  a master and its replica:
    - start: master
    - start: replica
      args: [--replicaof, 127.0.0.1, $master.port]

tables:
  # Each filter is true of alice, and not of the connection that sends it.
  - &filters
    - [filter, version]
    - [USER alice, valkey-8.1]
    - [SKIPME yes, valkey-8.1]
    - [NAME alice, valkey-9.0]
    - [FLAGS P, valkey-9.0]
    - [LIB-NAME pear, valkey-9.0]
    - [lib-ver 1.2, valkey-9.0]
    - [DB 3, valkey-9.0]
    - [CAPA r, valkey-9.0]
    - [NOT-ID $me, valkey-9.0]
    - [NOT-TYPE normal, valkey-9.0]
    - [NOT-USER default, valkey-9.0]
    - [NOT-DB 0, valkey-9.0]
  # And these are not true of her.
  - &misses
    - [filter, version]
    - [USER default, valkey-8.1]
    - [MAXAGE 1000, valkey-8.1]
    - [ADDR 127.0.0.1:1, valkey-8.1]
    - [LADDR 127.0.0.1:1, valkey-8.1]
    - [NAME alic, valkey-9.0]
    - [IDLE 1000, valkey-9.0]
    - [FLAGS Px, valkey-9.0]
    - [IP 0.0.0.0, valkey-9.0]
    - [NOT-NAME alice, valkey-9.0]
    - [NOT-FLAGS P, valkey-9.0]
    - [NOT-LIB-NAME pear, valkey-9.0]
    - [NOT-LIB-VER 1.2, valkey-9.0]
    - [NOT-CAPA r, valkey-9.0]

stages:
  - name: CLIENT LIST
    cases:
      - name: $filter picks one of two clients
        since: $version
        each: *filters
        steps:
          - use: meet alice
          - CLIENT LIST ID $me $id $filter: { matches: '^id=$id [^\n]*\n$' }
      - name: $filter leaves a client out
        since: $version
        each: *misses
        steps:
          - use: meet alice
          - CLIENT LIST ID $id $filter: ""
      - name: the filter $filter is refused
        since: valkey-9.0
        each:
          - [filter, refusal]
          - [NAME, -ERR syntax error]
          - [FLAGS q, -ERR Unknown flags found in the provided filter...]
          - [CAPA z, -ERR Unknown capa found in the provided filter...]
          - [IDLE -1, -ERR idle should be greater than 0]
          - [DB -1, -ERR DB number should be between 0 and ...]
          - [USER nobody, -ERR No such user 'nobody']
          - [NOT-TYPE odd, -ERR Unknown client type 'odd']
        steps:
          - CLIENT LIST $filter: $refusal

  - name: CLIENT KILL
    cases:
      - name: $filter ends one of two clients
        since: $version
        each: *filters
        steps:
          - use: meet alice
          - CLIENT KILL ID $me $id SKIPME no $filter: 1
          - closed: alice
          - PING: +PONG
      - name: $filter spares a client
        since: $version
        each: *misses
        steps:
          - use: meet alice
          - CLIENT KILL ID $id $filter: 0
          - { PING: [pong, ""], on: alice }
      - name: primary is another name for the type master
        since: valkey-8.0
        steps:
          - CLIENT KILL TYPE primary: 0

  - name: CLIENT CAPA
    primary_extension_slug: connection
    cases:
      - name: an unknown capability is ignored, and a master redirects nothing
        steps:
          - CLIENT CAPA nosuch REDIRECT: +OK
          - SET key 1: +OK
      - name: after redirect, a replica sends reads and writes to its master
        steps:
          - use: a master and its replica
          - on: replica
            steps:
              - SET key 1: -READONLY
              - CLIENT CAPA redirect: +OK
              - $line: -REDIRECT 127.0.0.1:$master.port
                each: { line: [SET key 1, GET key] }
              - PING: +PONG
              - READONLY: +OK
              - GET key: null
                eventually: 5s
              - SET key 1: -REDIRECT 127.0.0.1:$master.port

  - name: CLIENT IMPORT-SOURCE
    primary_extension_slug: connection
    cases:
      - name: outside import mode it can only be turned off
        steps:
          - CLIENT IMPORT-SOURCE ON: -ERR Server is not in import mode
          - CLIENT IMPORT-SOURCE OFF: +OK
      - name: in import mode only the source sees an expired key
        fresh: true
        steps:
          - CONFIG SET import-mode yes: +OK
          - CLIENT IMPORT-SOURCE maybe: -ERR syntax error
          - CLIENT IMPORT-SOURCE ON: +OK
          - SET key 1 PX 1: +OK
          - wait: 3ms
          - { GET key: null, on: other }
          - GET key: "1"
          - CLIENT IMPORT-SOURCE OFF: +OK
          - GET key: null

  - name: HELLO
    since: valkey-8.1
    cases:
      - name: it names the availability zone, once there is one
        steps:
          - CONFIG SET availability-zone east: +OK
          - HELLO: { fields: { availability_zone: east } }
          - INFO server: { info: { availability_zone: east } }

  - name: ACL SETUSER
    cases:
      - name: db= keeps a user to some databases
        steps:
          - use: log in
            with: { rules: "+@all ~* db=1,2" }
          - on: alice
            steps:
              - GET key: -NOPERM
              - SELECT 3: -NOPERM
              - SELECT 2: +OK
              - SET key 1: +OK
              - $line: -NOPERM
                each: { line: [MOVE key 3, COPY key other DB 0, SWAPDB 2 3, FLUSHALL] }
              - MOVE key 1: 1
      - name: after db=1 $rule the databases read back
        each: [[rule, databases], [+get, db=1], [alldbs, alldbs], [resetdbs, ""]]
        steps:
          - ACL SETUSER alice db=1 $rule: +OK
          - ACL GETUSER alice: { fields: { databases: $databases } }
      - name: the rule $rule names no database
        each: { rule: [db=, db=x, db=-1] }
        steps:
          - ACL SETUSER alice $rule: -ERR Error in ACL SETUSER modifier '$rule'...
