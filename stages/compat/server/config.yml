stages:
  - name: CONFIG GET
    cases:
      - name: a setting comes with its name, as a string
        protocols: [2, 3]
        steps:
          - CONFIG GET maxclients: { map: { maxclients: &number { matches: '^\d+$' } } }
      - name: an unknown name finds nothing
        protocols: [2, 3]
        steps:
          - CONFIG GET nosuch: { map: {} }
      - name: $pattern is a glob, in any letter case
        each: { pattern: [maxcli*s, "maxclien?s", "maxclien[s-u]s", MAXCLIENT*] }
        steps:
          - CONFIG GET $pattern: { map: { maxclients: *number } }
      - name: several patterns give each setting once
        steps:
          - CONFIG GET maxclients nosuch timeout maxclient*: { map: { maxclients: *number, timeout: *number } }
      - name: a star finds the settings that clients ask for
        steps:
          - CONFIG GET *:
              fields:
                maxmemory: *number
                maxclients: *number
                port: *number
                appendonly: { oneOf: ["yes", "no"] }
                maxmemory-policy: { any: bulk }
                notify-keyspace-events: { any: bulk }
                save: { any: bulk }

  - name: CONFIG SET
    cases:
      - name: $setting $given is read back in its standard form
        each:
          - [setting, given, shown]
          - [timeout, 1000, 1000]
          - [maxmemory, 100gb, 107374182400]
          - [maxmemory, 100G, 100000000000]
          - [maxmemory-policy, ALLKEYS-LRU, allkeys-lru]
          - [lazyfree-lazy-expire, "YES", "yes"]
          - [notify-keyspace-events, KEA, AKE]
          - [notify-keyspace-events, '""', ""]
        steps:
          - CONFIG SET $setting $given: +OK
          - CONFIG GET $setting: { map: { $setting: "$shown" } }
      - name: several settings change at once, for every connection
        steps:
          - CONFIG SET TIMEOUT 1000 maxmemory-samples 7: +OK
          - CONFIG GET timeout maxmemory-samples: { map: { timeout: "1000", maxmemory-samples: "7" } }
            on: other
      - name: an old name and a new one are the same setting
        internals: true
        steps:
          - CONFIG SET hash-max-ziplist-entries 77: +OK
          - CONFIG GET hash-max-listpack-entries: { map: { hash-max-listpack-entries: "77" } }
      - name: if one setting is refused, none changes
        steps:
          - CONFIG SET maxmemory-samples 7: +OK
          - CONFIG SET maxmemory-samples 9 $setting $value:
              error: "ERR CONFIG SET failed (possibly related to argument '$setting') - $problem"
            each:
              - [setting, value, problem]
              - [timeout, soon, argument couldn't be parsed into an integer]
              - [timeout, -1, argument must be between 0 and 2147483647 inclusive]
              - [maxmemory, 1x, argument must be a memory value]
              - [maxmemory-policy, nosuch, argument(s) must be one of the following...]
              - [lazyfree-lazy-expire, 1, argument must be 'yes' or 'no']
              - [notify-keyspace-events, "?", Invalid event class character...]
              - [databases, 4, can't set immutable config]
              - [maxmemory-samples, 8, duplicate parameter]
          - CONFIG SET maxmemory-samples 9 nosuch 1: -ERR Unknown option or number of arguments for CONFIG SET - 'nosuch'
          - CONFIG SET maxmemory-samples 9 timeout: -ERR syntax error
          - CONFIG GET maxmemory-samples: { map: { maxmemory-samples: "7" } }
      - name: beyond maxmemory, only commands that may grow the data are refused
        fresh: true
        steps:
          - SET key 1: +OK
          - CONFIG SET maxmemory 1: +OK
          - SET other 1: -OOM command not allowed when used memory > 'maxmemory'.
          - GET key: "1"
          - DEL key: 1
      - name: beyond maxmemory, a volatile policy evicts only keys with a lifetime
        fresh: true
        steps:
          - SET lasting 1: +OK
          - SET passing 1 EX 100: +OK
          - CONFIG SET maxmemory-policy volatile-lru maxmemory 1: +OK
          - MGET lasting passing: ["1", null]
      - name: min-replicas-to-write refuses writes on a lone server
        fresh: true
        steps:
          - CONFIG SET min-replicas-to-write 1: +OK
          - SET key 1: -NOREPLICAS Not enough good replicas to write.
          - GET key: null

  - name: CONFIG RESETSTAT
    cases:
      - name: counters start again from zero, and the data stays
        steps:
          - SET key 1: +OK
          - MGET key missing: ["1", null]
          - CONFIG RESETSTAT: +OK
          - INFO all: { info: { keyspace_hits: 0, keyspace_misses: 0, cmdstat_mget: null } }
          - GET key: "1"

  - name: CONFIG REWRITE
    cases:
      - name: it is an error without a configuration file
        fresh: true
        steps:
          - CONFIG REWRITE: -ERR The server is running without a config file
