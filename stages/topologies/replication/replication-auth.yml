description_md: |
  A master with a password gives its data to nobody without it. A replica logs in with `masterauth`, and with
  `masteruser` as a user of its own, who needs only `PSYNC`, `REPLCONF` and `PING`.

import: groups.yml

groups:
  start a master with a password:
    - use: start a master
      with: { args: [--requirepass, $password] }
    - AUTH $password: +OK
    - CONFIG SET repl-diskless-sync no: { oneOf: [+OK, { any: error }] }

cases:
  - name: a replica needs the right masterauth
    vars: { password: word, wrong: word }
    steps:
      - use: start a master with a password
      - SET secret 1: +OK
      - connect: stranger
        to: master
      - PSYNC ? -1: -NOAUTH
        on: stranger
      - use: start a data node
        with: { node: replica, args: [--replicaof, 127.0.0.1, $master.port, --masterauth, $wrong] }
      - ACL LOG 1: [{ fields: { reason: auth } }]
        eventually: 10s
        hint: The replica must try AUTH with its masterauth, and the master must log that it failed.
      - on: replica
        steps:
          - use: link is down
          - GET secret: null
          - CONFIG SET masterauth $password: +OK
          - GET secret: "1"
            eventually: 15s
          - use: a write arrives

  - name: a replica logs in as its masteruser
    vars: { password: word, user: word, secret: word }
    steps:
      - use: start a master with a password
      - ACL SETUSER $user on >$secret +psync +replconf +ping: +OK
      - use: start a replica
        with: { node: replica, args: [--masteruser, $user, --masterauth, $secret] }
      - use: a write arrives
        on: replica
