description_md: |
  After a write, the master has to ask. Keep an offset of your own: the number of bytes that you have sent to replicas
  since their snapshot. Then, for `WAIT count milliseconds`:

  1. Note the offset at the end of the last write. That is the target.
  2. Send `REPLCONF GETACK *` to every replica, once. Its 37 bytes count towards later targets, not towards this one.
  3. Answers come as `REPLCONF ACK offset` on the replicas' connections. Remember each replica's latest offset, and
     **send no reply**.
  4. As soon as `count` replicas have reached the target, or when the time is up, return how many have. That can be
     more than `count`, or fewer.

  Some replicas will not answer, or be behind. While one client waits, keep serving all the other connections. A
  time of 0 means no limit.

import: groups.yml

groups:
  write and wait:
    - use: write to three replicas
    - send: WAIT $count $limit
      on: master
      mark: asked
    - receive: REPLCONF GETACK *
      on: $replica
      each: { replica: [first, second, third] }
      hint: After a write, WAIT sends REPLCONF GETACK * to every replica. An ACK gets no reply.

cases:
  - name: WAIT counts the replicas that have acknowledged the last write
    steps:
      - use: start a master with three replicas

      - use: write and wait
        with: { count: 1, limit: 2000 }
      - { send: REPLCONF ACK $first.offset, on: first }
      - expect: 1
        within: 4s
        hint: One replica has answered. Its offset does not include the GETACK that it answers.

      - use: write and wait
        with: { count: 3, limit: 400 }
      - { send: REPLCONF ACK $second.offset, on: second }
      - { send: REPLCONF ACK $third.offset, on: third }
      # If the ACKs reach the master too late, its answer proves nothing.
      - wait: 1ms
        before: asked + 400ms
      - expect: 2
        notBefore: 300ms
        hint: Two replicas have this write, and one only the write before. Wait out all 400 ms, then return 2.

      - let: { behind: $first.offset }
      - use: write and wait
        with: { count: 1, limit: 100 }
      - { send: REPLCONF ACK $behind, on: first }
      - expect: 0
        beyondHosted: true
        hint: This ACK ends before the last write. Compare its offset with the target, and do not just count ACKs.

  - name: WAIT returns as soon as it can, and holds up nobody else
    level: strict
    vars: { word: word }
    steps:
      - use: start a master with three replicas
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
