groups:
  queue a write:
    - MULTI: +OK
    - SET $target $mine: +QUEUED
      hint: After MULTI, a command is queued and not run.

  watch and queue:
    - WATCH $watched: +OK
    - use: queue a write
      with: { target: $target }
