# Pub/sub, transactions, ACLs, tracking, scripts and the logs: with hundreds of names, and with long ones that differ in their last byte.
tables:
  - &many { numbers: "$(sequence(101, 400))", names: "$(expand('n@', numbers))" }
  - &long { stem: "$(repeat('x', 70000))", one: $(stem)1, two: $(stem)2 }

stages:
  - name: $command
    each:
      - [command, leave, publish, list, count, message]
      - [SUBSCRIBE, UNSUBSCRIBE, PUBLISH, PUBSUB CHANNELS, PUBSUB NUMSUB, message]
      - [SSUBSCRIBE, SUNSUBSCRIBE, SPUBLISH, PUBSUB SHARDCHANNELS, PUBSUB SHARDNUMSUB, smessage]
    cases:
      - name: 300 channels are listed, counted and left
        vars: *many
        steps:
          - { send: $command $names, on: alice }
          - { repeat: 300, steps: [expect: ["$(lower(command))", n$(100 + i), { integer: $i }]], on: alice }
          - $list n[1-4]??: { unordered: $names }
          - $list: { contains: $names }
          - $list n40?: [n400]
          - $count $names none: { inTwos: { allOf: [{ length: 301 }, { contains: [[n101, 1], [n357, 1], [n400, 1], [none, 0]] }] } }
          - { send: $leave, on: alice }
          - { repeat: 300, steps: [expect: ["$(lower(leave))", { any: bulk }, { integer: $(300 - i) }]], on: alice }
          - $list n[1-4]??: []
      - name: long channels that differ in their last byte are told apart
        vars: *long
        steps:
          - { pipeline: [$command $one: { length: 3 }, $leave $two: ["$(lower(leave))", $two, 1]], on: alice }
          - pipeline: [$publish $two a: 0, $publish $one b: 1, $count $one $two: [$one, 1, $two, 0], $list: { contains: [$one] }]
          - { expect: [$message, $one, b], on: alice }

  - name: PSUBSCRIBE
    cases:
      - name: 300 patterns that match are each counted and served, and then left
        vars: *many
        steps:
          - { send: "PSUBSCRIBE $(expand('[a@]', numbers))", on: alice }
          - { repeat: 300, steps: [expect: [psubscribe, { any: bulk }, { integer: $i }]], on: alice }
          - pipeline: [PUBSUB NUMPAT: { between: [300, 400] }, PUBLISH a hello: 300]
          - { repeat: 300, steps: [expect: [pmessage, { any: bulk }, a, hello]], on: alice }
          - { send: PUNSUBSCRIBE, on: alice }
          - { repeat: 300, steps: [expect: [punsubscribe, { any: bulk }, { integer: $(300 - i) }]], on: alice }
          - PUBLISH a hello: 0
      - name: a star reaches the last byte of a long channel
        vars: *long
        steps:
          - { PSUBSCRIBE *1: [psubscribe, "*1", 1], on: alice }
          - pipeline: [PUBLISH $two a: 0, PUBLISH $one b: 1]
          - { expect: [pmessage, "*1", $one, b], on: alice }

  - name: Keyspace notifications
    cases:
      - name: each of 300 keys of one write is announced, and a long key whole
        vars: { stem: "$(repeat('x', 70000))", names: "$(concat(expand('n@', sequence(1, 300)), stem))" }
        steps:
          - pipeline: ["MSET $(zip(names, names))": +OK, CONFIG SET notify-keyspace-events Eg: +OK]
          - { SUBSCRIBE __keyevent@0__:del: { length: 3 }, on: listener }
          - DEL $names: 301
          - { repeat: $names, steps: [expect: [message, __keyevent@0__:del, $i]], on: listener }

  - name: EXEC
    cases:
      - name: 1,100 queued commands run in order, past an error
        vars: { numbers: "$(sequence(1, 1100))" }
        steps:
          - pipeline: [MULTI: +OK, INCRBY n x: +QUEUED]
          - { batch: "$(expand(list('ECHO', '@'), numbers))", expect: +QUEUED }
          - { EXEC: { allOf: [{ length: 1101 }, { begins: [-ERR] }] }, save: replies }
          - { check: "$(range(replies, 1, -1))", is: $numbers }
      - name: none of 300 queued commands runs after $what
        each:
          - [what, first, ending]
          - [a refusal of the next, PING, [GET: -ERR, EXEC: -EXECABORT]]
          - [DISCARD, PING, [DISCARD: +OK]]
          - [a write to a watched key, SET key 1, [EXEC: { nil: array }]]
        vars: *many
        steps:
          - pipeline: [WATCH key: +OK, $first: { any: simple }, MULTI: +OK]
          - { batch: "$(expand(list('INCR', '@'), names))", expect: +QUEUED }
          - pipeline: $ending
          - EXISTS $names: 0

  - name: WATCH
    cases:
      - name: each of 300 keys stays watched, until UNWATCH
        vars: *many
        steps:
          - pipeline: [WATCH $names: +OK, WATCH last: +OK, SET $key 1: +OK, MULTI: +OK, EXEC: { nil: array }]
            each: { key: [n101, n400, last] }
          - pipeline: [WATCH $names: +OK, UNWATCH: +OK, DEL $names: 2, MULTI: +OK, EXEC: []]
      - name: long keys that differ in their last byte are told apart
        vars: *long
        steps:
          - pipeline: [WATCH $one: +OK, SET $key 1: +OK, MULTI: +OK, EXEC: $reply]
            each: [[key, reply], [$two, []], [$one, { nil: array }]]

  - name: ACL SETUSER
    cases:
      - name: each of 300 key patterns, channels and passwords holds, and each of 300 keys is checked
        vars: *many
        steps:
          - ACL SETUSER alice on +@all resetchannels $(expand('~@', names)) $(expand('&@', names)) $(expand('>@', names)): +OK
          - on: alice
            pipeline: [AUTH alice n101: +OK, AUTH alice n400: +OK, EXISTS $names: 0, EXISTS $names other: -NOPERM,
              PUBLISH n400 a: 0, SUBSCRIBE $names other: -NOPERM]
          - ACL GETUSER alice: { fields: { passwords: { length: 300 }, keys: "$(join(expand('~@', names), ' '))" } }
            since: "7.0"
          - ACL DRYRUN alice EXISTS $names other: { bulk: { contains: ["'other' key"] } }
      - name: the last of 300 selectors holds
        since: "7.0"
        vars: *many
        steps:
          - ACL SETUSER alice on nopass $(expand('(+get ~@)', names)): +OK
          - { pipeline: [AUTH alice any: +OK, GET n400: null, GET other: -NOPERM], on: alice }
          - ACL GETUSER alice: { fields: { selectors: { length: 300 } } }
      - name: long passwords, keys and channels that differ in their last byte are told apart
        vars: { stem: "$(repeat('x', 9000))", one: $(stem)1, two: $(stem)2 }
        steps:
          - ACL SETUSER alice on +@all resetchannels >$one ~$one &$one: +OK
          - on: alice
            steps: [AUTH alice $two: -WRONGPASS, HELLO 2 AUTH alice $two: -WRONGPASS, AUTH alice $one: +OK,
              GET $one: null, GET $two: -NOPERM, PUBLISH $one a: 0, PUBLISH $two a: -NOPERM]

  - name: ACL DELUSER
    cases:
      - name: 300 users are listed and removed
        vars: *many
        steps:
          - { batch: "$(expand(list('ACL', 'SETUSER', '@'), names))", expect: +OK }
          - pipeline: [ACL USERS: { contains: $names }, ACL DELUSER $names: 300, ACL GETUSER n400: null]

  - name: ACL LOG
    cases:
      - name: it keeps the newest 128 entries, and gives ten unless a count is given
        steps:
          - pipeline: [ACL LOG RESET: +OK, CONFIG SET acllog-max-len 128: +OK]
          - ACL SETUSER alice on nopass +get: +OK
          - { AUTH alice any: +OK, on: alice }
          - { batch: "$(expand(list('GET', 'n@'), sequence(1, 130)))", expect: -NOPERM, on: alice }
          - ACL LOG: { length: 10 }
          - ACL LOG 200: { allOf: [{ length: 128 }, { begins: [{ fields: { object: n130 } }] }] }

  - name: CLIENT TRACKING
    protocols: [3]
    cases:
      - name: each of 300 keys of one read is tracked
        vars: *many
        steps:
          - pipeline: [CLIENT TRACKING ON: +OK, EXISTS $names: 0]
          - { "MSET $(zip(names, names))": +OK, on: writer }
          - { repeat: $names, steps: [expect: { push: [invalidate, [$i]] }] }
      - name: a broadcast has each of 300 keys of one write
        vars: *many
        steps:
          - CLIENT TRACKING ON BCAST PREFIX n: +OK
          - { "MSET $(zip(names, names))": +OK, on: writer }
          - expect: { push: [invalidate, { unordered: $names }] }
      - name: the last of 300 prefixes holds
        vars: *many
        steps:
          - CLIENT TRACKING ON BCAST $(expand(list('PREFIX', '@'), names)): +OK
          - CLIENT TRACKINGINFO: { fields: { prefixes: { unordered: $names } } }
          - { MSET n401 a n400x a: +OK, on: writer }
          - expect: { push: [invalidate, [n400x]] }
      - name: with $mode, long keys that differ in their last byte are told apart
        each: [[mode, options], [OPTOUT, OPTOUT], [BCAST, BCAST PREFIX $one]]
        vars: { stem: "$(repeat('x', 9000))", one: $(stem)1, two: $(stem)2 }
        steps:
          - pipeline: [CLIENT TRACKING ON $options: +OK, GET $one: null]
          - { pipeline: [SET $two a: +OK, SET $one a: +OK], on: writer }
          - expect: { push: [invalidate, [$one]] }

  - name: SCRIPT EXISTS
    cases:
      - name: long scripts that differ in their last byte are told apart, after 300 other hashes
        vars: { stem: "$(repeat('x', 70000))", one: "--$stem\nreturn 1", two: "--$stem\nreturn 2", zero: ":0\r\n" }
        steps:
          - SCRIPT LOAD $one: $(sha1(one))
          - SCRIPT EXISTS $(expand(sha1(two), sequence(1, 300))) $(sha1(one)): { wire: "*301\r\n$(repeat(zero, 300)):1\r\n" }
          - pipeline: [EVAL $two 0: 2, EVALSHA $(sha1(one)) 0: 1, EVALSHA $(sha1(two)) 0: 2]

  - name: EVAL
    cases:
      - name: long strings, and long and deep tables, pass through Lua whole
        protocols: [3]
        vars: *long
        steps:
          - let: { level: "*1\r\n" }
          - EVAL "redis.call('SET', KEYS[1], ARGV[1]) return {redis.call('GET', KEYS[1]), KEYS[1], redis.sha1hex(ARGV[1])}" 1 $one $two:
              [$two, $one, $(sha1(two))]
          - EVAL "local t = {} for i = 1, 300 do t[tostring(i)] = true end return {set = t}" 0: { set: "$(sequence(1, 300))" }
          - EVAL "local t = 7 for i = 1, 40 do t = {t} end return t" 0: { wire: "$(repeat(level, 40)):7\r\n" }

  - name: FUNCTION LOAD
    cases:
      - name: a library of 70 KB has 300 functions, also when it is restored
        vars:
          stem: "$(repeat('x', 70000))"
          code: "#!lua name=lib\n--$stem\nfor i = 1, 300 do redis.register_function('f' .. i, function() return i end) end"
        steps:
          - FUNCTION LOAD $code: lib
          - { FUNCTION DUMP: { any: bulk }, save: dump }
          - pipeline: [FUNCTION RESTORE $dump REPLACE: +OK, FCALL f1 0: 1, FCALL f300 0: 300]
          - FUNCTION LIST WITHCODE: [{ fields: { functions: { length: 300 }, library_code: $code } }]

  - name: MONITOR
    cases:
      - name: it shows all of 300 arguments, and a long one whole
        vars: { stem: "$(repeat('x', 9000))", names: "$(concat(expand('n@', sequence(1, 300)), stem))" }
        steps:
          - connect: client
          - { MONITOR: +OK, on: monitor }
          - EXISTS $names: 0
          - let: { quoted: "$(join(names, '\" \"'))" }
          - { expect: { simple: { contains: ['"EXISTS" "$quoted"'] } }, on: monitor }

  - name: SLOWLOG GET
    cases:
      - name: an entry has up to 32 words of up to 128 bytes, and the log as many entries as it may
        vars: { word: { letters: 128 }, names: "$(sequence(1, 30))" }
        steps:
          - pipeline: [CONFIG SET slowlog-log-slower-than 0: +OK, CONFIG SET slowlog-max-len 200: +OK]
          - { batch: "$(expand(list('EXISTS', '@'), sequence(1, 210)))", expect: 0 }
          - pipeline: [EXISTS $names $word: 0, EXISTS $names a b: 0]
          - SLOWLOG GET 2:
              - contains: ["$(concat('EXISTS', names, '... (2 more arguments)'))"]
              - contains: ["$(concat('EXISTS', names, word))"]
          - pipeline: [SLOWLOG GET 150: { length: 150 }, SLOWLOG GET -1: { length: 200 }, SLOWLOG LEN: 200]

  - name: CLIENT SETNAME
    cases:
      - name: a long name is kept whole, from HELLO too
        vars: { stem: "$(repeat('x', 9000))" }
        steps:
          - pipeline: [CLIENT SETNAME $(stem)1: +OK, CLIENT GETNAME: $(stem)1, HELLO 2 SETNAME $(stem)2: { any: array }, CLIENT GETNAME: $(stem)2]
          - CLIENT INFO: { bulk: { contains: [" name=$(stem)2 "] } }
          - CLIENT SETNAME "$stem x": -ERR Client names cannot contain spaces, newlines or special characters.
