# A case for each copy, so that a report shows which of them a server lacks.
stages:
  - name: Copies
    primary_extension_slug: replay
    cases:
      - name: $title holds the master's keys
        each:
          - [copy, title]
          - [replica, a replica]
          - [late-replica, a replica that syncs later]
          - [dump, a copy by DUMP and RESTORE]
          - [log, a restart from the log]
          - [rewritten-log, a restart from a rewritten log]
          - [command-log, a restart from a log rewritten as commands]
          - [snapshot, a restart from a snapshot]
        copies: [$copy]
        steps:
          - SET string a PXAT 4102444800000: +OK
          - RPUSH list a b: 2
          - SADD set a b: 2
          - HSET hash a 1: 1
          - ZADD zset 1.5 a: 1
