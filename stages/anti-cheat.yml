# In the tester's place, respcheck asks this once all stages have passed. Only real Redis passes it.
settings: { port: default }

cases:
  - name: the server is real Redis
    steps:
      - MEMORY DOCTOR: { bulk: { contains: [sam] } }
        within: 300ms
