description_md: |
  A master's history of writes has a name, the **replication ID**: 40 letters or digits, chosen at start-up. Redis
  draws random hex digits; a constant will do. The **offset** counts the bytes of writes that the master has sent to
  replicas, and starts at 0.

  Add both to `INFO replication`, in the same bulk string as the role:

  ```
  role:master
  master_replid:5d0c9be41f7a3c68e2b7904da1c35f8e6b27d0a9
  master_repl_offset:0
  ```

cases:
  - name: INFO replication shows the ID and the offset
    fresh: true
    steps:
      - INFO replication: { allOf: [{ matches: "master_replid:[A-Za-z0-9]" }, { matches: "master_repl_offset:0" }] }
        example: &info "role:master\r\nmaster_replid:5d0c9be41f7a3c68e2b7904da1c35f8e6b27d0a9\r\nmaster_repl_offset:0"
        ignoreRest: true
        hint: Add both lines, join all three with \r\n, and send them as one bulk string.
      - INFO replication:
          info: { role: master, master_replid: { matches: "^[A-Za-z0-9]{40}$" }, master_repl_offset: 0 }
        example: *info
        beyondHosted: true
        hint:
          - { received: { matches: '(^|\n)[ \t]' }, say: A line starts with its key. Do not indent it. }
          - received: { info: { role: master, master_repl_offset: 0 } }
            say: The ID has exactly 40 letters or digits, and a line of its own.
          - Each key has a line of its own, and the role keeps its line.

  - name: the ID stays the same
    level: strict
    steps:
      - INFO replication: { any: bulk }
        save: earlier
      - INFO replication: { info: { master_replid: "$(field(earlier, 'master_replid'))" } }
        on: neighbour
        hint: Choose the ID once, when the server starts.
