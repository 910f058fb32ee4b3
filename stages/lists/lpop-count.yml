description_md: |
  `LPOP key count` removes up to `count` values from the head, and returns them as an array in the order they had. If
  the list is shorter than that, it returns them all.

  Without a count, the reply is still a single bulk string.

import: groups.yml

cases:
  - name: LPOP with a count removes several values
    vars: { count: { integer: [2, 4] } }
    steps:
      - use: fill
      - LPOP $key $count: $(range(items, 0, count - 1))
        hint: With a count, answer with an array of that many values from the head.
      - LRANGE $key 0 -1: $(range(items, count, -1))
        hint: Every value that was returned has to leave the list.
      - LPOP $key $(n + 1): $(range(items, count, -1))
        beyondHosted: true
        hint: If the list is shorter than the count, return what it has.
      - LLEN $key: 0
        beyondHosted: true
        hint: The values leave the list even if there are fewer than the count.

  - name: any count gives an array, or the null array for a missing list
    level: strict
    steps:
      - use: fill
      - LPOP $key 0: []
      - LPOP $key 1: [$items.0]
        hint: It is the presence of a count that makes the reply an array, not its size.
      - LPOP $key $count: -ERR
        each: { count: [-1, many, 1 2] }
      - LPOP $key 9223372036854775807: $(range(items, 1, -1))
      - LPOP $key 1: { nil: array }
        hint: An emptied list is gone. With a count, a missing list gives the null array, *-1\r\n.
