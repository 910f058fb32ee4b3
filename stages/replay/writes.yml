# Writes whose effect no case of compat leaves behind.
stages:
  - name: MIGRATE
    primary_extension_slug: replay
    cases:
      - name: the keys that MIGRATE $arguments has moved are gone
        each: { arguments: [one 0 5000, '"" 0 5000 KEYS one two', one 0 5000 COPY] }
        steps:
          - start: source
          - start: target
          - MSET one 1 two 2: +OK
          - MIGRATE 127.0.0.1 $target.port $arguments: +OK
