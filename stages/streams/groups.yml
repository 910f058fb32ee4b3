groups:
  # Each id is greater than the one before as a pair of numbers, but not as text.
  add five entries:
    - XADD $key $id $field $value: $id
      each:
        - [id, value]
        - [2-1, $values.0]
        - [9-2, $values.1]
        - [9-10, $values.2]
        - [10-0, $values.3]
        - [10-1, $values.4]

  start waiting:
    with: { client: reader }
    steps:
      - send: XREAD block $timeout streams $key $after
        on: $client
        mark: asked
      # No reply shows that a client is blocked, so the server gets time to read the command.
      - wait: 50ms
