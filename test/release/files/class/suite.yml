slug: homework
stages:
  - slug: ping
    cases: [{ name: answers, steps: [{ PING: +PONG }] }]
  - slug: echo
    cases: [{ name: echoes, vars: { word: word }, steps: [{ ECHO $word: $word }] }]
