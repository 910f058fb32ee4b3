# Written by respcheck fuzz with seed 1.
# The server answered ["1", "c"]
cases:
  - name: after LPUSH, LRANGE answers the right array
    steps:
      - LPUSH list2 1 c: 2
      - LRANGE list2 0 -1: [c, "1"]
