stages:
  - name: COMMAND
    cases:
      - name: every command has an entry of ten items
        steps:
          - COMMAND: { allOf: [{ every: { length: 10 } }, { contains: [{ begins: [get, 2] }, { begins: [set, -3] }] }] }

  - name: COMMAND COUNT
    cases:
      - name: it is the number of entries of COMMAND
        steps:
          - COMMAND COUNT: { any: integer }
            save: count
          - COMMAND: { length: { integer: $count } }

  - name: COMMAND INFO
    cases:
      - name: an entry has flags, key positions, categories, tips, key specifications and subcommands
        protocols: [2, 3]
        steps:
          - COMMAND INFO GET:
              - - get
                - 2
                - set: [{ simple: readonly }, { simple: fast }]
                - 1
                - 1
                - 1
                - set: [{ simple: "@read" }, { simple: "@string" }, { simple: "@fast" }]
                - set: []
                - set:
                    - map:
                        flags: { set: [+RO, { simple: access }] }
                        begin_search: { map: { type: index, spec: { map: { index: 1 } } } }
                        find_keys: { map: { type: range, spec: { map: { lastkey: 0, keystep: 1, limit: 0 } } } }
                - set: []
      - name: $command has its arity, key positions and the flag $flag
        each:
          - [command, arity, flag, first, last, step]
          - [ping, -1, fast, 0, 0, 0]
          - [set, -3, denyoom, 1, 1, 1]
          - [mget, -2, readonly, 1, -1, 1]
          - [mset, -3, write, 1, -1, 2]
          - [rename, 3, write, 1, 2, 1]
          - [blpop, -3, blocking, 1, -2, 1]
          - [eval, -3, movablekeys, 0, 0, 0]
          - [zunionstore, -4, movablekeys, 1, 1, 1]
          - [publish, 3, pubsub, 0, 0, 0]
          - [object|encoding, 3, readonly, 2, 2, 1]
        steps:
          - COMMAND INFO $command:
              - begins: [$command, $arity, { contains: [{ simple: $flag }] }, $first, $last, $step]
      - name: an unknown name is null in its place
        protocols: [2, 3]
        steps:
          - COMMAND INFO nosuch get get|nosuch: [null, { begins: [get] }, null]

  - name: COMMAND DOCS
    cases:
      - name: a command has a summary, a version, a group and its arguments
        protocols: [2, 3]
        steps:
          - COMMAND DOCS GET:
              map:
                get:
                  fields:
                    summary: { any: bulk }
                    since: 1.0.0
                    group: string
                    arguments: [{ fields: { name: key, type: key, key_spec_index: 0 } }]
      - name: subcommands stand under their command
        steps:
          - COMMAND DOCS object: { map: { object: { fields: { subcommands: { fields: { object|encoding: { any: map } } } } } } }
      - name: an unknown name is left out
        protocols: [2, 3]
        steps:
          - COMMAND DOCS nosuch: { map: {} }

  - name: COMMAND LIST
    cases:
      - name: it names commands and subcommands
        steps:
          - COMMAND LIST: { contains: [get, config, config|get] }
      - name: FILTERBY $filter narrows it
        each:
          - [filter, names]
          - [PATTERN ?POP, { unordered: [lpop, rpop, spop] }]
          - [PATTERN nosuch*, []]
          - [ACLCAT transaction, { unordered: [multi, exec, discard, watch, unwatch] }]
          - [ACLCAT nosuch, []]
          - [MODULE nosuch, []]
        steps:
          - COMMAND LIST FILTERBY $filter: $names
      - name: a malformed filter is refused
        steps:
          - COMMAND LIST $filter: -ERR syntax error
            each: { filter: [FILTERBY, FILTERBY PATTERN, FILTERBY NOSUCH a, PATTERN a] }

  - name: COMMAND GETKEYS
    cases:
      - name: it finds the keys of $line
        each:
          - [line, keys]
          - [GET a, [a]]
          - [MSET a 1 b 2, [a, b]]
          - [BLPOP a b 0, [a, b]]
          - [EVAL script 2 a b c, [a, b]]
          - [EVAL script 0 a, []]
          - [ZUNIONSTORE a 2 b c WEIGHTS 1 2, [a, b, c]]
          - [LMPOP 2 a b LEFT, [a, b]]
          - [XREAD COUNT 1 STREAMS a b 0 0, [a, b]]
          - [SORT a LIMIT 0 1 STORE b, [a, b]]
          - [GEORADIUS a 0 0 1 km STORE b, [a, b]]
          - [OBJECT ENCODING a, [a]]
        steps:
          - COMMAND GETKEYS $line: $keys

  - name: COMMAND GETKEYSANDFLAGS
    cases:
      - name: each key comes with how it is used
        protocols: [2, 3]
        steps:
          - COMMAND GETKEYSANDFLAGS LMOVE a b LEFT LEFT:
              - [a, { set: [+RW, { simple: access }, { simple: delete }] }]
              - [b, { set: [+RW, { simple: insert }] }]
      - name: the flags follow the options
        steps:
          - COMMAND GETKEYSANDFLAGS SET a 1: [[a, { set: [+OW, { simple: update }] }]]
          - COMMAND GETKEYSANDFLAGS SET a 1 GET: [[a, { set: [+RW, { simple: access }, { simple: update }] }]]

  - name: COMMAND $subcommand
    each: { subcommand: [GETKEYS, GETKEYSANDFLAGS] }
    cases:
      - name: the command must exist, take keys and have its arguments
        steps:
          - COMMAND $subcommand NOSUCH a: -ERR Invalid command specified
          - COMMAND $subcommand ECHO a: -ERR The command has no key arguments
          - COMMAND $subcommand GET a b: -ERR Invalid number of arguments specified for command
