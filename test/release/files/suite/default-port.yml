slug: default-port
settings: { port: default }
stages:
  - slug: port
    cases:
      - name: the server has the default port
        steps:
          - CONFIG GET port: [port, "6379"]
