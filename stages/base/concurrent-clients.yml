description_md: |
  Many clients use one server at once, and most of the time each of them is idle. Waiting for one must not hold up
  the others.

  Accept connections in a loop, and give each a thread or task of its own. Or do as Redis does: run one event loop
  that asks the system which sockets have something to read (`select`, `poll`, `epoll`).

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
      - { send: PING, on: hasty }
      - close: hasty
      - wait: 20ms
      - PING: +PONG
        on: $client
        each: { client: [newcomer, idle] }
        hint: An empty read, or a read or write that fails, ends that one connection and nothing else.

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
