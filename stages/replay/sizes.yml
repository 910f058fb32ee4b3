# Servers save a large value in another form than a small one, and cut it into several commands for a log or a replica.
import: ../compat/sizes/groups.yml

stages:
  - name: Large values
    primary_extension_slug: replay
    cases:
      - name: a $type of $n members of $bytes bytes is kept whole
        each:
          - [type, n, bytes]
          - [string, 2000, 100]
          - [list, 3000, 6]
          - [list, 3, 9000]
          - [set, 600, 5]
          - [set, 200, 65]
          - [hash, 600, 6]
          - [hash, 3, 65]
          - [sorted set, 600, 6]
          - [sorted set, 3, 65]
          - [stream with a group, 250, 6]
        steps:
          - use: $type
            with: { n: $n, bytes: $bytes }
      - name: $change takes much out of a large $type
        each:
          - [type, n, change]
          - [set, 3000, SPOP key 1500]
          - [set, 3000, SPOP key 2900]
          - [list, 3000, LTRIM key 1000 -1000]
          - [sorted set, 600, ZPOPMIN key 500]
          - [stream, 250, XTRIM key MAXLEN ~ 20]
          - [stream, 250, XADD key MINID ~ 10220 * f v]
          - [stream with a group, 250, XAUTOCLAIM key g bob 0 0 COUNT 200]
        steps:
          - use: $type
            with: { n: $n, bytes: 6 }
          - $change: { any: reply }
