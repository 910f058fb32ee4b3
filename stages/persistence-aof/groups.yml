groups:
  choose names:
    - let:
        folder: word
        name: word
        log: $folder/$(name).aof.1.incr.aof
        manifest: $folder/$(name).aof.manifest

  start with the log on:
    - start: server
      port: 6379
      portFlag: false
      args: [--dir, $dir, --appendonly, "yes", --appenddirname, $folder, --appendfilename, $(name).aof, --appendfsync, always]

  start afresh:
    - use: choose names
    - use: start with the log on
      hint: Take all five flags. DIR is empty, so neither the log's directory nor any file exists yet.

  # The log gets another name than the flags suggest, so that only the manifest leads to it.
  start on a prepared log:
    - use: choose names
    - let: { other: word, log: $folder/$(other).aof.1.incr.aof }
    - write: $manifest
      content: "file $(other).aof.1.incr.aof seq 1 type i\n"
    - write: $log
      commands: $commands
    - use: start with the log on
      hint: The log's directory, a manifest and the log that it names exist already. The server must start on them.

  the log holds:
    - file: $log
      commands: $commands
      ignore: [SELECT]
      eventually: 2s
      lenient: Real Redis logs SELECT 0 before its first write, and the log may be written after the reply.
