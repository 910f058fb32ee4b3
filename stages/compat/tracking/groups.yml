# Keys are changed on the connection `writer`. A PING that gets its PONG shows that no message came before it.
groups:
  track:
    with: { options: "" }
    steps:
      - CLIENT TRACKING ON $options: +OK

  write:
    with: { key: key }
    steps:
      - SET $key changed: +OK
        on: writer

  write unnoticed:
    with: { key: key }
    steps:
      - use: write
        with: { key: $key }
      - PING: +PONG

  write noticed:
    with: { key: key }
    steps:
      - use: write
        with: { key: $key }
      - expect: { push: [invalidate, [$key]] }

  # Leaves the ID of the connection `listener` in $id.
  meet listener:
    - CLIENT ID: { any: integer }
      on: listener
      save: id
