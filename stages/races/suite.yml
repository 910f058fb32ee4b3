slug: races
name: Races
settings: { server: reused, errors: code, summary: commands }
history: ../history.yml

extensions:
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
  - { slug: server, name: Server }

# A stage is a command. Throughout, a, b and c are keys, and p, q and r are members.
stages:
  - include: writers.yml
  - include: readers.yml
  - include: databases.yml
  - include: transactions.yml
  - include: bulk.yml
  - include: blocking.yml
  - include: scans.yml
  - include: pub-sub.yml

# Every command of Redis 8 that writes or reads keys has a stage, but for these.
left_out:
  - commands: [MIGRATE, RESTORE-ASKING, TRIMSLOTS]
    reason: They need a second server, or a cluster.
  - commands: [FUNCTION DELETE, FUNCTION FLUSH, FUNCTION RESTORE]
    reason: They change no keys. FUNCTION LOAD stands for them.
  - commands: [SPUBLISH, SUNSUBSCRIBE]
    reason: They name channels, and no keys. Messages are raced in the stages of the commands that subscribe.
  - commands: [OBJECT ENCODING, OBJECT FREQ, OBJECT IDLETIME, OBJECT REFCOUNT, MEMORY USAGE, ARINFO, PFDEBUG]
    reason: They show how a server stores values.
  - commands: [HTTL, HPTTL, XINFO CONSUMERS]
    reason: Their replies move with the clock.
  - commands: [XCFGSET, XIDMPRECORD]
    reason: They set up a stream's record of producers, which no read shows.
  - commands: [VADD, VCARD, VDIM, VEMB, VGETATTR, VINFO, VISMEMBER, VLINKS, VRANDMEMBER, VRANGE, VREM, VSETATTR, VSIM]
    reason: Vector sets are a module, and their searches are approximate.
