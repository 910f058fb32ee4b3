description_md: |
  After a write, the master has to ask. Keep an offset of your own: the number of bytes that you have sent to replicas
  since their snapshot. Then, for `WAIT count milliseconds`:

  1. Note the offset at the end of the last write. That is the target.
  2. Send `REPLCONF GETACK *` to every replica. Its 37 bytes count towards later targets, not towards this one.
  3. Answers come as `REPLCONF ACK offset` on the replicas' connections. Remember each replica's latest offset, and
     **send no reply**.
  4. As soon as `count` replicas have reached the target, or when the time is up, return how many have. That can be
     more than `count`, or fewer.

  Some replicas will not answer, or be behind. While one client waits, keep serving all the other connections. A
  time of 0 means no limit.

import: groups.yml

groups:
  start with three replicas:
    - use: start a master with three replicas
      with: { ignore: [SELECT, PING, REPLCONF GETACK] }
      lenient: The master may ask its replicas more than once.

  write and wait:
    with: { draw: word }
    steps:
      - use: write to three replicas
        with: { draw: $draw }
      - send: WAIT $count $limit
        on: master
        mark: asked
      - receive: REPLCONF GETACK *
        on: $replica
        each: { replica: [first, second, third] }
        hint: After a write, WAIT sends REPLCONF GETACK * to every replica.

  two of three answer:
    - use: write and wait
      with: { count: 3, limit: $limit }
    - { send: REPLCONF ACK $first.offset, on: first }
    - { send: REPLCONF ACK $second.offset, on: second }
    # If the ACKs reach the master any later, an answer that comes at once looks like one that waited.
    - wait: 1ms
      before: asked + $(limit * 3 / 4)ms
    - expect: 2
      notBefore: $(limit * 3 / 4)ms
      within: $within
      hint:
        - { failure: too-early, say: "Only two replicas have this write. Wait out all the time, which is in milliseconds, for a third, then return 2." }
        - { failure: timeout, say: "When the time is up, return the number of replicas that have answered by then." }
        - received: { between: [0, 1] }
          say: >-
            Two replicas have this write. Give their ACKs all the time, which is in milliseconds. Their offsets count
            the earlier GETACK, but not the one that they answer.
        - Count each replica once, and only if it has acknowledged this write. Earlier ACKs say nothing of it.

cases:
  - name: WAIT counts the replicas that have acknowledged the last write
    steps:
      - use: start with three replicas

      - use: write and wait
        with: { count: 1, limit: 2000 }
      - { send: REPLCONF ACK $first.offset, on: first }
      - expect: 1
        within: 4s
        hint:
          - { received: 0, say: One replica has answered. Its offset does not include the GETACK that it answers. }
          - received: { between: [2, 3] }
            say: Only one replica has answered. After a write, being connected is not enough to count.
          - Go on reading the replicas' connections while the client waits, and answer it with an integer.

      - use: two of three answer
        with: { limit: 2000, within: 2500ms }
        hostedOnly: true

      - beyondHosted: true
        steps:
          - use: two of three answer
            with: { limit: 400, within: 2s }
          # The time is long, so that the ACKs which must not count arrive within it on a busy machine too.
          - let: { behind: $first.bytes }
          # This write is longer than one GETACK and shorter than two, whatever the seed.
          - use: write and wait
            with: { count: 1, limit: 2000, draw: { letters: 20 } }
          - { send: REPLCONF ACK 0, on: third }
          - silence: 20ms
            before: asked + 2000ms
            hint: &compare An ACK can end before the last write. Compare its offset with the target, and do not just count ACKs.
          - { send: REPLCONF ACK $behind, on: first }
          - silence: 20ms
            before: asked + 2000ms
            hint: &bytes >-
              One ACK ends just before the last write. It reaches your target only if your offset leaves bytes out,
              such as the 37 of each earlier GETACK.
          - { send: REPLCONF ACK $second.offset, on: second }
          - wait: 1ms
            before: asked + 2000ms
          - expect: 1
            within: 4s
            hint:
              - { received: 2, say: *bytes }
              - { received: 3, say: *compare }
              - One replica has this write. Its offset counts both earlier GETACKs, but not the one that it answers.

  - name: WAIT returns as soon as it can, and holds up nobody else
    level: strict
    vars: { word: word }
    steps:
      - use: start with three replicas
      - use: write and wait
        with: { count: 2, limit: 0 }
      - { send: REPLCONF ACK $first.offset, on: first }
      - { send: REPLCONF ACK $first.offset, on: first }
      - silence: 100ms
        hint: A time of 0 means no limit, and a replica that answers twice is still one replica.
      - ECHO $word: $word
        on: neighbour
        hint: Do not hold a lock, or the event loop, while a client waits.
      - { send: REPLCONF ACK $second.offset, on: second }
      - expect: 2
        hint: Look at the waiting clients whenever an ACK arrives.

      - use: write and wait
        with: { count: 2, limit: 60000 }
      - { send: REPLCONF ACK $second.offset, on: second }
      - { send: REPLCONF ACK $third.offset, on: third }
      - expect: 2
        hint: Return as soon as enough replicas have answered, without sleeping out the time.
      - WAIT 1 60000: 2
        hint: Nothing new was written, and two replicas are known to have it all. Return 2, though 1 was asked for.
