description_md: |
  Redis can save all its keys to a **snapshot**, a file in the RDB format, and load them when it starts again. In this
  extension you load such files. Two flags say where the file is:

  ```
  --dir /var/lib/redis --dbfilename dump.rdb
  ```

  Keep both values, and report them through `CONFIG GET name`. The reply is an array of two bulk strings, the name
  and its value:

  ```
  *2\r\n$3\r\ndir\r\n$14\r\n/var/lib/redis\r\n
  ```

  The file does not exist yet, and that is no error.

import: groups.yml

cases:
  - name: CONFIG GET reports both flags
    steps:
      - use: start without a file
      - CONFIG GET dir: [dir, $dir]
        hint:
          - { received: [dir, { any: bulk }], say: Report the value of --dir just as it was given. }
          - CONFIG is the command, GET its first argument and dir its second. Return the name, then the value.
      - CONFIG GET dbfilename: [dbfilename, $(name).rdb]
        beyondHosted: true
        hint: Return the file's name as it was given, without the directory.

  - name: CONFIG GET has any letter case, and finds nothing for an unknown name
    level: strict
    vars: { unknown: { letters: 12 } }
    steps:
      - use: start without a file
      - send: config get dbfilename
        expect: [dbfilename, $(name).rdb]
        hint: Compare GET in one letter case, like the command's name.
      - CONFIG GET $unknown: []
        hint: A setting that does not exist gives an empty array, *0\r\n.
      - send: $command
        expect: -ERR
        each: { command: [CONFIG, CONFIG GET, CONFIG $unknown dir] }
        hint: Check the number of arguments, and that the first is GET.
