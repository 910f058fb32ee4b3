# What the cluster's commands say on a server that is in none.
tables:
  - &refused
    - name: outside a cluster it is refused
      steps:
        - $command $arguments: -ERR This instance has cluster support disabled

stages:
  - name: $command
    cases: *refused
    each:
      - [command, arguments]
      - [ASKING, ""]
      - [CLUSTER ADDSLOTS, slot]
      - [CLUSTER ADDSLOTSRANGE, first last]
      - [CLUSTER BUMPEPOCH, ""]
      - [CLUSTER COUNT-FAILURE-REPORTS, node]
      - [CLUSTER COUNTKEYSINSLOT, 0]
      - [CLUSTER DELSLOTS, slot]
      - [CLUSTER DELSLOTSRANGE, first last]
      - [CLUSTER FAILOVER, nosuch]
      - [CLUSTER FLUSHSLOTS, ""]
      - [CLUSTER FORGET, node]
      - [CLUSTER GETKEYSINSLOT, 0 1]
      - [CLUSTER HELP, ""]
      - [CLUSTER INFO, ""]
      - [CLUSTER LINKS, ""]
      - [CLUSTER MEET, 127.0.0.1 port]
      - [CLUSTER MYID, ""]
      - [CLUSTER NODES, ""]
      - [CLUSTER REPLICAS, node]
      - [CLUSTER REPLICATE, node]
      - [CLUSTER RESET, nosuch]
      - [CLUSTER SAVECONFIG, ""]
      - [CLUSTER SET-CONFIG-EPOCH, 1]
      - [CLUSTER SETSLOT, 0 STABLE]
      - [CLUSTER SHARDS, ""]
      - [CLUSTER SLAVES, node]
      - [CLUSTER SLOTS, ""]

  - name: $command
    since: $version
    cases: *refused
    each:
      - [command, arguments, version]
      - [CLUSTER MYSHARDID, "", 7.2]
      - [CLUSTER SLOT-STATS, SLOTSRANGE 0 1, 8.2 or valkey-8.0]
      - [CLUSTER MIGRATION, STATUS ALL, 8.4]
      - [CLUSTER SYNCSLOTS, CONF a b, 8.4 or valkey-9.0]
      - [TRIMSLOTS, RANGES 1 first last, 8.4]
      - [CLUSTER CANCELSLOTMIGRATIONS, "", valkey-9.0]
      - [CLUSTER FLUSHSLOT, slot, valkey-9.0]
      - [CLUSTER GETSLOTMIGRATIONS, "", valkey-9.0]
      - [CLUSTER MIGRATESLOTS, SLOTSRANGE first last NODE node, valkey-9.0]
      - [CLUSTERSCAN, 0, valkey-9.1]

  - name: $command
    each:
      - [command, arguments, reply, version]
      - [READONLY, "", +OK, valkey-8.0]
      - [READWRITE, "", +OK, valkey-8.0]
      - [CLUSTER KEYSLOT, key, 12539, valkey-9.1]
    cases:
      - name: outside a cluster Redis refuses it
        until: $version
        steps:
          - $command $arguments: -ERR This instance has cluster support disabled
      - name: outside a cluster Valkey answers it
        since: $version
        steps:
          - $command $arguments: $reply
