import: groups.yml

stages:
  - name: CLIENT TRACKING
    cases:
      - name: CLIENT TRACKING $arguments is refused
        each:
          - [arguments, error]
          - [MAYBE, -ERR syntax error]
          - [ON NOSUCH, -ERR syntax error]
          - [ON REDIRECT, -ERR syntax error]
          - [ON REDIRECT abc, -ERR value is not an integer or out of range]
          - [ON REDIRECT 999999999, -ERR The client ID you want redirect to does not exist]
          - [ON PREFIX a, -ERR PREFIX option requires BCAST mode to be enabled]
          - [ON BCAST PREFIX a PREFIX ab, -ERR Prefix 'a' overlaps with another provided prefix 'ab'...]
          - [ON BCAST OPTIN, -ERR OPTIN and OPTOUT are not compatible with BCAST]
          - [ON BCAST OPTOUT, -ERR OPTIN and OPTOUT are not compatible with BCAST]
          - [ON OPTIN OPTOUT, -ERR You can't specify both OPTIN mode and OPTOUT mode]
        steps:
          - CLIENT TRACKING $arguments: $error
          - CLIENT GETREDIR: -1
      - name: going from $first to $second takes an OFF between
        each:
          - [first, second, error]
          - [NOLOOP, BCAST, -ERR You can't switch BCAST mode on/off before disabling tracking ...]
          - [OPTIN, OPTOUT, -ERR You can't switch OPTIN/OPTOUT mode before disabling tracking ...]
          - [BCAST PREFIX a, BCAST PREFIX ab, -ERR Prefix 'ab' overlaps with an existing prefix 'a'...]
        steps:
          - CLIENT TRACKING ON $first: +OK
          - CLIENT TRACKING ON $second: $error
          - CLIENT TRACKING OFF: +OK
          - CLIENT TRACKING ON $second: +OK

  - name: CLIENT CACHING
    cases:
      - name: with OPTIN, YES tracks the keys of the next command alone
        protocols: [3]
        steps:
          - CLIENT TRACKING ON OPTIN: +OK
          - CLIENT CACHING YES: +OK
          - GET key: null
          - GET other: null
          - use: write unnoticed
            with: { key: other }
          - use: write noticed
      - name: with OPTOUT, NO leaves out the keys of the next command alone
        protocols: [3]
        steps:
          - CLIENT TRACKING ON OPTOUT: +OK
          - CLIENT CACHING no: +OK
          - GET other: null
          - GET key: null
          - use: write unnoticed
            with: { key: other }
          - use: write noticed
      - name: before MULTI, it holds for the whole transaction
        protocols: [3]
        steps:
          - CLIENT TRACKING ON OPTIN: +OK
          - CLIENT CACHING YES: +OK
          - pipeline: [MULTI: +OK, PING: +QUEUED, GET key: +QUEUED, EXEC: [+PONG, null]]
          - use: write noticed
      - name: it needs tracking
        steps:
          - CLIENT CACHING YES: -ERR CLIENT CACHING can be called only when the client is in tracking mode ...
      - name: $answer is refused with $mode
        each:
          - [mode, answer, error]
          - [OPTOUT, "YES", -ERR CLIENT CACHING YES is only valid when tracking is enabled in OPTIN mode.]
          - [OPTIN, "NO", -ERR CLIENT CACHING NO is only valid when tracking is enabled in OPTOUT mode.]
          - [OPTIN, MAYBE, -ERR syntax error]
        steps:
          - CLIENT TRACKING ON $mode: +OK
          - CLIENT CACHING $answer: $error

  - name: CLIENT GETREDIR
    cases:
      - name: it is -1 without tracking, and 0 without REDIRECT
        steps:
          - CLIENT GETREDIR: -1
          - CLIENT TRACKING ON: +OK
          - CLIENT GETREDIR: 0
      - name: it is the ID of the REDIRECT, until tracking ends
        steps:
          - use: meet listener
          - CLIENT TRACKING ON REDIRECT $id: +OK
          - CLIENT GETREDIR: { integer: $id }
          - CLIENT TRACKING OFF: +OK
          - CLIENT GETREDIR: -1

  - name: CLIENT TRACKINGINFO
    cases:
      - name: it describes CLIENT TRACKING $arguments
        protocols: [2, 3]
        each:
          - [arguments, flags, redirect, prefixes]
          - ["OFF", ["off"], -1, []]
          - ["ON", ["on"], 0, []]
          - [ON OPTOUT NOLOOP, ["on", optout, noloop], 0, []]
          - [ON BCAST, ["on", bcast], 0, [""]]
          - [ON BCAST PREFIX a PREFIX b, ["on", bcast], 0, [a, b]]
        steps:
          - CLIENT TRACKING $arguments: +OK
          - CLIENT TRACKINGINFO:
              map: { flags: { set: $flags }, redirect: $redirect, prefixes: { unordered: $prefixes } }
      - name: it shows a pending CLIENT CACHING
        steps:
          - CLIENT TRACKING ON OPTIN: +OK
          - CLIENT CACHING YES: +OK
          - CLIENT TRACKINGINFO: { fields: { flags: { set: ["on", optin, caching-yes] } } }
