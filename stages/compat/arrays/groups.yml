groups:
  # [_, a, b, _, _, c]
  fill:
    - ARMSET key 1 a 2 b 5 c: 3
