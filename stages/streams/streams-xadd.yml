description_md: |
  A stream is a log: a sequence of entries that grows at its end. Each entry has an id, such as `1700000000000-0`,
  and one or more fields with their values.

  `XADD key id field value [field value ...]` appends an entry, and creates the stream if the key is new. It answers
  with the id as a bulk string. `TYPE` of a stream is `+stream\r\n`.

  Keep the entries, and the fields of each, in the order given: later stages read them back.

cases:
  - name: XADD creates a stream and appends to it
    vars: { key: word, plain: word, pairs: { words: 4 }, time: { integer: [1600000000000, 1700000000000] } }
    steps:
      - XADD $key 0-1 $pairs.0 $pairs.1: 0-1
        hint: Answer with the id of the new entry, as a bulk string.
      - TYPE $key: { simple: stream }
        hint: Store the kind of a value along with it, so that TYPE can tell.
      - beyondHosted: true
        steps:
          - XADD $key 0-2 $pairs.2 $pairs.3: 0-2
            hint: If the stream exists, append to it.
          - XADD $key 0-3 $pairs: 0-3
            hint: An entry can have several fields.
          - XADD $key 1-0 $pairs: 1-0
            hint: If you compare ids already, let any sequence pass when the time is greater.
          - XADD $key $(time)-1 $pairs: $(time)-1
            hint: The first part of an id needs 64 bits.
          - SET $plain $pairs.0: +OK
          - TYPE $plain: { simple: string }
            hint: Each key has a kind of its own.

  - name: streams and strings share one set of keys
    level: strict
    vars: { key: word, field: word, value: word }
    steps:
      - XADD $key 0-1 $field $value: 0-1
      - GET $key: -WRONGTYPE
        hint: A command for one kind of value refuses a key of another kind.
      - SET $key $value: +OK
      - TYPE $key: { simple: string }
        hint: SET replaces a value of any kind.
      - XADD $key 0-2 $field $value: -WRONGTYPE
      - GET $key: $value

  - name: an entry needs a value for every field
    level: strict
    vars: { key: word }
    steps:
      - XADD $key $arguments: -ERR wrong number of arguments
        each: { arguments: [0-1, 0-1 field, 0-1 field value field] }
      - TYPE $key: { simple: none }
        hint: A refused command must not create the key.
