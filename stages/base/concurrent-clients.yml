description_md: |
  Many clients use one server at once, and most of the time each of them is idle. Waiting for one must not hold up
  the others.

  Accept connections in a loop, and give each a thread or task of its own. Or do as Redis does: run one event loop
  that asks the system which sockets have something to read (`select`, `poll`, `epoll`).

pointers:
  python: >
    Threads are the shortest way: `threading.Thread(target=serve, args=(connection,)).start()`. Close the connection
    in `serve`, and not in the loop that accepts. For an event loop, see `asyncio.start_server`.
  javascript: &javascript >
    Node is an event loop already, so you need no threads. Keep each connection's variables inside its own handler,
    and never wait in a loop, which would stop every client.
  typescript: *javascript
  go: >
    Start a goroutine for each connection: `go serve(connection)`. Give each its own buffer.
  rust: >
    Start a thread for each connection: `std::thread::spawn(move || serve(connection))`. `move` hands the connection
    over. Do not `join` the thread.
  java: >
    Start a thread for each connection: `new Thread(() -> serve(connection)).start()`. With `run()` in place of
    `start()`, no thread starts. Close the socket in `serve`.
  c: >
    Call `poll` on the listener and all connections, and serve those that have `POLLIN`. Or use `pthread_create`, and
    give each thread its own copy of the descriptor. Avoid `fork`: clients will soon share data.
  cpp: >
    Start a thread for each connection: `std::thread(serve, connection).detach()`, and link with `-pthread`. Avoid
    `fork`: clients will soon share data.

cases:
  - name: clients are served while others stay connected
    steps:
      - PING: +PONG
        on: alice
      - PING: +PONG
        on: $client
        each: { client: [bob, alice, alice, bob, carol] }
        hint: Go back to accepting at once. Serve each connection in a thread or task of its own, and keep it open.
      - beyondHosted: true
        hint: Clients do not take turns. Each reply belongs on the connection that its command came from.
        steps:
          - { send: PING, on: alice }
          - { send: PING, on: bob }
          - { expect: +PONG, on: bob }
          - { expect: +PONG, on: alice }

  - name: clients that are idle or leave do not disturb the rest
    level: strict
    steps:
      - connect: idle
      - PING: +PONG
        on: polite
        hint: A client may connect and say nothing.
      - close: polite
      - hint: An empty read, or a read or write that fails, ends that one connection and nothing else.
        steps:
          - { send: PING, on: hasty }
          - close: hasty
          - wait: 20ms
          - { PING: +PONG, on: $client, each: { client: [newcomer, idle] } }

  - name: 200 clients are served at once
    level: strict
    steps:
      - repeat: 200
        steps:
          - PING: +PONG
            on: client$i
            hint: A fixed pool of threads, or a fixed table of connections, runs out.
      - repeat: 200
        steps:
          - PING: +PONG
            on: client$i
