description_md: |
  When the master is down, the sentinels promote a replica, point the other at it, and publish `+switch-master`. All that
  the replicas had acknowledged is still there. `SENTINEL FAILOVER` does the same to a master that is up.

import: groups.yml

groups:
  write a list:
    - RPUSH list $items: 5
    - WAIT 2 200: 2
      eventually: 10s

  takes over:
    - use: all sentinels name
      with: { port: $port }
    - connect: promoted
      port: $port
    - use: takes writes
      on: promoted
    - connect: other
      port: $(replica1.port + replica2.port - port)
    - use: follows
      with: { port: $port }
      on: other
    - LRANGE list 0 -1: $items
      on: $node
      each: { node: [promoted, other] }
      eventually: 2s
      hint: WAIT had counted both replicas, so both had this write.

cases:
  - name: a replica takes over from a dead master ($role)
    each: &roles
      - { role: data role, data: candidate, sentinels: partner }
      - { role: sentinel role, data: reference, sentinels: candidate }
    vars: { name: word, key: word, value: word, items: { words: 5 } }
    steps:
      - use: start all
        with: { data: $data, sentinels: $sentinels }
      - connect: listener
        to: sentinel1
      - SUBSCRIBE +switch-master: [subscribe, { bulk: +switch-master }, 1]
        on: listener
        ignoreRest: true
      - use: write a list
      - kill: master

      - expect:
          - message
          - bulk: +switch-master
          - matches: ^$name 127.0.0.1 $master.port 127.0.0.1 ($replica1.port|$replica2.port)$
        on: listener
        within: 30s
        save: switch
        hint: Each sentinel publishes this once a replica has been promoted. Their logs tell how far they got.
      - use: takes over
        with: { port: "$(at(split(switch.2, ' '), 4))" }

  - name: a failover on request turns the master into a replica ($role)
    each: *roles
    vars: { name: word, key: word, value: word, items: { words: 5 } }
    steps:
      - use: start all
        with: { data: $data, sentinels: $sentinels }
      - use: write a list
      - on: sentinel1
        steps:
          - SENTINEL FAILOVER $name: +OK
          - use: names a replica
      - use: takes over
        with: { port: $address.1 }
      - use: follows
        with: { port: $address.1 }
        on: master
