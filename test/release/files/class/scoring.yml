title: Redis project (4711)
default: 1
extensions:
  base: 10
stages:
  echo: 3
strict: 0.25
required: [ping]
