# Redis's sparse form ends at 3,000 bytes, which is some 1,700 elements. The standard error is 0.81%, and 3% is allowed.
groups:
  count:
    - PFCOUNT $keys: { between: [$(floor(n * 0.97)), $(floor(n * 1.03))] }

stages:
  - name: PFADD
    cases:
      - name: $n elements in one call are counted, and only once
        each: { n: [1000, 2000, 20000] }
        steps:
          - PFADD key $(sequence(1, n)): 1
          - PFADD key $(sequence(1, n)): 0
          - { use: count, with: { keys: key, n: $n } }

  - name: $command
    each:
      - [command, steps, keys]
      - [PFCOUNT, [EXISTS key other: 2], key other]
      - [PFMERGE, [PFMERGE key other: +OK], key]
    cases:
      - name: $command unites $first elements with $second others
        each: [[first, second], [1200, 1200], [500, 5000], [5000, 500], [10000, 10000]]
        steps:
          - PFADD key $(sequence(1, first)): 1
          - PFADD other $(sequence(first + 1, first + second)): 1
          - $steps
          - { use: count, with: { keys: $keys, n: $(first + second) } }
