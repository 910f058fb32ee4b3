description_md: |
  Redis is a program that keeps data in memory and serves it over TCP. Clients connect to it, send commands and read
  replies. You will build one, a little at a time.

  First, open a TCP socket that listens on port 6379 of `localhost`, and accept a connection. IPv4 or IPv6 will do.
  Nothing is sent yet.

  Set `SO_REUSEADDR` on the socket if your language does not. Without it, the port can stay taken for a minute after
  your server has ended.

pointers:
  python: >
    `socket.create_server(("127.0.0.1", 6379))` binds, listens and sets `SO_REUSEADDR`. Its `accept()` waits for a
    client, and returns the connection and an address.
  javascript: >
    `net.createServer(serve).listen(6379, "127.0.0.1")`, from `node:net`, calls `serve` with each connection. Node
    sets `SO_REUSEADDR`, and keeps running while it listens.
  typescript: >
    `net.createServer(serve).listen(6379, "127.0.0.1")`, from `node:net`, calls `serve` with a `net.Socket` for each
    connection. Node sets `SO_REUSEADDR`, and keeps running while it listens.
  go: >
    `net.Listen("tcp", "127.0.0.1:6379")` binds, listens and sets `SO_REUSEADDR`. `listener.Accept()` waits for a
    client, and returns a `net.Conn`.
  rust: >
    `TcpListener::bind("127.0.0.1:6379")`, from `std::net`, binds, listens and sets `SO_REUSEADDR`.
    `listener.incoming()` gives a `TcpStream` for each client.
  java: >
    Make a `new ServerSocket()`, call `setReuseAddress(true)`, and then `bind(new InetSocketAddress(6379))`. Its
    `accept()` waits for a client, and returns a `Socket`.
  c: >
    Call `socket(AF_INET, SOCK_STREAM, 0)`, `setsockopt` with `SO_REUSEADDR`, `bind`, `listen` and `accept`, in that
    order. The port goes into the `sockaddr_in` as `htons(6379)`.
  cpp: >
    The standard library has no sockets, so use those of `<sys/socket.h>`: `socket`, `setsockopt` with `SO_REUSEADDR`,
    `bind`, `listen` and `accept`. The port goes into the `sockaddr_in` as `htons(6379)`.

cases:
  - name: a client can connect to port 6379
    steps:
      - connect: client
        hint: Bind port 6379, listen, and then wait in accept, so that the program is still there when a client comes.
