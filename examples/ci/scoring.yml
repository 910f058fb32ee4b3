title: Redis project
default: 1
extensions:
  replication: 30
stages:
  expiry: 3
required: [ping-pong]
