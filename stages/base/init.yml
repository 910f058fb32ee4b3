description_md: |
  Redis is a program that keeps data in memory and serves it over TCP. Clients connect to it, send commands and read
  replies. You will build one, a little at a time.

  First, open a TCP socket that listens on port 6379 of `localhost`, and accept a connection. IPv4 or IPv6 will do.
  Nothing is sent yet.

  Set `SO_REUSEADDR` on the socket if your language does not. Without it, the port can stay taken for a minute after
  your server has ended.

cases:
  - name: a client can connect to port 6379
    steps:
      - connect: client
        hint: Bind port 6379, listen, and then wait in accept, so that the program is still there when a client comes.
