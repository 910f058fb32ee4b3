description_md: |
  Each of the five settings has a flag of its name, which replaces the default:

  ```
  --dir /var/lib/redis --appendonly yes --appenddirname logs --appendfilename shop.aof --appendfsync always
  ```

  `CONFIG GET` reports the values given. A setting without a flag keeps its default. Create no files yet.

import: groups.yml

cases:
  - name: CONFIG GET reports the five flags
    steps:
      - use: start afresh
      - CONFIG GET $setting: [$setting, $given]
        each:
          - [setting, given]
          - [dir, $dir]
          - [appendonly, "yes"]
          - [appenddirname, $folder]
          - [appendfilename, $(name).aof]
          - [appendfsync, always]
        hint: Each flag is followed by its value, as the next argument. Report that value unchanged.

  - name: flags can be left out, and come in any order
    level: strict
    vars: { name: word }
    steps:
      - start: server
        port: 6379
        portFlag: false
        args: [--appendfilename, $(name).aof, --dir, $dir]
      - CONFIG GET $setting: [$setting, $value]
        each:
          - [setting, value]
          - [appendfilename, $(name).aof]
          - [appendonly, "no"]
          - [appenddirname, appendonlydir]
          - [appendfsync, everysec]
        hint: Start from the defaults, and find each flag by its name, not by its position.
