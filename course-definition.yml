# The course's stages, in order. Each one's lesson and cases are in stages/EXTENSION/SLUG.yml.
# An alias is the stage's short code in the hosted course.
slug: course
name: Build a Redis server
settings: { course: true, port: default }

# For a step without a hint of its own, which mostly sets a case up with what an earlier stage has taught.
commandHints:
  PING: PING must still be answered with +PONG\r\n, on any connection.
  ECHO: ECHO must still return its argument, on any connection.
  SET: SET must still store any value and answer +OK\r\n, on any connection, as in the stage set_get.
  GET: GET returns what the key holds now, or null. See what the commands before it should have left there.
  CONFIG: CONFIG GET must still report each setting, as in the stage aof-flags.
  INCR: INCR adds 1, and counts a missing key as 0, as in the stages incr and incr-missing.
  MULTI: MULTI answers +OK\r\n whenever its own connection has no transaction open. EXEC and DISCARD close one.
  DISCARD: DISCARD is not queued. It closes its connection's transaction at once, and answers +OK\r\n.
  WATCH: Outside a transaction, WATCH answers with one +OK\r\n, for any keys.
  UNWATCH: UNWATCH takes no arguments, and always answers +OK\r\n.
  XADD: >-
    This id is valid, so XADD must add the entry and return the id. Compare ids as two numbers. With a greater time
    any sequence will do, and each stream has a last id of its own.
  RPUSH: RPUSH appends all its values and answers with the list's length, before any goes to a waiting client.
  LPUSH: LPUSH adds all its values and answers with the list's length, before any goes to a waiting client.
  SUBSCRIBE: SUBSCRIBE answers with "subscribe", the channel, and the number of channels of this connection alone.
  PUBLISH: PUBLISH answers with the number of connections that are subscribed to this channel.
  ZADD: ZADD answers 1 for a new member and 0 for a known one. Scores can have a fraction, and members can share one.
  GEOADD: This place is valid, so GEOADD must add it and answer 1. The longitude comes first, and both can be negative.

extensions:
  - { slug: persistence-rdb, name: RDB snapshots }
  - { slug: persistence-aof, name: Append-only file }
  - { slug: replication, name: Replication }
  - { slug: streams, name: Streams }
  - { slug: transactions, name: Transactions }
  - { slug: optimistic-locking, name: Optimistic locking }
  - { slug: lists, name: Lists }
  - { slug: pub-sub, name: Pub/sub }
  - { slug: sorted-sets, name: Sorted sets }
  - { slug: geospatial, name: Geospatial }
  - { slug: authentication, name: Authentication }

stages:
  - { slug: init, aliases: [jm1], name: Listen on a port, difficulty: very_easy }
  - { slug: ping-pong, aliases: [rg2], name: Answer a PING, difficulty: easy }
  - { slug: ping-pong-multiple, aliases: [wy1], name: Answer PING after PING, difficulty: easy }
  - { slug: concurrent-clients, aliases: [zu2], name: Serve several clients, difficulty: medium }
  - { slug: echo, aliases: [qq0], name: "Parse a command: ECHO", difficulty: medium }
  - { slug: set_get, aliases: [la7], name: Store and read a string, difficulty: medium }
  - { slug: expiry, aliases: [yz1], name: Let a key expire, difficulty: medium }

  - { slug: rdb-config, aliases: [zg5], name: Say where the snapshot is, primary_extension_slug: persistence-rdb, difficulty: easy }
  - { slug: rdb-read-key, aliases: [jz6], name: Find a key in a snapshot, primary_extension_slug: persistence-rdb, difficulty: medium }
  - { slug: rdb-read-string-value, aliases: [gc6], name: Load a value, primary_extension_slug: persistence-rdb, difficulty: medium }
  - { slug: rdb-read-multiple-keys, aliases: [jw4], name: Find several keys, primary_extension_slug: persistence-rdb, difficulty: medium }
  - { slug: rdb-read-multiple-string-values, aliases: [dq3], name: Load several values, primary_extension_slug: persistence-rdb, difficulty: medium }
  - { slug: rdb-read-value-with-expiry, aliases: [sm4], name: Load expiry times, primary_extension_slug: persistence-rdb, difficulty: medium }

  - { slug: aof-defaults, aliases: [uj3], name: Report the default settings, primary_extension_slug: persistence-aof, difficulty: easy }
  - { slug: aof-flags, aliases: [vd9], name: Take settings from flags, primary_extension_slug: persistence-aof, difficulty: easy }
  - { slug: aof-directory, aliases: [fm0], name: Make the log's directory, primary_extension_slug: persistence-aof, difficulty: easy }
  - { slug: aof-file, aliases: [dw4], name: Start an empty log, primary_extension_slug: persistence-aof, difficulty: easy }
  - { slug: aof-manifest, aliases: [pb9], name: Name the log in a manifest, primary_extension_slug: persistence-aof, difficulty: easy }
  - { slug: aof-write, aliases: [dc8], name: Log a write, primary_extension_slug: persistence-aof, difficulty: hard }
  - { slug: aof-write-multiple, aliases: [fi1], name: Log writes in order, primary_extension_slug: persistence-aof, difficulty: medium }
  - { slug: aof-skip-reads, aliases: [ep6], name: Keep reads out of the log, primary_extension_slug: persistence-aof, difficulty: easy }
  - { slug: aof-replay, aliases: [xz2], name: Replay a write, primary_extension_slug: persistence-aof, difficulty: hard }
  - { slug: aof-replay-multiple, aliases: [kn2], name: Replay a whole log, primary_extension_slug: persistence-aof, difficulty: medium }

  - { slug: repl-custom-port, aliases: [bw1], name: Listen on another port, primary_extension_slug: replication, difficulty: easy }
  - { slug: repl-info, aliases: [ye5], name: Report the master role, primary_extension_slug: replication, difficulty: easy }
  - { slug: repl-info-replica, aliases: [hc6], name: Report the replica role, primary_extension_slug: replication, difficulty: medium }
  - { slug: repl-id, aliases: [xc1], name: Report the replication ID, primary_extension_slug: replication, difficulty: easy }
  - { slug: repl-replica-ping, aliases: [gl7], name: Greet the master, primary_extension_slug: replication, difficulty: easy }
  - { slug: repl-replica-replconf, aliases: [eh4], name: Introduce the replica, primary_extension_slug: replication, difficulty: easy }
  - { slug: repl-replica-psync, aliases: [ju6], name: Ask for a full sync, primary_extension_slug: replication, difficulty: medium }
  - { slug: repl-master-replconf, aliases: [fj0], name: Welcome a replica, primary_extension_slug: replication, difficulty: easy }
  - { slug: repl-master-psync, aliases: [vm3], name: Offer a full sync, primary_extension_slug: replication, difficulty: easy }
  - { slug: repl-master-psync-rdb, aliases: [cf8], name: Send an empty snapshot, primary_extension_slug: replication, difficulty: easy }
  - { slug: repl-master-cmd-prop, aliases: [zn8], name: Forward writes to a replica, primary_extension_slug: replication, difficulty: medium }
  - { slug: repl-multiple-replicas, aliases: [hd5], name: Forward writes to several replicas, primary_extension_slug: replication, difficulty: hard }
  - { slug: repl-cmd-processing, aliases: [yg4], name: Apply the master's writes, primary_extension_slug: replication, difficulty: hard }
  - { slug: repl-replica-getack, aliases: [xv6], name: Acknowledge an empty stream, primary_extension_slug: replication, difficulty: easy }
  - { slug: repl-replica-getack-nonzero, aliases: [yd3], name: Count the stream's bytes, primary_extension_slug: replication, difficulty: medium }
  - { slug: repl-wait-zero-replicas, aliases: [my8], name: WAIT without replicas, primary_extension_slug: replication, difficulty: medium }
  - { slug: repl-wait-zero-offset, aliases: [tu8], name: WAIT before any write, primary_extension_slug: replication, difficulty: medium }
  - { slug: repl-wait, aliases: [na2], name: WAIT for acknowledgements, primary_extension_slug: replication, difficulty: hard }

  - { slug: streams-type, aliases: [cc3], name: Tell a key's type, primary_extension_slug: streams, difficulty: easy }
  - { slug: streams-xadd, aliases: [cf6], name: Start a stream, primary_extension_slug: streams, difficulty: medium }
  - { slug: streams-xadd-validate-id, aliases: [hq8], name: Refuse IDs that do not grow, primary_extension_slug: streams, difficulty: easy }
  - { slug: streams-xadd-partial-autoid, aliases: [yh3], name: Fill in the sequence number, primary_extension_slug: streams, difficulty: medium }
  - { slug: streams-xadd-full-autoid, aliases: [xu6], name: Take the ID from the clock, primary_extension_slug: streams, difficulty: medium }
  - { slug: streams-xrange, aliases: [zx1], name: Read a range of entries, primary_extension_slug: streams, difficulty: medium }
  - { slug: streams-xrange-min-id, aliases: [yp1], name: Read from the first entry, primary_extension_slug: streams, difficulty: easy }
  - { slug: streams-xrange-max-id, aliases: [fs1], name: Read to the last entry, primary_extension_slug: streams, difficulty: easy }
  - { slug: streams-xread, aliases: [um0], name: Read what is new in a stream, primary_extension_slug: streams, difficulty: medium }
  - { slug: streams-xread-multiple, aliases: [ru9], name: Read several streams, primary_extension_slug: streams, difficulty: medium }
  - { slug: streams-xread-block, aliases: [bs1], name: Wait for an entry, primary_extension_slug: streams, difficulty: hard }
  - { slug: streams-xread-block-no-timeout, aliases: [hw1], name: Wait without a deadline, primary_extension_slug: streams, difficulty: medium }
  - { slug: streams-xread-block-max-id, aliases: [xu1], name: Wait for new entries only, primary_extension_slug: streams, difficulty: easy }

  - { slug: incr, aliases: [si4], name: Add one to a number, primary_extension_slug: transactions, difficulty: easy }
  - { slug: incr-missing, aliases: [lz8], name: Count from nothing, primary_extension_slug: transactions, difficulty: easy }
  - { slug: incr-not-a-number, aliases: [mk1], name: Refuse to count text, primary_extension_slug: transactions, difficulty: easy }
  - { slug: multi, aliases: [pn0], name: Open a transaction, primary_extension_slug: transactions, difficulty: easy }
  - { slug: exec-without-multi, aliases: [lo4], name: Refuse EXEC without MULTI, primary_extension_slug: transactions, difficulty: easy }
  - { slug: exec-empty, aliases: [we1], name: Run an empty transaction, primary_extension_slug: transactions, difficulty: hard }
  - { slug: multi-queue, aliases: [rs9], name: Queue commands, primary_extension_slug: transactions, difficulty: medium }
  - { slug: exec, aliases: [fy6], name: Run the queue, primary_extension_slug: transactions, difficulty: hard }
  - { slug: discard, aliases: [rl9], name: Drop the queue, primary_extension_slug: transactions, difficulty: easy }
  - { slug: exec-errors, aliases: [sg9], name: Carry on after an error, primary_extension_slug: transactions, difficulty: medium }
  - { slug: multi-concurrent, aliases: [jf8], name: Keep a queue for each client, primary_extension_slug: transactions, difficulty: medium }

  - { slug: watch, aliases: [jb7], name: Accept WATCH, primary_extension_slug: optimistic-locking, difficulty: easy }
  - { slug: watch-inside-multi, aliases: [jq9], name: Refuse WATCH in a transaction, primary_extension_slug: optimistic-locking, difficulty: easy }
  - { slug: watch-conflict, aliases: [mh8], name: Abort when a watched key changes, primary_extension_slug: optimistic-locking, difficulty: medium }
  - { slug: watch-multiple, aliases: [fp0], name: Watch several keys, primary_extension_slug: optimistic-locking, difficulty: medium }
  - { slug: watch-missing, aliases: [uo9], name: Watch a missing key, primary_extension_slug: optimistic-locking, difficulty: easy }
  - { slug: unwatch, aliases: [bn1], name: Stop watching, primary_extension_slug: optimistic-locking, difficulty: easy }
  - { slug: watch-after-exec, aliases: [fn4], name: Forget watches after EXEC, primary_extension_slug: optimistic-locking, difficulty: easy }
  - { slug: watch-after-discard, aliases: [hq1], name: Forget watches after DISCARD, primary_extension_slug: optimistic-locking, difficulty: easy }

  - { slug: rpush, aliases: [mh6], name: Start a list, primary_extension_slug: lists, difficulty: easy }
  - { slug: rpush-append, aliases: [tn7], name: Append to a list, primary_extension_slug: lists, difficulty: easy }
  - { slug: rpush-multiple, aliases: [lx4], name: Append several values, primary_extension_slug: lists, difficulty: easy }
  - { slug: lrange, aliases: [sf6], name: Read a slice, primary_extension_slug: lists, difficulty: easy }
  - { slug: lrange-negative, aliases: [ri1], name: Count from the tail, primary_extension_slug: lists, difficulty: easy }
  - { slug: lpush, aliases: [gu5], name: Insert at the head, primary_extension_slug: lists, difficulty: easy }
  - { slug: llen, aliases: [fv6], name: Measure a list, primary_extension_slug: lists, difficulty: easy }
  - { slug: lpop, aliases: [ef1], name: Take the first value, primary_extension_slug: lists, difficulty: easy }
  - { slug: lpop-count, aliases: [jp1], name: Take several values, primary_extension_slug: lists, difficulty: easy }
  - { slug: blpop, aliases: [ec3], name: Wait for a value, primary_extension_slug: lists, difficulty: medium }
  - { slug: blpop-timeout, aliases: [xj7], name: Wait with a deadline, primary_extension_slug: lists, difficulty: medium }

  - { slug: subscribe, aliases: [mx3], name: Subscribe to a channel, primary_extension_slug: pub-sub, difficulty: easy }
  - { slug: subscribe-multiple, aliases: [zc8], name: Count a client's channels, primary_extension_slug: pub-sub, difficulty: easy }
  - { slug: subscribed-mode, aliases: [aw8], name: Refuse commands while subscribed, primary_extension_slug: pub-sub, difficulty: medium }
  - { slug: subscribed-ping, aliases: [lf1], name: Answer PING while subscribed, primary_extension_slug: pub-sub, difficulty: easy }
  - { slug: publish, aliases: [hf2], name: Count a channel's subscribers, primary_extension_slug: pub-sub, difficulty: easy }
  - { slug: publish-deliver, aliases: [dn4], name: Deliver messages, primary_extension_slug: pub-sub, difficulty: hard }
  - { slug: unsubscribe, aliases: [ze9], name: Leave a channel, primary_extension_slug: pub-sub, difficulty: medium }

  - { slug: zadd, aliases: [ct1], name: Start a sorted set, primary_extension_slug: sorted-sets, difficulty: easy }
  - { slug: zadd-update, aliases: [hf1], name: Add and update members, primary_extension_slug: sorted-sets, difficulty: medium }
  - { slug: zrank, aliases: [lg6], name: Find a member's rank, primary_extension_slug: sorted-sets, difficulty: medium }
  - { slug: zrange, aliases: [ic1], name: List members by rank, primary_extension_slug: sorted-sets, difficulty: easy }
  - { slug: zrange-negative, aliases: [bj4], name: Count from the highest score, primary_extension_slug: sorted-sets, difficulty: easy }
  - { slug: zcard, aliases: [kn4], name: Count the members, primary_extension_slug: sorted-sets, difficulty: easy }
  - { slug: zscore, aliases: [gd7], name: Read a score, primary_extension_slug: sorted-sets, difficulty: medium }
  - { slug: zrem, aliases: [sq7], name: Remove a member, primary_extension_slug: sorted-sets, difficulty: easy }

  - { slug: geoadd, aliases: [zt4], name: Accept a place, primary_extension_slug: geospatial, difficulty: easy }
  - { slug: geoadd-validate, aliases: [ck3], name: Refuse impossible coordinates, primary_extension_slug: geospatial, difficulty: easy }
  - { slug: geoadd-store, aliases: [tn5], name: Keep places in a sorted set, primary_extension_slug: geospatial, difficulty: medium }
  - { slug: geoadd-score, aliases: [cr3], name: Turn coordinates into a score, primary_extension_slug: geospatial, difficulty: hard }
  - { slug: geopos, aliases: [xg4], name: Answer GEOPOS, primary_extension_slug: geospatial, difficulty: easy }
  - { slug: geopos-decode, aliases: [hb5], name: Turn a score into coordinates, primary_extension_slug: geospatial, difficulty: hard }
  - { slug: geodist, aliases: [ek6], name: Measure a distance, primary_extension_slug: geospatial, difficulty: medium }
  - { slug: geosearch, aliases: [rm9], name: Search around a point, primary_extension_slug: geospatial, difficulty: easy }

  - { slug: acl-whoami, aliases: [jn4], name: Name the current user, primary_extension_slug: authentication, difficulty: easy }
  - { slug: acl-getuser, aliases: [gx8], name: Describe a user, primary_extension_slug: authentication, difficulty: easy }
  - { slug: acl-nopass, aliases: [ql6], name: Flag a user without a password, primary_extension_slug: authentication, difficulty: easy }
  - { slug: acl-passwords, aliases: [pl7], name: List a user's passwords, primary_extension_slug: authentication, difficulty: easy }
  - { slug: acl-setuser, aliases: [uv9], name: Set a password, primary_extension_slug: authentication, difficulty: medium }
  - { slug: auth, aliases: [hz3], name: Check a password, primary_extension_slug: authentication, difficulty: medium }
  - { slug: auth-required, aliases: [nm2], name: Lock out new connections, primary_extension_slug: authentication, difficulty: medium }
  - { slug: auth-unlock, aliases: [ws7], name: Let a client log in, primary_extension_slug: authentication, difficulty: medium }
