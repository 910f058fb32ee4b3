description_md: |
  In replication one server, the **master**, takes the writes, and its **replicas** keep copies of its data. To run
  several servers on one machine, each needs a port of its own.

  When your server is started with `--port 6380`, listen on that port. Without the flag, 6379 stays the default. More
  flags will follow, each as `--name value`.

cases:
  - name: the server listens on the port of --port
    steps:
      - start: server
        port: 6387
        hint: Read the number after --port. Your script must pass its arguments on to the program, with "$@".
      - connect: client

  - name: the port can be any number
    beyondHosted: true
    steps:
      - start: server
        port: 64123
        hint: A port is a number up to 65535, so it does not fit a signed 16-bit integer.
      - connect: client
