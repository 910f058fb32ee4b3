# What COMMAND tells a cluster client about where to send a command, and how to merge the answers.
stages:
  - name: COMMAND INFO
    since: 7.0
    cases:
      - name: the tips of $command say where it goes and how its replies merge
        since: $since
        each:
          - [command, request, response, since]
          - [dbsize, all_shards, agg_sum, 7.0]
          - [flushall, all_shards, all_succeeded, 7.0]
          - [del, multi_shard, agg_sum, 7.0]
          - [mset, multi_shard, all_succeeded, 7.0]
          - [wait, all_shards, agg_min, 7.0]
          - [script|exists, all_shards, agg_logical_and, 7.0]
          - [script|kill, all_shards, one_succeeded, 7.0]
          - [config|set, all_nodes, all_succeeded, 7.0]
          - [config|resetstat, all_nodes, all_succeeded, 7.2]
          - [client|setname, all_nodes, all_succeeded, 7.2]
          - [acl|setuser, all_nodes, all_succeeded, 7.2]
        steps:
          - COMMAND INFO $command:
              - begins:
                  - $command
                  - &number { any: integer }
                  - &list { any: array }
                  - *number
                  - *number
                  - *number
                  - *list
                  - contains: ["request_policy:$request", "response_policy:$response"]
      - name: a command that only reads, and so may go to a replica, has the flag readonly
        steps:
          - COMMAND INFO $command: [{ begins: [$command, -3, { contains: [{ simple: readonly }] }] }]
            each: { command: [eval_ro, evalsha_ro, fcall_ro] }
      - name: a subcommand whose last argument is optional has a negative arity
        steps:
          - COMMAND INFO $command: [{ begins: [$command, -2] }]
            each: { command: [cluster|reset, client|list, slowlog|get, script|flush] }
