# What a script finds in its environment.
stages:
  - name: EVAL
    cases:
      - name: a script can use $library
        each:
          - [library, lua, reply]
          - [Lua 5.1, _VERSION, Lua 5.1]
          - [string, "{string.format('%03d', 7), string.match('a12', '%d+'), string.rep('a', 2)}", ["007", "12", aa]]
          - [table, "table.concat({unpack({'a', 'b'})}, '-')", a-b]
          - [math, "{math.floor(-1.5), math.max(1, 2), math.pow(2, 3)}", [-2, 2, 8]]
          - [bit, "{bit.band(6, 3), bit.bor(6, 3), bit.lshift(1, 31), bit.tohex(255)}", [2, 7, -2147483648, 000000ff]]
          - [cjson.encode, "cjson.encode({1, 'a', {b = true}, {}})", '[1,"a",{"b":true},{}]']
          - [cjson.decode, "cjson.decode('[1, [2.5]]')", [1, [2]]]
          - [cjson.null, "cjson.decode('null') == cjson.null", 1]
          - [cmsgpack.pack, "cmsgpack.pack({1, 'a'})", { hex: 92 01 a1 61 }]
          - [cmsgpack.unpack, "cmsgpack.unpack(string.char(146, 1, 161, 97))", [1, a]]
          - [struct.pack, "struct.pack('>HB', 258, 3)", { hex: 01 02 03 }]
          - [struct.unpack, "{struct.unpack('<H', string.char(2, 1))}", [258, 3]]
          - [redis.sha1hex, redis.sha1hex('abc'), $(sha1('abc'))]
          - [redis.log, "redis.log(redis.LOG_DEBUG, 'hello')", null]
          - [the log levels, "{redis.LOG_DEBUG, redis.LOG_VERBOSE, redis.LOG_NOTICE, redis.LOG_WARNING}", [0, 1, 2, 3]]
          - [redis.set_repl, redis.set_repl(redis.REPL_ALL), null]
          - [redis.replicate_commands, redis.replicate_commands(), 1]
          - [redis.acl_check_cmd, "redis.acl_check_cmd('GET', 'key')", 1]
          - [the version, "{redis.REDIS_VERSION, redis.REDIS_VERSION_NUM}", [{ matches: '^\d+\.\d+\.\d+$' }, { any: integer }]]
        steps:
          - EVAL "return $lua" 0: $reply

      - name: a script has no $global
        each: { global: [io, require, dofile, loadfile, package, debug] }
        steps:
          - EVAL "return type($global)" 0: { error: "ERR user_script:1: Script attempted to access nonexistent global ..." }

      - name: malformed JSON is an error
        steps:
          - EVAL "return cjson.decode('[1,')" 0: -ERR
