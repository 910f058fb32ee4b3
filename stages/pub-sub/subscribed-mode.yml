description_md: |
  A connection with a subscription is in subscribed mode. It may only send `SUBSCRIBE`, `UNSUBSCRIBE`, `PSUBSCRIBE`,
  `PUNSUBSCRIBE`, `PING` and `QUIT`. Of these, only `SUBSCRIBE` has to work for now.

  Any other command is not run. Refuse it with an error reply, which is `-`, a line of text and `\r\n`, and keep the
  connection open. The text names the command in lower case, and what follows the name is up to you:

  ```text
  -ERR Can't execute 'echo' in subscribed mode\r\n
  ```

import: groups.yml

cases:
  - name: a subscriber's other commands are refused
    vars: { channel: word, other: word, key: word, value: word }
    steps:
      - use: subscribe
      - send: $command
        expect: { error: { starts: "ERR ", contains: ["can't execute '$name'"] } }
        each:
          - [command, name]
          - [SET $key $value, set]
          - [GET $key, get]
          - [ECHO $value, echo]
        lenient: The rest of the text, and its letter case, are free.
        hint:
          - { received: { any: error }, say: "It is right to refuse. Start the text as the lesson does, with the command's name." }
          - Check for subscribed mode before you run a command.
      - use: subscribe
        with: { channel: $other, count: 2 }
        hint: SUBSCRIBE is still allowed, and a refused command does not end the subscriptions.
      - GET $key: null
        on: bob
        beyondHosted: true
        hint: A refused command is not run, and only the connection that subscribed is in subscribed mode.

  - name: subscribed mode starts with the very next command
    level: strict
    vars: { channel: word, other: word, key: word }
    steps:
      - pipeline:
          - SUBSCRIBE $channel: [subscribe, $channel, 1]
          - GET $key: -ERR
          - { send: subscribe $other, expect: [subscribe, $other, 2] }
        hint: Check the mode for each command, and the allowed names in any letter case.
