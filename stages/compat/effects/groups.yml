# Each write is tried where it changes a key, empties it, has nothing to do, is refused, and meets an expired key.
# One case has all that other clients see of it: WATCH, tracking and notifications. Another has INFO's counters.
import: [../transactions/groups.yml, ../pub-sub/groups.yml]

groups:
  dumped strings:
    - use: strings
    - { DUMP other: { any: bulk }, save: payload }
  one element:
    - RPUSH k a: 1
  one member:
    - SADD k a: 1
    - SADD other b: 1
  one score:
    - ZADD k 1 a: 1
  infinite score:
    - ZADD k inf a: 1
  expiring fields:
    - HSET k a 1 b 2: 2
    - HEXPIRE k 100 FIELDS 2 a b: [1, 1]
  arrays:
    - ARSET k 0 a b: 2

  listen and track:
    - CONFIG SET notify-keyspace-events EA: +OK
    - { PSUBSCRIBE __keyevent@0__:*: [psubscribe, __keyevent@0__:*, 1], on: listener }
    - { pipeline: [HELLO 3: { any: map }, CLIENT TRACKING ON: +OK, EXISTS $keys: { any: integer }], on: tracker }

  # A client's own write aborts its transaction too, which saves a connection.
  watched write:
    - pipeline: [WATCH $keys: +OK, $write: $reply, MULTI: +OK, EXEC: $transaction]

  announced:
    - on: listener
      steps:
        - repeat: $events
          steps: [expect: [pmessage, __keyevent@0__:*, __keyevent@0__:$i.0, $i.1]]
        - use: nothing else arrives

  invalidated:
    - { expect: { push: [invalidate, [k]] }, on: tracker }
    - use: not invalidated
  not invalidated:
    - { PING: +PONG, on: tracker }

  # The three commands go in one write, so that no snapshot can end between them and reset the count of changes.
  counted:
    with: { changes: 0, errors: 0, expired: 0 }
    steps:
      - pipeline: [INFO persistence, $command $arguments, INFO persistence stats commandstats errorstats]
        since: 7.0
      - pipeline: [INFO persistence, $command $arguments, INFO all]
        until: 7.0
      - { expect: { info: { rdb_changes_since_last_save: { any: integer } } }, save: before }
      - expect: $reply
      - expect:
          info:
            rdb_changes_since_last_save: $(field(before, 'rdb_changes_since_last_save') + changes)
            keyspace_hits: $hits
            keyspace_misses: $misses
            expired_keys: $expired
            total_error_replies: $errors
        save: after
      - check: $(field(after, join(list('cmdstat', lower(join(split(command, ' '), '|'))), '_')))
        is: { bulk: { starts: "calls=1,", contains: ["rejected_calls=0,failed_calls=$errors"] } }
