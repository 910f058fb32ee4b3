description_md: |
  Until the first write, every replica that has finished its handshake is up to date, and there is nothing to ask it.
  `WAIT` then returns the number of connected replicas, whether the client asked for fewer or for more.

  If it asked for more, you may answer at once or, as Redis does, when the time is up.

import: groups.yml

groups:
  start with silent replicas:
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

cases:
  - name: before any write, WAIT counts all the replicas
    steps:
      - use: start with silent replicas
        with: { count: 5 }
      - WAIT $asked 100: 5
        each: { asked: [3, 5, 6] }
        hint: Nothing has been written, so return the number of replicas, whatever number was asked for.

  - name: WAIT counts a single replica too
    beyondHosted: true
    steps:
      - use: start with silent replicas
        with: { count: 1 }
      - WAIT 0 100: 1
        hint: Return the number of replicas that are connected, even if the client asks for none.
