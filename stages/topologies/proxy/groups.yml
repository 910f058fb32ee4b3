groups:
  start a proxy and three backends:
    - parallel:
        - start: $node
          program: backend
          args: [--dir, $node.dir]
          each: { node: [backend1, backend2, backend3] }
    - start: proxy
      args: [--backend, 127.0.0.1:$backend1.port, --backend, 127.0.0.1:$backend2.port, --backend, 127.0.0.1:$backend3.port]
    - GET ready: null
      on: proxy
      eventually: 10s

  # Where a key goes is the proxy's choice, so the backends are asked. Each key holds its own name.
  # Afterwards $key1, $key2 and $key3 are keys of those backends.
  spread keys:
    - let: { keys: { words: 60 } }
    - repeat: $keys
      as: key
      steps:
        - SET $key $key: +OK
          on: proxy
    - RANDOMKEY: { any: bulk }
      on: backend$n
      save: key$n
      each: { n: [1, 2, 3] }
      hint: Of 60 keys, each of three backends should get some.
