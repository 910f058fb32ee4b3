stages:
  - name: INFO
    cases:
      - name: the text is headings and fields, on lines that end with CRLF
        protocols: [2, 3]
        steps:
          - INFO: { verbatim: { matches: '^# Server\r\n(([^:\r\n]+:[^\r\n]*|# \w+|)\r\n)+$' } }
      - name: the section $section has the fields that clients read
        each:
          - section: server
            fields:
              redis_version: { matches: '^\d+\.\d+\.\d+$' }
              run_id: &id { matches: "^[0-9a-f]{40}$" }
              tcp_port: &number { any: integer }
              process_id: *number
              uptime_in_seconds: *number
          - section: clients
            fields: { connected_clients: *number, blocked_clients: *number }
          - section: memory
            fields: { used_memory: *number, used_memory_rss: *number, maxmemory: *number }
          - section: persistence
            fields: { loading: 0, rdb_last_save_time: *number, aof_enabled: { between: [0, 1] } }
          - section: stats
            fields: { total_commands_processed: *number, expired_keys: *number, evicted_keys: *number }
          - section: replication
            fields: { role: master, connected_slaves: *number, master_replid: *id, master_repl_offset: *number }
          - section: cpu
            fields: { used_cpu_sys: { matches: '^\d+\.\d+$' } }
          - section: cluster
            fields: { cluster_enabled: 0 }
        steps:
          - INFO $section: { info: $fields }
          - INFO: { info: $fields }
      - name: only the named sections are sent, in any letter case
        steps:
          - INFO Replication CLIENTS: { info: { role: master, connected_clients: { any: integer }, used_memory: null } }
      - name: an unknown section is empty
        protocols: [2, 3]
        steps:
          - INFO nosuch: { verbatim: "" }
      - name: $word includes commandstats, which the default leaves out
        each: { word: [all, everything] }
        steps:
          - PING: +PONG
          - INFO $word: { info: { role: master, cmdstat_ping: { matches: ^calls= } } }
          - INFO default: { info: { role: master, cmdstat_ping: null } }
      - name: keyspace has a line for each database with keys
        steps:
          - SELECT 2: +OK
          - SET a 1: +OK
          - SET b 1 EX 100: +OK
          - INFO keyspace: { info: { db0: null, db2: { matches: '^keys=2,expires=1,avg_ttl=\d+' } } }
      - name: reads count as hits and misses, and writes as neither
        steps:
          - CONFIG RESETSTAT: +OK
          - SET key 1: +OK
          - MGET key key missing: ["1", "1", null]
          - INFO stats: { info: { keyspace_hits: 2, keyspace_misses: 1 } }
      - name: commandstats and errorstats count calls, refusals and failures
        steps:
          - CONFIG RESETSTAT: +OK
          - SET key 1: +OK
          - LLEN missing: 0
          - LLEN key: -WRONGTYPE
          - LLEN: -ERR
          - INFO commandstats errorstats:
              info:
                cmdstat_llen: { matches: '^calls=2,usec=\d+,usec_per_call=[\d.]+,rejected_calls=1,failed_calls=1' }
                cmdstat_config|resetstat: { matches: "^calls=1," }
                errorstat_WRONGTYPE: count=1
                errorstat_ERR: count=1
      - name: channels, patterns and shard channels are counted apart
        disruptive: true
        steps:
          - { SUBSCRIBE news: [subscribe, news, 1], on: alice }
          - { PSUBSCRIBE n*: [psubscribe, n*, 1], on: bob }
          - { SSUBSCRIBE news: [ssubscribe, news, 1], on: carol }
          - INFO stats: { info: { pubsub_channels: 1, pubsub_patterns: 1, pubsubshard_channels: 1 } }
            eventually: 1s
      - name: FLUSHALL saves if there are save points, so no change is left unsaved
        since: 7.0
        fresh: true
        steps:
          - CONFIG SET save "3600 1": +OK
            orSkip: The server has no save points.
          - SET key value: +OK
          - FLUSHALL: +OK
          - INFO persistence: { info: { rdb_changes_since_last_save: 0 } }
      - name: a blocked client is counted
        steps:
          - send: BLPOP list 0
            on: other
          - INFO clients: { info: { blocked_clients: 1 } }
            eventually: 2s

  - name: TIME
    cases:
      - name: the reply is seconds and microseconds, as strings
        protocols: [2, 3]
        steps:
          - TIME: [{ matches: '^\d{10}$' }, { matches: '^(0|[1-9]\d{0,5})$' }]
      - name: the clock moves
        steps:
          - TIME: { any: array }
            save: first
          - wait: 5ms
          - TIME: { any: array }
            save: second
          - check: $((second.0 - first.0) * 1000000 + second.1 - first.1)
            is: { between: [3000, 60000000] }

  - name: LOLWUT
    internals: true
    cases:
      - name: the art ends with the server's version
        protocols: [2, 3]
        steps:
          - LOLWUT VERSION 5 2 1 1: { verbatim: { matches: 'ver\. \d+\.\d+\.\d+\n$' } }
      - name: the version must be an integer
        steps:
          - LOLWUT VERSION five: -ERR value is not an integer or out of range

  - name: MODULE LIST
    cases:
      - name: each module has a name and a version
        protocols: [2, 3]
        steps:
          - MODULE LIST: { every: { fields: { name: { any: bulk }, ver: { any: integer } } } }

  - name: $container HELP
    each:
      - [container, primary]
      - [ACL, acl]
      - [CLIENT, connection]
      - [FUNCTION, scripting]
      - [SCRIPT, scripting]
      - [COMMAND, server]
      - [CONFIG, server]
      - [LATENCY, server]
      - [MEMORY, server]
      - [MODULE, server]
      - [SLOWLOG, server]
    primary_extension_slug: $primary
    cases:
      - name: the help is lines of simple strings
        steps:
          - $container HELP: { allOf: [{ begins: [{ simple: { starts: $container } }] }, { every: { any: simple } }] }
