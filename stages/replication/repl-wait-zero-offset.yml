description_md: |
  Until the first write, every replica that has finished its handshake is up to date, and there is nothing to ask it.
  `WAIT` then returns the number of connected replicas, whether the client asked for fewer or for more.

  If it asked for more, you may answer at once or, as Redis does, when the time is up.

import: groups.yml

cases:
  - name: before any write, WAIT counts all the replicas
    vars: { count: { integer: [3, 5] } }
    steps:
      - use: start a master
      - repeat: $count
        steps:
          - use: attach a replica
            with: { replica: replica$i, port: $(6379 + i) }
            on: replica$i
            ignoreRest: true
            lenient: The master may send GETACK, which these replicas do not answer.
      # No reply shows that the master has put the last replica on its list.
      - wait: 50ms
      - WAIT $asked 100: { integer: $count }
        each: { asked: [$(count - 1), $count, $(count + 1)] }
        hint: Nothing has been written, so return the number of replicas, whatever number was asked for.
