slug: compat
name: Redis compatibility
settings: { server: reused, errors: code, summary: commands }

extensions:
  - { slug: protocol, name: Protocol }
  - { slug: connection, name: Connection }
  - { slug: keys, name: Keys }
  - { slug: strings, name: Strings }
  - { slug: bitmaps, name: Bitmaps }
  - { slug: hashes, name: Hashes }
  - { slug: lists, name: Lists }
  - { slug: sets, name: Sets }
  - { slug: sorted-sets, name: Sorted sets }
  - { slug: arrays, name: Arrays }
  - { slug: hyperloglog, name: HyperLogLog }
  - { slug: geo, name: Geo }
  - { slug: streams, name: Streams }
  - { slug: pub-sub, name: Pub/sub }
  - { slug: transactions, name: Transactions }
  - { slug: scripting, name: Scripts and functions }
  - { slug: acl, name: ACL }
  - { slug: tracking, name: Client tracking }
  - { slug: server, name: Server }

# A stage is a command. The cases that all commands share come last, from one table.
stages:
  - include: protocol
  - include: connection
  - include: keys
  - include: strings
  - include: bitmaps
  - include: hashes
  - include: lists
  - include: sets
  - include: sorted-sets
  - include: arrays
  - include: hyperloglog
  - include: geo
  - include: streams
  - include: pub-sub
  - include: transactions
  - include: scripting
  - include: acl
  - include: tracking
  - include: server
  - include: key-effects.yml
  - include: integer-arguments.yml
  - include: wide-counts.yml
  - include: odd-patterns.yml
  - include: behind-a-wait.yml
  - include: signatures.yml

# Every command of Redis 7.0 and Redis 8 has cases, but for these.
left_out:
  - commands: [DEBUG, PFDEBUG, PFSELFTEST]
    reason: They show Redis's internals, and are meant for its own tests.
  - commands: [MODULE LOAD, MODULE LOADEX, MODULE UNLOAD]
    reason: They need a library built for Redis, and are turned off by default.
  - commands:
      [VADD, VCARD, VDIM, VEMB, VGETATTR, VINFO, VISMEMBER, VLINKS, VRANDMEMBER, VRANGE, VREM, VSETATTR, VSIM]
    reason: Vector sets are a module, and their searches are approximate.
