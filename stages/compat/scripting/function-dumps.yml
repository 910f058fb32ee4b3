import: groups.yml

stages:
  - name: FUNCTION DUMP
    cases:
      - name: the payload brings a library back
        steps:
          - use: dump
          - FUNCTION RESTORE $dump: +OK
          - FCALL f 0: 1
      - name: there is a payload even without libraries
        steps:
          - FUNCTION DUMP: { any: bulk }
            save: dump
          - FUNCTION RESTORE $dump: +OK
          - FUNCTION LIST: []

  - name: FUNCTION RESTORE
    cases:
      - name: with $policy, another library $fate
        each:
          - [policy, fate, reply]
          - [APPEND, stays, 1]
          - [REPLACE, stays, 1]
          - [FLUSH, goes, -ERR Function not found]
        steps:
          - use: dump
          - use: load
            with: { library: other, function: g }
          - FUNCTION RESTORE $dump $policy: +OK
          - FCALL f 0: 1
          - FCALL g 0: $reply
      - name: a library of the same name gives way only to REPLACE
        steps:
          - use: dump
          - use: load
            with: { body: return 2 }
          - FUNCTION RESTORE $dump: -ERR Library lib already exists
          - FUNCTION RESTORE $dump APPEND: -ERR Library lib already exists
          - FCALL f 0: 2
          - FUNCTION RESTORE $dump REPLACE: +OK
          - FCALL f 0: 1
      - name: REPLACE does not take a function from another library
        steps:
          - use: dump
          - use: load
            with: { library: other, body: return 2 }
          - FUNCTION RESTORE $dump REPLACE: -ERR Function f already exists
          - FCALL f 0: 2
      - name: a damaged payload is refused, and flushes nothing
        steps:
          - use: load
          - FUNCTION RESTORE "not a payload" FLUSH: -ERR DUMP payload version or checksum are wrong
          - FCALL f 0: 1
      - name: an unknown policy is refused
        steps:
          - use: dump
          - FUNCTION RESTORE $dump MERGE: -ERR Wrong restore policy given, value should be either FLUSH, APPEND or REPLACE.
