slug: replay
name: Replicas and restarts
settings: { server: reused, errors: code, summary: commands, replay: true }

extensions:
  - { slug: replay, name: Replay }

# The cases of compat that write come after these, by themselves.
stages:
  - include: copies.yml
  - include: writes.yml
  - include: sizes.yml
