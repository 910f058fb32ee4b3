groups:
  # A library with one function.
  load:
    with: { library: lib, function: f, body: return 1, flags: "", option: "" }
    steps:
      - send: >-
          FUNCTION LOAD $option "#!lua name=$library\nredis.register_function{function_name = '$function',
          callback = function(keys, args) $body end, flags = {$flags}}"
        expect: $library

  # Leaves $dump, of a library whose f returns 1, and no library loaded.
  dump:
    - use: load
    - FUNCTION DUMP: { any: bulk }
      save: dump
    - FUNCTION DELETE lib: +OK
