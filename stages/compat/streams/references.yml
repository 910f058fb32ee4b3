# Redis 8's ways to remove entries with regard to the groups that hold them, and to hand pending entries on.
import: groups.yml

groups:
  # Group g holds 1-0 and 2-0. Group other holds 2-0, having acknowledged 1-0.
  two groups:
    - use: two pending
    - XGROUP CREATE s other 0: +OK
    - XREADGROUP GROUP other bob COUNT 2 STREAMS s >: { length: 1 }
    - XACK s other 1-0: 1

stages:
  - name: XDELEX
    since: 8.2
    cases:
      - name: each ID gets 1 if it was deleted and -1 if it was not there
        steps:
          - use: three entries
          - XDELEX s IDS 4 3-0 9-0 1 3-0: [1, -1, 1, -1]
          - XRANGE s - +: [&b [2-0, [f, b]]]
      - name: the policy "$policy" decides about entries that groups still need
        each:
          - [policy, results, left, pending]
          - ["", [1, 1, 1], 0, 1]
          - [KEEPREF, [1, 1, 1], 0, 1]
          - [delref, [1, 1, 1], 0, 0]
          - [ACKED, [1, 2, 2], 2, 1]
        steps:
          - use: two groups
          - XACK s g 1-0: 1
          - XDELEX s $policy IDS 3 1-0 2-0 3-0: $results
          - XLEN s: $left
          - XPENDING s g: { begins: [$pending] }
          - XPENDING s other: { begins: [$pending] }
      - name: DELREF also drops references to an entry that is gone
        steps:
          - use: two pending
          - XDEL s 1-0: 1
          - XDELEX s DELREF IDS 1 1-0: [-1]
          - XPENDING s g: [1, 2-0, 2-0, [[alice, "1"]]]

  - name: XACKDEL
    since: 8.2
    cases:
      - name: the policy "$policy" decides about entries that another group holds
        each:
          - [policy, results, left, pending]
          - ["", [1, 1], 1, 1]
          - [KEEPREF, [1, 1], 1, 1]
          - [DELREF, [1, 1], 1, 0]
          - [acked, [1, 2], 2, 1]
        steps:
          - use: two groups
          - XACKDEL s g $policy IDS 2 1-0 2-0: $results
          - XLEN s: $left
          - XPENDING s g: { begins: [0] }
          - XPENDING s other: { begins: [$pending] }
      - name: an entry that is not pending gets -1 and stays
        steps:
          - use: two pending
          - XACKDEL s g IDS 4 3-0 9-0 1-0 1-0: [-1, -1, 1, -1]
          - XLEN s: 2
      - name: a missing group gives -1 for each ID
        steps:
          - use: three entries
          - XACKDEL s none IDS 2 1-0 2-0: [-1, -1]
          - XLEN s: 3

  - name: $command
    since: 8.2
    each: [[command, group], [XDELEX, ""], [XACKDEL, g]]
    cases:
      - name: a missing key gives -1 for each ID
        steps:
          - $command missing $group IDS 2 1-0 2-0: [-1, -1]
          - EXISTS missing: 0
      - name: an emptied stream stays, with its TTL
        steps:
          - use: two pending
          - XDEL s 3-0: 1
          - EXPIRE s 100: 1
          - $command s $group IDS 2 1-0 2-0: [1, 1]
          - TTL s: { between: [90, 100] }
      - name: $arguments is refused and deletes nothing
        each:
          - [arguments, message]
          - [IDS 0 1-0, Number of IDs must be a positive integer]
          - [IDS x 1-0, Number of IDs must be a positive integer]
          - [IDS 2 1-0, The `numids` parameter must match the number of arguments]
          - [IDS 1 1-0 2-0, syntax error]
          - [IDS 2 1-0 x, Invalid stream ID specified as stream command argument]
          - [KEEPREF DELREF IDS 1 1-0, syntax error]
          - [ACKED 1 1-0, syntax error]
        steps:
          - use: two pending
          - $command s $group $arguments: -ERR $message
          - XLEN s: 3

  - name: $command
    since: 8.2
    each: [[command, entry], [XTRIM, ""], [XADD, 4-0 f d]]
    cases:
      - name: trimming with $policy decides about entries that groups still need
        each: [[policy, left, pending], [KEEPREF, 0, 1], [DELREF, 0, 0], [ACKED, 2, 1]]
        steps:
          - use: two groups
          - XACK s g 1-0: 1
          - $command s MINID 4 $policy $entry: { any: reply }
            lenient: Only its effect is checked here.
          - XRANGE s - 3: { length: $left }
          - XPENDING s other: { begins: [$pending] }
      - name: two policies are refused
        steps:
          - use: three entries
          - $command s MAXLEN 0 KEEPREF DELREF $entry: -ERR
          - XLEN s: 3

  - name: XREADGROUP
    since: 8.4
    cases:
      - name: CLAIM takes idle entries before new ones, with idle time and earlier deliveries
        steps:
          - use: two pending
          - XCLAIM s g alice 0 2-0 IDLE 900000 JUSTID: [2-0]
          - XREADGROUP GROUP g bob CLAIM 600000 STREAMS s >:
              - [s, [[2-0, [f, b], { between: [900000, 960000] }, 1], [3-0, [f, c], 0, 0]]]
          - XPENDING s g: [3, 1-0, 3-0, [[alice, "1"], [bob, "2"]]]
      - name: CLAIM takes the longest idle first, up to COUNT
        steps:
          - use: two pending
          - XCLAIM s g alice 0 2-0 IDLE 900000 JUSTID: [2-0]
          - XREADGROUP GROUP g bob COUNT 1 CLAIM 0 STREAMS s >: [[s, [{ begins: [2-0] }]]]
      - name: CLAIM is ignored when reading history
        steps:
          - use: two pending
          - XREADGROUP GROUP g bob CLAIM 0 STREAMS s 0: [[s, []]]
          - XREADGROUP GROUP g alice CLAIM 0 STREAMS s 1: [[s, [*b]]]
      - name: CLAIM needs an idle time that is not negative
        steps:
          - use: a new group
          - XREADGROUP GROUP g bob CLAIM x STREAMS s >: -ERR min-idle-time is not an integer or out of range
          - XREADGROUP GROUP g bob CLAIM -1 STREAMS s >: -ERR min-idle-time must be a positive integer

  - name: XNACK
    since: 8.8
    cases:
      - name: $mode $options leaves the entry without an owner and with $deliveries deliveries
        each:
          - [mode, options, deliveries]
          - [SILENT, "", 0]
          - [fail, "", 1]
          - [FATAL, "", 9223372036854775807]
          - [FAIL, RETRYCOUNT 7, 7]
        steps:
          - use: two pending
          - XNACK s g $mode IDS 1 1-0 $options: 1
          - XPENDING s g - + 1: [[1-0, "", -1, $deliveries]]
          - XPENDING s g: [2, 1-0, 2-0, [[alice, "1"]]]
      - name: only pending entries count, or with FORCE all that exist
        steps:
          - use: two pending
          - XNACK s g FAIL IDS 3 2-0 3-0 9-0: 1
          - XNACK s g FAIL IDS 2 3-0 9-0 FORCE: 1
          - XPENDING s g 3 + 10: [[3-0, "", -1, 0]]
      - name: a released entry can be claimed at once
        steps:
          - use: two pending
          - XNACK s g FAIL IDS 1 2-0: 1
          - XAUTOCLAIM s g bob 600000 0: [0-0, [*b], []]
      - name: XNACK $arguments is refused and releases nothing
        each:
          - [arguments, code, message]
          - [none g FAIL IDS 1 1-0, NOGROUP, No such key 'none' or consumer group 'g']
          - [s none FAIL IDS 1 1-0, NOGROUP, No such key 's' or consumer group 'none']
          - [s g LOUD IDS 1 1-0, ERR, "mode must be SILENT, FAIL, or FATAL"]
          - [s g FAIL IDS 0 1-0, ERR, numids must be a positive integer]
          - [s g FAIL IDS 2 1-0, ERR, number of IDs doesn't match numids]
          - [s g FAIL IDS 2 1-0 x, ERR, Invalid stream ID specified as stream command argument]
          - [s g FAIL IDS 1 1-0 2-0, ERR, Unrecognized XNACK option '2-0']
          - [s g FAIL IDS 1 1-0 RETRYCOUNT -1, ERR, "Invalid RETRYCOUNT value, must be >= 0"]
        steps:
          - use: two pending
          - XNACK $arguments: { error: $code $message }
          - XPENDING s g: [2, 1-0, 2-0, [[alice, "2"]]]
