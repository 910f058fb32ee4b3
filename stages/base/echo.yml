description_md: |
  `ECHO text` returns its argument, so now you have to read what the client sends.

  A **bulk string** is `$`, its length in bytes, `\r\n`, the bytes themselves, and `\r\n` again. An **array** is `*`,
  the number of its items, `\r\n`, and then the items. Every command is an array of bulk strings, with the name first:

  ```
  *2\r\n$4\r\nECHO\r\n$4\r\npear\r\n      ECHO pear
  $4\r\npear\r\n                          the reply, a bulk string
  ```

  Write a parser that turns these bytes into a list of words, and choose what to do by the first. `PING` must still
  work.

  Real clients ask for more, and so does `--strict`:

  - Names come in any letter case.
  - A value can hold any bytes, even `\r\n`. Go by its length, and do not split it into lines.
  - TCP keeps no boundaries: a read can bring half a command, or several. Keep a buffer for each connection.
  - An unknown command, or a wrong number of arguments, gets an **error**: `-ERR`, a space, a message, and `\r\n`.

import: groups.yml

cases:
  - name: ECHO returns its argument
    vars: { word: word, long: { letters: 10 } }
    steps:
      - ECHO $word: $word
        hint: The argument is the array's second item. Send it back as a bulk string, with its length in front.
      - ECHO $long: $long
        hint: A length can have more than one digit.
      - PING: +PONG
        beyondHosted: true
        hint: Choose the reply by the command's name, which is the array's first item.

  - name: commands are understood however they are cut or joined
    level: strict
    vars: { first: word, second: { letters: 12 } }
    steps:
      - pipeline: &commands
          - ECHO $first: $first
          - PING: +PONG
          - ECHO $second: $second
        hint: Go on parsing until the buffer has no whole command left.
      - hint: A read can end anywhere. Keep the bytes of an unfinished command until the rest arrives.
        steps:
          - ECHO $second: $second
            split: bytes
          - pipeline: *commands
            split: [$offset]
            each: { offset: [1, 3, 10, -17, -8, -2, -1] }

  - name: a value can hold any bytes
    level: strict
    steps:
      - use: draw awkward values
      - repeat: $awkward
        as: value
        steps:
          - ECHO $value: $value
            hint: Take exactly as many bytes as the length says, in as many reads as that needs. Do not decode them.

  - name: names have any letter case, and bad commands get an error
    level: strict
    vars: { word: { letters: 8 } }
    steps:
      - hint: Bring the name to one letter case before you compare it, and leave the arguments as they are.
        steps:
          - { send: ping, expect: +PONG }
          - { send: eChO Mixed$word, expect: Mixed$word }
      - send: $command
        expect: -ERR
        each: { command: [ECHO, ECHO $word $word, NOSUCHCOMMAND $word] }
        hint: Answer an unknown name or a wrong number of arguments with an error, such as -ERR unknown command\r\n.
      - ECHO $word: $word
        hint: After an error the connection goes on as before.
