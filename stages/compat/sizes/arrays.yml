import: groups.yml

stages:
  - name: $command
    each:
      - [command, does, arguments, reply, left]
      - [ARLEN, measures, key, $n, $all]
      - [ARCOUNT, counts, key, $n, $all]
      - [ARINFO, describes, key, { fields: { count: $n, len: $n } }, $all]
      - [ARGET, finds one of, key $index, $middle, $all]
      - [ARMGET, finds each of, "key $(sequence(0, n - 1))", $all, $all]
      - [ARGETRANGE, reverses, key $(n - 1) 0, $(reverse(all)), $all]
      - [ARSCAN, skips through, key $index $n LIMIT 1, [[{ integer: $index }, $middle]], $all]
      - [ARGREP, searches, key - + EXACT $middle, [{ integer: $index }], $all]
      - [AROP, counts, key 0 $n USED, $n, $all]
      - [ARLASTITEMS, returns, key $n, $all, $all]
      - [ARNEXT, points past, key, $n, $all]
      - [ARSEEK, leaves alone, key $index, 1, $all]
      - [ARSET, overwrites, key 0 $(reverse(all)), 0, $(reverse(all))]
      - [ARMSET, overwrites, "key $(zip(sequence(0, n - 1), numbers))", 0, $numbers]
      - [ARINSERT, adds to, key $new, $n, $all]
      - [ARRING, wraps around, key $n $new, 0, "$(concat(new, range(all, 1, -1)))"]
      - [ARDEL, removes, "key $(sequence(0, n))", $n, &none { allOf: [{ length: $n }, { every: null }] }]
      - [ARDELRANGE, removes, key 0 $n, $n, *none]
    cases:
      - name: $command $does $n values of $bytes bytes
        each: [[n, bytes], [7, 9000], [129, 5], [5000, 8]]
        steps:
          - { use: members, with: { n: $n, bytes: $bytes } }
          - ARINSERT key $all: { integer: $(n - 1) }
          - $command $arguments: $reply
          - ARGETRANGE key 0 $(n - 1): $left
