description_md: |
  The flag `--replicaof` makes a server a replica. Its value is the master's host and port, as **one argument** with a
  space in it:

  ```
  --port 6380 --replicaof "localhost 6379"
  ```

  With that flag, `INFO replication` shows `role:slave`, the protocol's old word for a replica. Without it, the role
  is still `master`. You need not connect to the master yet.

cases:
  - name: INFO replication shows the role slave
    steps:
      - listen: master
        port: 6379
        handshake: true
        lenient: The replica may connect to its master or not, and its handshake is not judged.
      - start: replica
        port: 6380
        args: [--replicaof, localhost $master.port]
        hint: The host and the port of --replicaof come as one argument, with a space.
      - INFO replication: { matches: "role:slave" }
        example: role:slave
        within: 6s
        ignoreRest: true
        hint: If --replicaof is among the arguments, the line is role:slave.
      - INFO replication: { info: { role: slave } }
        beyondHosted: true
        hint: The line is role:slave, with nothing before it, not even a space, and no other role beside it.
