# No glob pattern is invalid, and the empty one does not mean "everything". Each command that filters must agree.
stages:
  - name: $command
    each:
      - [command, setup, line]
      - [SCAN, MSET a 1 ab 1, "0"]
      - [SSCAN, SADD key a ab, key 0]
      - [HSCAN, HSET key a 1 ab 1, key 0]
      - [ZSCAN, ZADD key 1 a 1 ab, key 0]
    cases:
      - name: the odd pattern $pattern matches nothing here
        each: &patterns { pattern: ['""', "[", "a[", "[]", "[x", "*?*x?"] }
        steps:
          - $setup: { any: reply }
            lenient: It only sets the scene.
          - scan: $command $line MATCH $pattern
            finds: []

  - name: KEYS
    cases:
      - name: the odd pattern $pattern matches nothing here
        each: *patterns
        steps:
          - MSET a 1 ab 1: +OK
          - KEYS $pattern: []
