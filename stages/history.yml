# What each release since Redis 6.2 brought. It matters only under a profile before that release.
#
#   added      Commands, then patterns that some of their arguments match, in that order. Cases that send one are skipped.
#   changed    Stages, and parts of the names of their cases. Those are skipped.
#   reworded   An error as stage files expect it, and a wording that --exact-errors accepts too.

7.0:
  added:
    - BLMPOP|BZMPOP|LMPOP|ZMPOP
    - EVAL_RO|EVALSHA_RO|FCALL|FCALL_RO|FUNCTION
    - EXPIRETIME|PEXPIRETIME
    - LCS|SINTERCARD|ZINTERCARD|SORT_RO
    - SPUBLISH|SSUBSCRIBE|SUNSUBSCRIBE
    - ACL DRYRUN
    - ACL SETUSER .* %.*|\(.*|clearselectors|-\w+\|.*
    - BITCOUNT|BITPOS .* BYTE|BIT
    - CLIENT NO-EVICT
    - CLUSTER ADDSLOTSRANGE|DELSLOTSRANGE|LINKS|SHARDS
    - COMMAND DOCS|GETKEYSANDFLAGS|LIST
    - CONFIG GET .* .*
    - CONFIG SET .* .* .*
    - CONFIG GET|SET .*-listpack-.*|busy-reply-threshold|latency-tracking.*|maxmemory-clients
    - EXPIRE|EXPIREAT|PEXPIRE|PEXPIREAT .* .* .*
    - INFO .* .*
    - LATENCY HISTOGRAM
    - PUBSUB SHARDCHANNELS|SHARDNUMSUB
    - SET .* .* NX GET
    - SET .* .* GET NX
    - SHUTDOWN NOW|FORCE|ABORT
    - XADD .+-\*
    - XGROUP ENTRIESREAD
    - XSETID ENTRIESADDED|MAXDELETEDID
    - COMMAND GETKEYS B?[LZ]MPOP|[SZ]INTERCARD|LCS|P?EXPIRETIME|\w+_RO|FCALL
    - CONFIG SET notify-keyspace-events [KEA]*n[KEA]*
    - EVAL .*(acl_check_cmd|REDIS_VERSION|big_number|verbatim_string).*|#!.*
    # Redis 6.2.6 has bugs with these arguments, and the counts and the offset crash it.
    - LPOP|RPOP .* 0
    - ZPOPMIN|ZPOPMAX .* 0|-\d+
    - HRANDFIELD|SRANDMEMBER|ZRANDMEMBER .* -?\d{19}
    - SETRANGE .* \d{19}
    - DECRBY .* -9223372036854775808
    - EXPIRE|EXPIREAT .* -?\d{19}
  changed:
    ACL CAT: [holds config|set]
    ACL GETUSER: [the default user may do everything, a new user is off]
    ACL LIST: [each user is a line of rules]
    BITCOUNT|BITPOS: [the keywords of]
    BITFIELD: [u8 0 49 changes nothing, u8 0 255 changes nothing]
    CLIENT INFO: [shows resp=2, with its subcommand]
    CLIENT KILL: [a malformed filter is refused]
    CLIENT REPLY: [messages arrive while replies are off]
    CLIENT TRACKING: [invalidated after its reply, does not break into the reply]
    COMMAND: [an entry of ten items]
    COMMAND GETKEYS: [EVAL script 0, ZUNIONSTORE]
    COMMAND INFO: ["tips, key spec", the flag blocking, object|encoding]
    EVAL: [returning setmetatable, ends the script with its code, a code of its own, replacing redis.call, cannot call QUIT, "error_reply('-OOPS"]
    EXEC: [OBJECT NOPE k cannot be queued, SAVE cannot be queued]
    GEODIST|GEOSEARCH|GEORADIUS|GEORADIUS_RO|GEORADIUSBYMEMBER|GEORADIUSBYMEMBER_RO: [" KM "]
    HINCRBYFLOAT: [creates no key]
    KEYS: [many stars]
    Keyspace notifications: [XREADGROUP GROUP g bob]
    LPOP|RPOP: [with a count the null array]
    OBJECT ENCODING: [is listpack]
    READWRITE: [outside a cluster]
    RESET: [returns to the default user]
    RESTORE: [written by Redis 7.0]
    SCRIPT EXISTS|XINFO HELP: [argument]
    SETBIT: [a watcher goes on, does not abort, k 0 0 changes nothing]
    SLOWLOG GET: [an integer from -1]
    WATCH: [had expired before WATCH]
    ZRANGESTORE: [stores two thirds] # Redis 6.2.6 crashes on a long member.
    XAUTOCLAIM: # Its reply has a third item.
      [changes owner, its own entry, JUSTID answers, idle long enough, resets the idle time, negative idle time,
       the cursor is, never delivered, is reported and dropped, a deleted entry, COUNT 9223372036854775807,
       only listeners, 999999 - changes nothing]
    XCLAIM: [a deleted entry is dropped, only listeners]
    XGROUP DELCONSUMER: [k g bob changes nothing]
    XINFO GROUPS: [each group is a map, the lag, the figures follow]
    XINFO STREAM: [describes the stream, an empty stream, the counters follow, FULL lists entries]
    XREADGROUP: [ends the wait with an error, only listeners learn of XREADGROUP GROUP g bob]
    # Before, a store's sources were no hits or misses, and a subcommand had no figures of its own.
    COPY|SDIFFSTORE|SINTERSTORE|SORT: [INFO counts]
    SUNIONSTORE|ZDIFFSTORE|ZINTERSTORE|ZRANGESTORE|ZUNIONSTORE: [INFO counts]
    XAUTOCLAIM|XCLAIM|XGROUP CREATE|XGROUP CREATECONSUMER|XGROUP DELCONSUMER|XGROUP DESTROY|XGROUP SETID|XREADGROUP: [INFO counts]
    BITFIELD|SET|SETBIT: [INFO counts no change]
  reworded:
    - { now: ERR invalid expire time in '(\w+)' command, before: ERR invalid expire time in $1 }
    - { now: ERR wrong number of arguments for '(mset|msetnx|xadd)' command, before: ERR wrong number of arguments for ... }
    - { now: ERR unknown command '(.*?)'.*, before: ERR unknown command `$1`... }
    - { now: ERR unknown (subcommand.*|\.\.\.), before: ERR Unknown subcommand or wrong number of arguments ... }
    - { now: ERR wrong number of arguments for '\w+\|.*, before: ERR Unknown subcommand or wrong number of arguments ... }
    # These commands looked at other things before they counted a subcommand's arguments.
    - { now: ERR (wrong number of arguments for 'cluster\|.*|.* Try CLUSTER HELP.), before: ERR This instance has cluster support disabled }
    - { now: ERR wrong number of arguments for 'xgroup\|.*, before: ERR The XGROUP subcommand requires the key to exist. ... }
    - { now: ERR wrong number of arguments for 'xinfo\|.*, before: ERR no such key }
    - { now: ERR wrong number of arguments for 'acl\|(load|save).*, before: ERR This Redis instance is not configured ... }
    - { now: ERR wrong number of arguments for 'client\|caching.*, before: ERR CLIENT CACHING can be called only ... }
    - { now: ERR wrong number of arguments for 'client\|kill.*, before: ERR syntax error }
    - { now: ERR (user_script:|(This|Unknown) \.\.\.|Please specify|Wrong number of args|RESP version).*, before: ERR Error running script ... }
    - { now: ERR CONFIG SET failed.*, before: ERR Invalid argument ... }
    - { now: ERR unsupported unit provided.*, before: "ERR unsupported unit provided. please use m, km, ft, mi" }
    - { now: "ERR (Invalid master port|value is out of range, must be positive)", before: ERR value is not an integer or out of range }

7.2:
  added:
    - WAITAOF
    - CLIENT NO-TOUCH|SETINFO
    - CLUSTER MYSHARDID
    - ZRANK|ZREVRANK .* .* WITHSCORE

# Valkey has hash field lifetimes too, but not these details of Redis's.
7.4:
  changed:
    HTTL|HPTTL|HEXPIRETIME|HPEXPIRETIME|HPERSIST|HGETDEL: [FIELD 1 a is refused]
    HEXPIRETIME: [between two seconds]
    HPEXPIREAT: [9223372036854775807 FIELDS]
    Keyspace notifications: [HPEXPIREAT k 1 FIELDS]
  reworded:
    - { now: "ERR invalid expire time, must be >= 0", before: ERR invalid expire time in ... }
    - { now: ERR (Number of fields must|The `numfields` parameter|Mandatory argument FIELDS|Only one of FXX).*, before: ERR syntax error }
    - { now: ERR (invalid number of fields|Number of fields must.*|The `numfields` parameter.*), before: ERR numfields should be greater than 0 ... }

7.4 or valkey-8.0:
  added:
    - CLIENT KILL MAXAGE
    - HSCAN .* .* NOVALUES

7.4 or valkey-9.0:
  added:
    - HEXPIRE|HEXPIREAT|HPEXPIRE|HPEXPIREAT|HPERSIST
    - HEXPIRETIME|HPEXPIRETIME|HTTL|HPTTL

7.4 or valkey-9.1:
  changed:
    HPERSIST: [holds a string is refused]

8.0 or valkey-9.0:
  added:
    - HGETEX|HSETEX

8.0 or valkey-9.1:
  added:
    - HGETDEL

8.2:
  added:
    - XACKDEL|XDELEX
    - BITOP DIFF|DIFF1|ANDOR|ONE .*
    - XADD|XTRIM .* KEEPREF|DELREF|ACKED

8.4:
  added:
    - DELEX|DIGEST
    - SET .* .* IFNE|IFDEQ|IFDNE
  reworded: # Valkey's, for MSETEX
    - { now: ERR invalid numkeys value, before: ERR invalid numkeys value or out of range }
    - { now: ERR wrong number of key-value pairs, before: ERR syntax error }

8.4 or valkey-8.1:
  added:
    - SET .* .* IFEQ

8.4 or valkey-9.1:
  added:
    - MSETEX

8.6:
  added:
    - HOTKEYS|XCFGSET|XIDMPRECORD
    - XADD .* IDMP|IDMPAUTO

8.8:
  added:
    - INCREX|XNACK
    - ARCOUNT|ARDEL|ARDELRANGE|ARGET|ARGETRANGE|ARGREP|ARINFO|ARINSERT|ARLASTITEMS
    - ARLEN|ARMGET|ARMSET|ARNEXT|AROP|ARRING|ARSCAN|ARSEEK|ARSET

valkey-8.0:
  added:
    - CLIENT CAPA
    - SCRIPT SHOW
    - ZSCAN .* .* NOSCORES

valkey-8.1:
  added:
    - COMMANDLOG
    - BGSAVE CANCEL
    - CLIENT IMPORT-SOURCE

valkey-9.0:
  added:
    - DELIFEQ
    - GEOSEARCH|GEOSEARCHSTORE .* BYPOLYGON
    - SHUTDOWN SAFE|FAILOVER

valkey-9.1:
  added:
    - ACL SETUSER .* db=.*|alldbs|resetdbs
