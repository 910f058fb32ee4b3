import: groups.yml

groups:
  # Alice holds 1-0 and 2-0, and Bob 3-0.
  all pending:
    - use: two pending
    - XREADGROUP GROUP g bob STREAMS s >: [[s, [[3-0, [f, c]]]]]

stages:
  - name: XACK
    cases:
      - name: only pending entries are counted, each once
        steps:
          - use: two pending
          - XACK s g 1-0 1 3-0 9-0: 1
          - XACK s g 1-0: 0
          - XREADGROUP GROUP g alice STREAMS s 0: [[s, [[2-0, [f, b]]]]]
          - XLEN s: 3
      - name: it reaches the entries of every consumer
        steps:
          - use: all pending
          - XACK s g 3-0 1-0: 2
          - XPENDING s g: [1, 2-0, 2-0, [[alice, "1"]]]
      - name: other groups keep their pending entries
        steps:
          - use: two pending
          - XGROUP CREATE s other 0: +OK
          - XACK s other 1-0: 0
          - XACK s g 1-0: 1
      - name: a deleted entry can be acknowledged
        steps:
          - use: two pending
          - XDEL s 1-0: 1
          - XACK s g 1-0: 1
      - name: a missing key or group acknowledges nothing
        steps:
          - XACK s g 1-0: 0
          - XADD s 1-0 f v: 1-0
          - XACK s g 1-0: 0
      - name: a malformed ID is refused before anything is acknowledged
        steps:
          - use: two pending
          - XACK s g 1-0 +: &invalid -ERR Invalid stream ID specified as stream command argument
          - XACK s g 1-0: 1

  - name: XPENDING
    cases:
      - name: the summary counts each consumer's entries in a bulk string
        protocols: [2, 3]
        steps:
          - use: a new group
          - XREADGROUP GROUP g bob COUNT 1 STREAMS s >: { any: map }
          - XREADGROUP GROUP g alice STREAMS s >: { any: map }
          - XREADGROUP GROUP g idle STREAMS s 0: { any: map }
          - XPENDING s g: [3, 1-0, 3-0, { unordered: [[alice, "2"], [bob, "1"]] }]
      - name: with nothing pending the summary has nulls and the list is empty
        protocols: [2, 3]
        steps:
          - XGROUP CREATE s g $ MKSTREAM: +OK
          - XPENDING s g: [0, null, null, { nil: array }]
          - XPENDING s g - + 10: []
      - name: $arguments lists ID, owner, idle time and deliveries
        each:
          - [arguments, entries]
          - - "- + 10"
            - - &first [1-0, alice, &recent { between: [0, 60000] }, 1]
              - &second [2-0, alice, *recent, 1]
              - &third [3-0, bob, *recent, 1]
          - ["- + 2", [*first, *second]]
          - [2 2 10, [*second]]
          - [(1-0 (3-0 10, [*second]]
          - ["- + 1 bob", [*third]]
          - [2 + 10 alice, [*second]]
          - ["- + 10 nobody", []]
          - ["- + 0", []]
          - ["- + -1", []]
          - [+ - 10, []]
          - [IDLE 0 - + 10 bob, [*third]]
          - [idle 600000 - + 10, []]
        steps:
          - use: all pending
          - XPENDING s g $arguments: $entries
      - name: IDLE filters before the count applies
        steps:
          - use: two pending
          - XCLAIM s g alice 0 2-0 IDLE 900000 JUSTID: [2-0]
          - XPENDING s g IDLE 600000 - + 1: [[2-0, alice, { between: [900000, 960000] }, 1]]
      - name: $arguments is refused
        each:
          - [arguments, error]
          - ["-", -ERR syntax error]
          - ["- +", -ERR syntax error]
          - [IDLE 5 - +, -ERR syntax error]
          - ["- + x", -ERR value is not an integer or out of range]
          - [IDLE x - + 1, -ERR value is not an integer or out of range]
          - [x + 1, *invalid]
          - ["- (0-0 1", -ERR invalid end ID for the interval]
        steps:
          - use: a new group
          - XPENDING s g $arguments: $error

  # `$command s g CONSUMER IDLE $first` claims 1-0 alone, and the other cells are its possible replies.
  - name: $command
    each:
      - [command, first, entry, id, nothing]
      - [XCLAIM, 1-0, [&a [1-0, [f, a]]], [1-0], []]
      - [XAUTOCLAIM, 0 COUNT 1, [2-0, [*a], []], [2-0, [1-0], []], [0-0, [], []]]
    cases:
      - name: the entry changes owner and counts as delivered again
        steps:
          - use: two pending
          - $command s g bob 0 $first: $entry
          - XPENDING s g - + 10: [[1-0, bob, *recent, 2], *second]
          - XREADGROUP GROUP g alice STREAMS s 0: [[s, [&b [2-0, [f, b]]]]]
      - name: the owner can claim its own entry
        steps:
          - use: two pending
          - $command s g alice 0 $first: $entry
          - XPENDING s g - + 10 alice: [[1-0, alice, *recent, 2], *second]
      - name: JUSTID answers IDs and counts no delivery
        steps:
          - use: two pending
          - $command s g bob 0 $first justid: $id
          - XPENDING s g - + 1: [[1-0, bob, *recent, 1]]
      - name: an entry that has not been idle long enough stays
        steps:
          - use: two pending
          - $command s g bob 600000 $first: $nothing
          - XPENDING s g - + 1: [*first]
      - name: claiming resets the idle time
        steps:
          - use: two pending
          - XCLAIM s g alice 0 1-0 IDLE 900000 JUSTID: [1-0]
          - $command s g bob 600000 $first: $entry
          - $command s g carol 600000 $first: $nothing
      - name: a negative idle time counts as zero
        steps:
          - use: two pending
          - $command s g bob -1 $first: $entry
      - name: an idle time that is not an integer is refused
        steps:
          - use: two pending
          - $command s g bob 1.5 $first: -ERR Invalid min-idle-time argument for $command

  - name: XCLAIM
    cases:
      - name: entries come in the order asked, without those that are not pending
        steps:
          - use: two pending
          - XCLAIM s g bob 0 2-0 3-0 9-0 1: [*b, *a]
      - name: a deleted entry is dropped from the pending list
        steps:
          - use: two pending
          - XDEL s 1-0: 1
          - XCLAIM s g bob 0 1-0 2-0: [*b]
          - XPENDING s g: [1, 2-0, 2-0, [[bob, "1"]]]
      - name: $options sets the idle time and the deliveries
        each:
          - [options, idle, deliveries]
          - [IDLE 900000, { between: [900000, 960000] }, 2]
          - [TIME 1000, { between: [1000000000000, 9000000000000] }, 2]
          - [TIME 99999999999999, *recent, 2]
          - [RETRYCOUNT 7, *recent, 7]
          - [retrycount 0 JUSTID, *recent, 0]
        steps:
          - use: two pending
          - XCLAIM s g bob 0 1-0 $options: { length: 1 }
          - XPENDING s g - + 1: [[1-0, bob, $idle, $deliveries]]
      - name: FORCE makes an entry pending, if it exists
        steps:
          - use: a new group
          - XCLAIM s g bob 0 2-0 9-0 FORCE: [*b]
          - XPENDING s g: [1, 2-0, 2-0, [[bob, "1"]]]
      - name: LASTID moves the group forward, never back
        steps:
          - use: two pending
          - XCLAIM s g bob 0 1-0 JUSTID LASTID 1-0: [1-0]
          - XINFO GROUPS s: [{ fields: { last-delivered-id: 2-0 } }]
          - XCLAIM s g bob 0 1-0 JUSTID LASTID 3-0: [1-0]
          - XREADGROUP GROUP g bob STREAMS s >: { nil: array }
      - name: $options is refused and claims nothing
        each:
          - [options, error]
          - [NOACK, -ERR Unrecognized XCLAIM option 'NOACK']
          - [JUSTID 2-0, -ERR Unrecognized XCLAIM option '2-0']
          - [IDLE, -ERR Unrecognized XCLAIM option 'IDLE']
          - [IDLE x, -ERR Invalid IDLE option argument for XCLAIM]
          - [TIME x, -ERR Invalid TIME option argument for XCLAIM]
          - [RETRYCOUNT x, -ERR Invalid RETRYCOUNT option argument for XCLAIM]
          - [LASTID x, *invalid]
        steps:
          - use: two pending
          - XCLAIM s g bob 0 1-0 $options: $error
          - XPENDING s g - + 1: [*first]

  - name: XAUTOCLAIM
    cases:
      - name: from $start the cursor is the next pending ID, or 0-0 at the end
        each:
          - [start, cursor, claimed]
          - [0, 0-0, [1-0, 2-0, 3-0]]
          - ["- COUNT 2", 3-0, [1-0, 2-0]]
          - [0 COUNT 3, 0-0, [1-0, 2-0, 3-0]]
          - [2-0 count 1, 3-0, [2-0]]
          - [(2-0, 0-0, [3-0]]
          - [4, 0-0, []]
        steps:
          - use: all pending
          - XAUTOCLAIM s g carol 0 $start JUSTID: [$cursor, $claimed, []]
      - name: entries that were never delivered are not claimed
        steps:
          - use: two pending
          - XAUTOCLAIM s g bob 0 0: [0-0, [*a, *b], []]
      - name: an entry removed by $removal is reported and dropped
        each: { removal: [XDEL s 1-0, XTRIM s MINID 2] }
        steps:
          - use: two pending
          - $removal: 1
          - XAUTOCLAIM s g bob 0 0: [0-0, [*b], [1-0]]
          - XPENDING s g: [1, 2-0, 2-0, [[bob, "1"]]]
      - name: a deleted entry uses up COUNT
        steps:
          - use: two pending
          - XDEL s 1-0: 1
          - XAUTOCLAIM s g bob 0 0 COUNT 1: [2-0, [], [1-0]]
      - name: $arguments is refused
        each:
          - [arguments, error]
          - [0 COUNT 0, &count -ERR COUNT must be > 0]
          - [0 COUNT x, *count]
          - [0 COUNT 9223372036854775807, *count]
          - [0 COUNT, -ERR syntax error]
          - [0 FORCE, -ERR syntax error]
          - [x, *invalid]
        steps:
          - use: a new group
          - XAUTOCLAIM s g bob 0 $arguments: $error

  - name: $command
    each: [[command, rest], [XPENDING, ""], [XPENDING, "- + 1"], [XCLAIM, bob 0 1-0], [XAUTOCLAIM, bob 0 0]]
    cases:
      - name: $command s g $rest is refused without the key or the group
        steps:
          - $command s g $rest: &noGroup -NOGROUP No such key 's' or consumer group 'g'
          - XADD s 1-0 f v: 1-0
          - $command s g $rest: *noGroup
