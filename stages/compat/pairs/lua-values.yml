# The edges of Lua's conversions, in both directions, and in scripts and functions alike.
import: groups.yml

stages:
  - name: EVAL
    cases:
      - name: returning $lua is converted
        each: &returned
          - [lua, reply]
          - ["-0.9", 0]
          - ["2^31", 2147483648]
          - ["-2^63", -9223372036854775808]
          - ["2^62", 4611686018427387904]
          - ["function() end", null]
          - ["{1, function() end, cjson.null, 4}", [1, null, null, 4]]
          - ["{[0] = 'a', [2] = 'c'}", []]
          - ["{err = 7}", []]
          - ["{ok = 'FINE', err = 'OOPS it broke'}", -OOPS it broke]
          - ["{err = 'OOPS a' .. string.char(13, 10) .. '+b'}", { error: "OOPS a  +b" }]
          - ["{ok = ''}", { simple: "" }]
          - ["{double = '1.5'}", []]
          - ["{map = 1, set = 1}", []]
          - ["{verbatim_string = {string = 'a'}}", []]
          - ["setmetatable({}, {__index = function() error('boom') end})", []]
          - ["setmetatable({1}, {__index = {2, 3, ok = 'FINE'}})", [1]]
        steps:
          - EVAL "return $lua" 0: $reply

      - name: returning $lua is converted for the client's protocol
        protocols: [2, 3]
        each: &typed
          - [lua, reply]
          - ["{{double = 3}, {double = 1 / 0}, {double = -1 / 0}}", [{ double: 3 }, { double: inf }, { double: -inf }]]
          - ["{{map = {}}, {set = {}}}", [{ map: {} }, { set: [] }]]
          - ["{map = {a = {map = {b = {set = {c = true}}}}}}", { map: { a: { map: { b: { set: [c] } } } } }]
          - ["{map = {a = {double = 1.5}, b = {1}, c = {ok = 'FINE'}}}", { map: { a: { double: 1.5 }, b: [1], c: +FINE } }]
          - ["{set = {[7] = true}}", { set: [7] }]
          - ["{verbatim_string = {format = 'mkd', string = 'a'}}", { byProtocol: [a, { wire: "=5\r\nmkd:a\r\n" }] }]
        steps:
          - EVAL "return $lua" 0: $reply

      - name: in RESP$version, the reply of $line reaches Lua as $value
        each:
          - [version, setup, line, value]
          - [2, SET key -9007199254740991, DECR key, "r == -2^53"]
          - [2, SET key 1, TYPE key, "r.ok == 'string'"]
          - [2, SET key 1, LLEN key, "r.err:sub(1, 9) == 'WRONGTYPE'"]
          - [2, ZADD key inf a, ZSCORE key a, "r == 'inf'"]
          - [2, ZADD key 1 a, ZRANGE key 0 -1 WITHSCORES, "r[1] == 'a' and r[2] == '1'"]
          - [2, XADD key 1-0 f a, XREAD STREAMS key 0, "r[1][1] == 'key' and r[1][2][1][2][2] == 'a'"]
          - [2, PING, INFO server, "type(r) == 'string'"]
          - [3, SET key 1, INCR key, "r == 2"]
          - [3, SET key 1, TYPE key, "r.ok == 'string'"]
          - [3, SET key 1, LLEN key, "r.err:sub(1, 9) == 'WRONGTYPE'"]
          - [3, PING, LPOP key 1, "r == nil"]
          - [3, SET key 1, "MGET {key}missing key", "r[1] == nil and r[2] == '1'"]
          - [3, PING, HGETALL key, "next(r.map) == nil"]
          - [3, PING, SMEMBERS key, "next(r.set) == nil"]
          - [3, SADD key 1, SMEMBERS key, "r.set['1'] == true"]
          - [3, ZADD key -inf a, ZSCORE key a, "r.double == -1 / 0"]
          - [3, ZADD key 0.1 a, ZMSCORE key a, "r[1].double == 0.1"]
          - [3, ZADD key 1 a, ZRANGE key 0 -1 WITHSCORES, "r[1][1] == 'a' and r[1][2].double == 1"]
          - [3, HSET key a 1, HRANDFIELD key 1 WITHVALUES, "r[1][1] == 'a' and r[1][2] == '1'"]
          - [3, XADD key 1-0 f a, XREAD STREAMS key 0, "r.map.key[1][2][2] == 'a'"]
          - [3, XGROUP CREATE key g 0 MKSTREAM, XINFO GROUPS key, "r[1].map.name == 'g' and r[1].map.pending == 0"]
          - [3, PING, INFO server, "r.verbatim_string.format == 'txt' and r.verbatim_string.string:find('redis_version') > 0"]
        steps:
          - $setup: { any: reply }
            lenient: It only sets the scene.
          - EVAL "redis.setresp($version) local r = redis.pcall(unpack(ARGV)) return tostring($value)" 1 key $line: "true"

  - name: FCALL
    cases:
      - name: odd values are converted as a script's are
        steps:
          - { use: run by FCALL, with: { lua: return $lua, reply: $reply }, each: *returned }
      - name: RESP3's types are converted as a script's are
        protocols: [2, 3]
        steps:
          - { use: run by FCALL, with: { lua: return $lua, reply: $reply }, each: *typed }

  - name: $runner
    each: { runner: [EVAL, FCALL] }
    cases:
      - name: a whole number is passed to a command as an integer, however round or large
        steps:
          - use: run by $runner
            with: { lua: "redis.call('SET', KEYS[1], 0) return redis.call('INCRBY', KEYS[1], $lua)", arguments: 1 key, reply: $number }
            each:
              - [lua, number]
              - ["6 / 2", 3]
              - ["100000000", 100000000]
              - ["-1e9", -1000000000]
              - ["2^31", 2147483648]
              - ["1e15", 1000000000000000]
              - ["2^53", 9007199254740992]

      - name: any other number is passed to a command without loss
        steps:
          - use: run by $runner
            with: { lua: "return tonumber(redis.call('ECHO', $lua)) == $lua", reply: 1 }
            each: { lua: ["0.1", "1 / 3", "-1e-300", "1e100", "2^63", "2^53 + 2", "1 / 0", "-1 / 0"] }

      - name: setresp can change back and forth
        protocols: [2, 3]
        steps:
          - ZADD key 1.5 a: 1
          - use: run by $runner
            with:
              lua: >-
                local function score(version) redis.setresp(version) return redis.call('ZSCORE', KEYS[1], 'a') end
                return {score(3), score(2), score(3)}
              arguments: 1 key
              reply: [{ double: 1.5 }, "1.5", { double: 1.5 }]

      - name: setresp does not outlast a call that fails
        steps:
          - use: run by $runner
            with: { lua: redis.setresp(3) error('boom'), reply: -ERR }
          - use: run by $runner
            with: { lua: "return tostring(redis.call('GET', KEYS[1]))", arguments: 1 key, reply: "false" }

      - name: an error that is no text, or a helper without its argument, ends the call with an error
        since: "7.2"
        steps:
          - use: run by $runner
            with: { lua: $raise, reply: { any: error } }
            each:
              raise: [error(), error(7), redis.setresp(), redis.sha1hex(), return redis.error_reply(7), return redis.status_reply()]

  - name: EVAL
    cases:
      - name: $lua keeps a value through its format
        each:
          - [lua, reply]
          - ["cjson.encode({1e14, 0.5, -7})", "[1e+14,0.5,-7]"]
          - ["cjson.encode(string.char(0, 10, 34, 47))", '"\u0000\n\"\/"']
          - ["cjson.encode({[1] = 1, [3] = 3})", "[1,null,3]"]
          - ["cjson.decode(string.char(34, 92) .. 'u00e9' .. string.char(34))", { hex: c3 a9 }]
          - ["cjson.decode('[true, false, null, 1e3]')", [1, null, null, 1000]]
          - ["cmsgpack.pack(127, 128, -33, 65536, 2^32)", { hex: 7f cc 80 d0 df ce 00 01 00 00 cf 00 00 00 01 00 00 00 00 }]
          - ["cmsgpack.pack(0.5, 0.1)", { hex: ca 3f 00 00 00 cb 3f b9 99 99 99 99 99 9a }]
          - ["cmsgpack.pack({a = true}, {}, nil)", { hex: 81 a1 61 c3 90 c0 }]
          - ["{cmsgpack.unpack(cmsgpack.pack(-2^40, 'a', {2}))}", [-1099511627776, a, [2]]]
          - ["{struct.unpack('>i8s', struct.pack('>i8s', -2^40, 'a'))}", [-1099511627776, a, 11]]
          - ["{bit.tobit(2^32 + 1), bit.bnot(0), bit.arshift(-8, 1), bit.tohex(-1, -4)}", [1, -1, -4, FFFF]]
        steps:
          - EVAL "return $lua" 0: $reply
