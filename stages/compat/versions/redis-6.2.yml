# Replies that Redis 7.0 gave another shape.
import: ../streams/groups.yml

stages:
  - name: ACL GETUSER
    until: 7.0
    cases:
      - name: patterns come as lists
        protocols: [2, 3]
        steps:
          - ACL SETUSER alice >secret ~a* resetchannels &news +GET: +OK
          - ACL GETUSER alice:
              fields:
                flags: { set: { contains: ["off"] } }
                passwords: [$(sha256('secret'))]
                commands: "-@all +get"
                keys: [a*]
                channels: [news]

  - name: ACL LIST
    until: 7.0
    cases:
      - name: a new user's line has every channel
        steps:
          - ACL SETUSER alice on nopass ~a* +get: +OK
          - ACL LIST: { contains: [{ matches: '^user alice on nopass .*~a\* &\* -@all \+get$' }] }

  - name: COMMAND INFO
    until: 7.0
    cases:
      - name: an entry ends with its categories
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

  - name: OBJECT ENCODING
    until: 7.0
    internals: true
    cases:
      - name: after $create the encoding is ziplist
        each: { create: [HSET key a 1, ZADD key 1 a] }
        steps:
          - $create: 1
          - OBJECT ENCODING key: ziplist

  - name: XAUTOCLAIM
    until: 7.0
    cases:
      - name: $arguments answers just a cursor and what it claimed
        protocols: [2, 3]
        each:
          - [arguments, reply, owners]
          - [0 0, [0-0, [&a [1-0, [f, a]], &b [2-0, [f, b]]]], [[bob, "2"]]]
          - [0 0 COUNT 1, [2-0, [*a]], &both [[alice, "1"], [bob, "1"]]]
          - [0 (1-0, [0-0, [*b]], *both]
          - [-1 - JUSTID, [0-0, [1-0, 2-0]], [[bob, "2"]]]
          - [600000 0, [0-0, []], [[alice, "2"]]]
        steps:
          - use: a new group
          - XREADGROUP GROUP g alice COUNT 2 STREAMS s >: { any: map }
          - XAUTOCLAIM s g bob $arguments: $reply
          - XPENDING s g: [2, 1-0, 2-0, $owners]

  - name: XINFO STREAM
    until: 7.0
    cases:
      - name: it gives the length, the groups and both ends
        protocols: [2, 3]
        steps:
          - use: a new group
          - XINFO STREAM s:
              fields: { length: 3, last-generated-id: 3-0, groups: 1, first-entry: *a, last-entry: &c [3-0, [f, c]] }
          - XTRIM s MAXLEN 0: 3
          - XINFO STREAM s: { fields: { length: 0, last-generated-id: 3-0, first-entry: null, last-entry: null } }
      - name: FULL lists groups without their lag
        steps:
          - use: two pending
          - XINFO STREAM s FULL:
              fields:
                entries: [*a, *b, *c]
                groups:
                  - fields:
                      name: g
                      last-delivered-id: 2-0
                      pel-count: 2
                      consumers: [{ fields: { name: alice, pel-count: 2 } }]

  - name: XINFO GROUPS
    until: 7.0
    cases:
      - name: a group has four fields
        protocols: [2, 3]
        steps:
          - use: a new group
          - XREADGROUP GROUP g alice COUNT 2 STREAMS s >: { any: map }
          - XINFO GROUPS s: [{ map: { name: g, consumers: 1, pending: 2, last-delivered-id: 2-0 } }]
