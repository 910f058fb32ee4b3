description_md: |
  `INFO replication` describes the server's part in replication. The reply is **one bulk string** that holds
  `key:value` lines, with `\r\n` between them. A heading such as `# Replication` may come first.

  For now one line is enough. A server that copies no other is a master:

  ```
  $11\r\nrole:master\r\n
  ```

cases:
  - name: INFO replication shows the role master
    steps:
      - INFO replication: { matches: "role:master" }
        example: role:master
        ignoreRest: true
        lenient: The heading, other keys and the kind of line end are free.
        hint: Send one bulk string with the line role:master in it, and no space around the colon.
      - beyondHosted: true
        steps:
          - silence: 1ms
            hint: Send one bulk string, whose length counts all its lines, and nothing after it.
          - INFO replication: { info: { role: master } }
            hint: The line is role:master, with nothing before it, not even a space, and nothing after it.

  - name: the section's name has any letter case
    level: strict
    steps:
      - start: master
      - send: $command
        expect: { info: { role: master } }
        each: { command: [info replication, INFO REPLICATION, INFO] }
        hint: Compare the section's name in one letter case. INFO alone asks for all the usual sections.
