# Subscribers get every message, in order, and before their next reply.
tables:
  # Which of these a subscriber gets is for compat to check.
  - &pong { oneOf: [[pong, ""], +PONG] }

stages:
  - name: $command
    primary_extension_slug: pub-sub
    each:
      - [command, confirmation, publish, message]
      - [SUBSCRIBE, subscribe, PUBLISH, [message, news]]
      - [PSUBSCRIBE, psubscribe, PUBLISH, [pmessage, news, news]]
      - [SSUBSCRIBE, ssubscribe, SPUBLISH, [smessage, news]]
    cases:
      - name: a subscriber that reads slowly gets every message, in order, before its next reply
        # Sockets hold 4 MB, and some more on a busy machine. Redis lets 32 MB wait for a subscriber.
        vars: { text: { letters: 60000 } }
        steps:
          - { $command news: [$confirmation, news, 1], on: ann }
          - racing:
              - repeat: 250
                steps:
                  - $publish news $(i)$text: 1
              - { send: PING, on: ann }
              - repeat: 250
                steps:
                  - { expect: "$(concat(message, list(join(list(i, text), ''))))", on: ann }
              - { expect: *pong, on: ann }
            hint: Messages and replies share one queue. Keep what the socket does not take, and send it first.
      - name: a message whose publisher has its reply comes before the subscriber's next reply
        steps:
          - { $command news: [$confirmation, news, 1], on: ann }
          - racing:
              - repeat: 200
                steps:
                  - $publish news $i: 1
                  - { send: PING, on: ann }
                  - { expect: "$(concat(message, list(i)))", on: ann }
                  - { expect: *pong, on: ann }
            hint: Queue a message for every subscriber before you answer its publisher.
      - name: subscribers get the messages of rival publishers in one order
        steps:
          - each: { who: [ann, ben] }
            steps:
              - { $command news: [$confirmation, news, 1], on: $who }
          - racing:
              - repeat: 4
                as: publisher
                together: true
                steps:
                  - repeat: 50
                    steps:
                      - { $publish news $publisher-$i: 2, on: publisher$publisher }
              - repeat: 200
                steps:
                  - { expect: { any: array }, save: seen, on: ann }
                  - { expect: $seen, on: ben }
            hint: Hand a message to all of a channel's subscribers before the next one.
      - name: clients that subscribe at the same time all get the next message
        steps:
          - racing:
              - repeat: 40
                together: true
                steps:
                  - { $command news: [$confirmation, news, 1], on: subscriber$i }
              - $publish news hello: 40
              - repeat: 40
                steps:
                  - { expect: "$(concat(message, list('hello')))", on: subscriber$i }
            hint: A channel's list of subscribers needs a lock, also while it is made.
