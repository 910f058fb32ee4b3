description_md: |
  After the snapshot, the master keeps its replica up to date by forwarding every command that changes data. So far
  that is `SET`. Commands that only read, such as `GET`, `ECHO` and `PING`, are not forwarded.

  Remember the connection on which `PSYNC` came. Write each `SET` to it as an array of bulk strings, just as a client
  would send it, in the order in which you ran them. The replica does not answer, so do not wait for it. The client
  gets its `+OK` as before.

import: [groups.yml, ../base/groups.yml]

groups:
  forward a write:
    - SET $key $value: +OK
      on: master
      hint: Answer the client without waiting for the replica, which sends no reply.
    - receive: SET $key $value
      on: replica
      hint:
        - { failure: timeout, say: "Send each SET, as an array, on the connection that PSYNC came from." }
        - received: { begins: [{ oneOf: [GET, ECHO] }] }
          say: Forward only the commands that change data.
        - A replica gets each write once, as the client sent it, and nothing in between.

cases:
  - name: writes reach the replica, and reads do not
    vars: { word: word }
    steps:
      - use: start a master with a replica
      - repeat: 3
        steps:
          - let: { key: word, value: word }
          - use: forward a write
      - beyondHosted: true
        steps:
          - GET $key: $value
          - ECHO $word: $word
          - let: { value: word }
          - use: forward a write

  - name: writes are forwarded whole and in order
    level: strict
    vars: { key: word, values: { words: 3 } }
    steps:
      - use: start a master with a replica
      - pipeline:
          - SET $key $values.0: +OK
          - GET $key: $values.0
          - SET $key $values.1: +OK
          - SET $key $values.2: +OK
      - repeat: $values
        as: value
        steps:
          - receive: SET $key $value
            on: replica
            hint: Forward command by command, not read by read, and from one place, so that none overtakes another.
      - use: draw awkward values
      - repeat: $awkward
        as: value
        steps:
          - use: forward a write
            hint: Lengths count bytes. A large write to a socket may need several calls.

  - name: a write is forwarded with its lifetime
    level: strict
    vars: { key: word, value: word }
    steps:
      - use: start a master with a replica
      - SET $key $value PX 60000: +OK
      - receive: SET $key $value ...
        on: replica
        save: forwarded
      - check: $(join(forwarded, ' '))
        is: { matches: ' [Pp][Xx]( 60000|[Aa][Tt] \d{13})$' }
        lenient: Real Redis sends the time at which the key ends, with PXAT.
        hint: Forward the options of SET too, or the key lives for ever on the replica.

  - name: only PSYNC makes a connection a replica
    level: strict
    vars: { key: word, value: word }
    steps:
      - use: start a master with a replica
      - PING: +PONG
        on: bystander
      - use: forward a write
      - silence: 20ms
        on: bystander
        hint: Ordinary clients send PING too. Add a connection to the replicas when it sends PSYNC.

  - name: $write is forwarded too
    level: strict
    each:
      - [write, arguments, extension]
      - [INCR, $key, transactions]
      - [RPUSH, $key $value, lists]
    vars: { key: word, value: word }
    steps:
      - use: start a master with a replica
      - send: $write $arguments
        expect: 1
        orSkip: it needs $write, from the $extension extension
      - receive: $write $arguments
        on: replica
        hint: Forward every command that changes data, not only SET.
