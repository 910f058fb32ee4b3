slug: compat
name: Redis compatibility
settings: { server: reused, errors: code, summary: commands }
history: ../history.yml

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
  - include: versions
  - include: limits
  - include: pairs
  - include: sizes
  - include: effects
  - include: edges
  - include: options
  - include: key-effects.yml
  - include: integer-arguments.yml
  - include: wide-counts.yml
  - include: odd-patterns.yml
  - include: behind-a-wait.yml
  - include: signatures.yml

# Each command's replies of each shape are checked again in other forms.
variants:
  - form: transaction
    files: &data
      [keys, strings, bitmaps, hashes, lists, sets, sorted-sets, arrays, hyperloglog, geo, streams,
       pub-sub/publish.yml, pub-sub/introspection.yml, server/databases.yml, connection/basics.yml]
  - form: transaction
    files: [scripting/eval.yml, scripting/functions.yml, connection/client-identity.yml]
  - form: script
    files: *data
    # Redis 7.0 refuses these in a script, even where they would not block. SELECT there does not outlast the script.
    except: [BLPOP, BRPOP, BLMOVE, BRPOPLPUSH, BZPOPMIN, BZPOPMAX, WAIT, WAITAOF, SELECT]
  - form: script
    since: 7.2
    files: [lists, sorted-sets]
  - form: resp3
    files: *data
    except: [GEODIST]

  # The data types' cases run again with the encodings of large values. Every version knows the settings' older names.
  # Blocking, and commands that only spell another differently, are left out to save time.
  - form: configured
    name: large encoding
    files: [hashes]
    config: { hash-max-ziplist-entries: 0 }
    except: [HMSET, HPEXPIRE, HEXPIREAT, HPEXPIREAT, HPTTL, HPEXPIRETIME]
  - form: configured
    name: large encoding
    files: [lists/move.yml, lists/positions.yml, lists/push-pop.yml]
    config: { list-max-ziplist-size: 1 }
    except: [BLMOVE, BRPOPLPUSH, BLMPOP, RPOPLPUSH]
  - form: configured
    name: large encoding
    files: [sets]
    config: { set-max-intset-entries: 0, set-max-listpack-entries: 0 }
  - form: configured
    name: large encoding
    files: [sorted-sets, geo/search.yml]
    config: { zset-max-ziplist-entries: 0 }
    except: [ZRANGESTORE, BZPOPMIN, BZPOPMAX, BZMPOP, ZREVRANGE, ZRANGEBYSCORE, ZREVRANGEBYSCORE, ZRANGEBYLEX, ZREVRANGEBYLEX,
             GEORADIUS, GEORADIUS_RO, GEORADIUSBYMEMBER, GEORADIUSBYMEMBER_RO,
             # A negative offset is not documented, and Valkey treats it differently in a large set.
             a negative offset gives nothing in reverse too,
             the unusual LIMIT -1 2 works after (0 inf BYSCORE,
             the unusual LIMIT -1 2 works after (5 -inf BYSCORE REV,
             the unusual LIMIT -1 2 works after (A + BYLEX]
  - form: configured
    name: large encoding
    since: 7.0 # ZRANGESTORE crashes Redis 6.2.6 under this setting.
    files: [sorted-sets/range-store.yml, sorted-sets/large.yml]
    config: { zset-max-ziplist-entries: 0 }
    except: [ZREVRANGE, ZRANGEBYSCORE, ZREVRANGEBYSCORE, ZRANGEBYLEX, ZREVRANGEBYLEX]
  - form: configured
    name: large encoding
    files: [streams/range.yml, streams/remove.yml, streams/read.yml]
    config: { stream-node-max-entries: 1 }
  - form: configured
    name: large encoding
    files: [hyperloglog]
    config: { hll-sparse-max-bytes: 0 }
  - form: configured
    name: large encoding
    since: 7.0
    files: [edges/bounds.yml]
    config: { zset-max-ziplist-entries: 0, stream-node-max-entries: 1 }
    except: [ZRANGE, ZADD, XGROUP CREATE, XGROUP SETID, XPENDING, XAUTOCLAIM, XREADGROUP]

# Every command of Redis 7.0, Redis 8 and Valkey 9 has cases, but for these.
left_out:
  - commands: [DEBUG, PFDEBUG, PFSELFTEST]
    reason: They show Redis's internals, and are meant for its own tests.
  - commands: [MODULE LOAD, MODULE LOADEX, MODULE UNLOAD]
    reason: They need a library built for Redis, and are turned off by default.
  - commands:
      [VADD, VCARD, VDIM, VEMB, VGETATTR, VINFO, VISMEMBER, VLINKS, VRANDMEMBER, VRANGE, VREM, VSETATTR, VSIM]
    reason: Vector sets are a module, and their searches are approximate.
