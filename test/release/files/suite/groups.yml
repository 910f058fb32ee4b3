groups:
  fill:
    with: { key: list }
    steps:
      - RPUSH $key a b c: 3
