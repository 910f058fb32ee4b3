groups:
  # A library with one function.
  load:
    with: { library: lib, function: f, body: return 1, option: "" }
    steps:
      - send: >-
          FUNCTION LOAD $option "#!lua name=$library\n
          redis.register_function('$function', function(keys, args) $body end)"
        expect: $library

  load a reader:
    with: { body: return 1 }
    steps:
      - send: >-
          FUNCTION LOAD "#!lua name=lib\n
          redis.register_function{function_name = 'f', callback = function(keys, args) $body end, flags = {'no-writes'}}"
        expect: lib

  # Leaves $dump, of a library whose f returns 1, and no library loaded.
  dump:
    - use: load
    - FUNCTION DUMP: { any: bulk }
      save: dump
    - FUNCTION DELETE lib: +OK
