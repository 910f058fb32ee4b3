groups:
  add three entries:
    - let: { key: word, first: { words: 2 }, second: { words: 2 }, third: { words: 2 }, later: { words: 2 } }
    - XADD $key 0-1 $first: 0-1
    - XADD $key 0-2 $second: 0-2
    - XADD $key 0-3 $third: 0-3

  start waiting:
    with: { client: reader }
    steps:
      - send: XREAD block $timeout streams $key $after
        on: $client
        mark: asked
      # No reply shows that a client is blocked, so the server gets time to read the command.
      - wait: 50ms
