groups:
  five members:
    - ZADD z 1 a 2 b 3 c 4 d 5 e: 5

  five ties:
    - ZADD z 0 a 0 b 0 c 0 d 0 e: 5

  two sources:
    - ZADD x 1 a 2 b 3 c: 3
    - ZADD y 10 b 20 c 5 d: 3

  block:
    with: { client: alice }
    steps:
      - send: $line
        on: $client
      - wait: 20ms
