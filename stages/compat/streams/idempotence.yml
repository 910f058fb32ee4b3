stages:
  - name: XADD
    since: 8.6
    cases:
      - name: IDMP answers a repeated message with its first ID and adds nothing
        steps:
          - { XADD s IDMP producer m1 * f a: { any: bulk }, save: id }
          - XADD s IDMP producer m1 * f b: $id
          - XRANGE s - +: [[$id, [f, a]]]
      - name: IDMP tells producers and messages apart
        steps:
          - XADD s IDMP $message * f v: { any: bulk }
            each: { message: [one m1, one m2, two m1] }
          - XLEN s: 3
      - name: IDMPAUTO knows a message by its content
        steps:
          - { XADD s IDMPAUTO producer * f a: { any: bulk }, save: id }
          - XADD s IDMPAUTO producer * f a: $id
          - XADD s IDMPAUTO producer * f b: { allOf: [any: bulk, not: $id] }
          - XINFO STREAM s: { fields: { length: 2, pids-tracked: 1, iids-tracked: 2, iids-added: 2, iids-duplicates: 1 } }
      - name: XADD s $arguments f v is refused and creates no key
        each:
          - [arguments, message]
          - [IDMP p m 1-0, IDMP/IDMPAUTO can be used only with auto-generated IDs]
          - [IDMPAUTO p IDMP p m *, IDMP/IDMPAUTO specified multiple times]
          - ['IDMP "" m *', IDMP requires a non-empty producer ID]
          - ['IDMP p "" *', IDMP requires a non-empty idempotent ID]
        steps:
          - XADD s $arguments f v: -ERR syntax error, $message
          - EXISTS s: 0

  - name: XCFGSET
    since: 8.6
    cases:
      - name: the settings show in XINFO STREAM
        steps:
          - XADD s 1-0 f v: 1-0
          - XCFGSET s IDMP-DURATION 86400 idmp-maxsize 1: +OK
          - XINFO STREAM s: { fields: { idmp-duration: 86400, idmp-maxsize: 1 } }
      - name: a change forgets the messages seen so far
        steps:
          - { XADD s IDMP p m * f v: { any: bulk }, save: id }
          - XCFGSET s IDMP-MAXSIZE 5: +OK
          - XADD s IDMP p m * f v: { allOf: [any: bulk, not: $id] }
      - name: the oldest message is forgotten beyond IDMP-MAXSIZE
        steps:
          - XADD s 1-0 f v: 1-0
          - XCFGSET s IDMP-MAXSIZE 1: +OK
          - XADD s IDMP p $message * f v: { any: bulk }
            each: { message: [m1, m2, m2, m1] }
          - XLEN s: 4
      - name: XCFGSET $arguments is refused
        each:
          - [arguments, message]
          - [missing IDMP-DURATION 5, no such key]
          - [s, At least one parameter must be specified]
          - [s IDMP-DURATION 0, IDMP-DURATION must be between 1 and 86400 seconds]
          - [s IDMP-DURATION 86401, IDMP-DURATION must be between 1 and 86400 seconds]
          - [s IDMP-DURATION x, value is not an integer or out of range]
          - [s IDMP-MAXSIZE 0, IDMP-MAXSIZE must be between 1 and 10000 entries]
          - [s IDMP-MAXSIZE 10001, IDMP-MAXSIZE must be between 1 and 10000 entries]
          - [s IDMP-MAXSIZE 1 IDMP-MAXSIZE 2, IDMP-MAXSIZE specified multiple times]
          - [s MAXLEN 1, syntax error]
        steps:
          - XADD s 1-0 f v: 1-0
          - XCFGSET $arguments: -ERR $message

  # A message is forgotten by the time in its entry's ID, so these IDs lie in the future.
  - name: XIDMPRECORD
    since: 8.8
    cases:
      - name: a recorded message counts as seen
        steps:
          - XADD s 4102444800000-1 f v: 4102444800000-1
          - XIDMPRECORD s p m 4102444800000-1: +OK
          - XADD s IDMP p m * f v: 4102444800000-1
      - name: a message belongs to one entry, which must exist
        steps:
          - XIDMPRECORD s p m 4102444800000-1: -ERR no such key
          - XADD s 4102444800000-1 f v: 4102444800000-1
          - XIDMPRECORD s p m 4102444800000-2: -ERR No such message in stream
          - XADD s 4102444800000-2 f v: 4102444800000-2
          - XIDMPRECORD s p m 4102444800000-1: +OK
          - XIDMPRECORD s p m 4102444800000-2: -ERR IID already exists for this producer with a different stream ID
