groups:
  three entries:
    - XADD s 1-0 f a: 1-0
    - XADD s 2-0 f b: 2-0
    - XADD s 3-0 f c: 3-0

  a new group:
    - use: three entries
    - XGROUP CREATE s g 0: +OK

  # Alice holds 1-0 and 2-0, and 3-0 is still to be delivered.
  two pending:
    - use: a new group
    - XREADGROUP GROUP g alice COUNT 2 STREAMS s >: [[s, [[1-0, [f, a]], [2-0, [f, b]]]]]

  block:
    with: { client: reader }
    steps:
      - send: $line
        on: $client
      - wait: 20ms
