# How Lua values become replies, and replies Lua values.
stages:
  - name: $command
    each:
      - [command, script]
      - [EVAL_RO, '"$lua"']
      - [EVALSHA, $sha]
      - [EVALSHA_RO, $sha]
    cases:
      - name: a script's values become the replies that they do under EVAL
        vars: { lua: "return {7.9, 'a', true, false, {2}, {ok = 'FINE'}, nil, 3}", sha: $(sha1(lua)) }
        steps:
          - SCRIPT LOAD $lua: $sha
          - $command $script 0: [7, a, 1, null, [2], +FINE]
      - name: a status is a simple string
        vars: { lua: "return redis.status_reply('FINE')", sha: $(sha1(lua)) }
        steps:
          - SCRIPT LOAD $lua: $sha
          - $command $script 0: +FINE

  - name: EVAL
    cases:
      - name: returning $lua gives its reply
        each:
          - [lua, reply]
          - ["7", 7]
          - ["7.9", 7]
          - ["-7.9", -7]
          - ["2^53", 9007199254740992]
          - ["'text'", text]
          - ["'7'", "7"]
          - ["''", ""]
          - ["string.char(0, 13, 10, 255)", { hex: 00 0d 0a ff }]
          - ["1, 2", 1]
          - ["{}", []]
          - ["{1, 'a', {2.5, {}}}", [1, a, [2, []]]]
          - ["{1, nil, 3}", [1]]
          - ["{1, name = 'x'}", [1]]
          - ["{ok = 'FINE'}", +FINE]
          - ["{err = 'OOPS it broke'}", -OOPS it broke]
          - ["{1, ok = 'FINE'}", +FINE]
          - ["{ok = 1}", []]
          - ["{{ok = 'FINE'}, {err = 'OOPS it broke'}}", [+FINE, -OOPS it broke]]
          - ["{ok = 'A' .. string.char(13, 10) .. 'B'}", { simple: "A  B" }]
          - ["redis.status_reply('FINE')", +FINE]
          - ["redis.error_reply('OOPS it broke')", -OOPS it broke]
          - ["redis.error_reply('-OOPS it broke')", -OOPS it broke]
        steps:
          - EVAL "return $lua" 0: $reply

      - name: returning $lua follows the client's protocol
        protocols: [2, 3]
        each:
          - [lua, reply]
          - ["nil", null]
          - ["false", null]
          - ["true", 1]
          - ["{1, false, true}", [1, null, 1]]
          - ["{double = 1.5}", { double: 1.5 }]
          - ["{map = {a = 1, b = 'x'}}", { map: { a: 1, b: x } }]
          - ["{set = {a = true, b = true}}", { set: [a, b] }]
          - ["{big_number = '12345678901234567890'}", { byProtocol: ["12345678901234567890", { wire: "(12345678901234567890\r\n" }] }]
          - ["{verbatim_string = {format = 'txt', string = 'hi'}}", { verbatim: hi }]
        steps:
          - EVAL "return $lua" 0: $reply

      - name: after setresp(3), $lua is a boolean
        protocols: [2, 3]
        each:
          - [lua, number, bytes]
          - ["true", 1, "#t\r\n"]
          - ["false", 0, "#f\r\n"]
        steps:
          - EVAL "redis.setresp(3) return $lua" 0: { byProtocol: [$number, { wire: $bytes }] }

      - name: $reply reaches a script as $value
        each:
          - [reply, value, call, look, seen]
          - [an integer, a number, "'INCR', KEYS[1]", type(r), number]
          - [a bulk string, a string, "'ECHO', '12'", type(r), string]
          - [a null bulk string, "false", "'GET', KEYS[1]", tostring(r), "false"]
          - [a null array, "false", "'LPOP', KEYS[1], 1", tostring(r), "false"]
          - [a simple string, a table with ok, "'PING'", r.ok, PONG]
          - [an empty array, an empty table, "'LRANGE', KEYS[1], 0, -1", "{type(r), table.getn(r)}", [table, 0]]
          - [a null in an array, "false", "'MGET', KEYS[1], KEYS[1]", "{table.getn(r), tostring(r[1])}", [2, "false"]]
          - [a score, a string, "'ZINCRBY', KEYS[1], 1.5, 'a'", "{type(r), r}", [string, "1.5"]]
        steps:
          - EVAL "local r = redis.call($call) return $look" 1 key: $seen

      - name: after setresp(3), $reply reaches a script as $value
        each:
          - [reply, value, setup, call, look, seen]
          - [null, nil, PING, "'GET', KEYS[1]", type(r), nil]
          - [a map, a table with map, HSET key a 1, "'HGETALL', KEYS[1]", r.map.a, "1"]
          - [a set, a table with set, SADD key a, "'SMEMBERS', KEYS[1]", tostring(r.set.a), "true"]
          - [a double, a table with double, ZADD key 1.5 a, "'ZSCORE', KEYS[1], 'a'", r.double * 2, 3]
        steps:
          - $setup: { any: reply }
            lenient: It only sets the scene.
          - EVAL "redis.setresp(3) local r = redis.call($call) return $look" 1 key: $seen

      - name: a script gets RESP2 replies whatever the client's protocol
        protocols: [2, 3]
        steps:
          - HSET key a 1: 1
          - EVAL "return redis.call('HGETALL', KEYS[1])" 1 key: [a, "1"]

      - name: setresp holds for one script
        protocols: [2, 3]
        steps:
          - HSET key a 1: 1
          - EVAL "redis.setresp(3) return redis.call('HGETALL', KEYS[1])" 1 key: { map: { a: "1" } }
          - EVAL "return redis.call('HGETALL', KEYS[1])" 1 key: [a, "1"]

      - name: the number $lua is passed to a command as $text
        each:
          - [lua, text]
          - ["10", "10"]
          - ["-3.0", "-3"]
          - ["1.5", "1.5"]
          - ["2^40", "1099511627776"]
        steps:
          - EVAL "return redis.call('ECHO', $lua)" 0: $text

      - name: $lua cannot be passed to a command
        each: { lua: ["true", "nil", "{}"] }
        steps:
          - EVAL "return redis.call('ECHO', $lua)" 0: -ERR
