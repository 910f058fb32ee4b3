description_md: |
  To survive a crash, Redis can add every write to a log, the **append-only file** (AOF), and run the log again when it
  starts. Five settings control this. Begin with their defaults:

  | Name | Default | Meaning |
  |---|---|---|
  | `dir` | the working directory, as an absolute path | Where the server keeps its files |
  | `appendonly` | `no` | Whether to keep a log |
  | `appenddirname` | `appendonlydir` | The log's own directory, inside `dir` |
  | `appendfilename` | `appendonly.aof` | How the names of the log's files start |
  | `appendfsync` | `everysec` | How often the log is forced to disk |

  `CONFIG GET name` reports one, as an array of two bulk strings, the name and its value:

  ```
  *2\r\n$10\r\nappendonly\r\n$2\r\nno\r\n
  ```

cases:
  - name: CONFIG GET reports the five defaults
    steps:
      - CONFIG GET dir: [dir, $server.cwd]
        hint:
          - { received: [dir, $server.cwd/], say: Leave out the slash at the end. }
          - received: [dir, { any: bulk }]
            say: Without --dir, ask the system for the working directory. A dot or an empty string will not do.
          - CONFIG is the command, GET its first argument and dir its second. Return the name, then the value.
      - CONFIG GET $setting: [$setting, $default]
        each:
          - [setting, default]
          - [appendonly, "no"]
          - [appenddirname, appendonlydir]
          - [appendfilename, appendonly.aof]
          - [appendfsync, everysec]
        hint:
          - { received: [$setting, { any: bulk }], say: Without a flag the setting has the default in the lesson's table. }
          - Return the name and then the value, both as bulk strings.
