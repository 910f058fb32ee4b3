description_md: |
  If a key has a part in braces, that part alone chooses the backend. Keys that share it can be used in one command.

import: groups.yml

cases:
  - name: a key with a hash tag lives where the tag would
    vars: { words: { words: 8 } }
    steps:
      - use: start a proxy and three backends
      - use: spread keys
      - repeat: $words
        as: word
        steps:
          - each:
              - [tag, backend]
              - [$key1, backend1]
              - [$key2, backend2]
              - [$key3, backend3]
            steps:
              - SADD $word{$tag} $word: 1
                on: proxy
              - SMEMBERS $word{$tag}: [$word]
                on: $backend
                hint: The key that is just this tag went to this backend.
      - SUNION $words.0{$key1} $words.1{$key1}: { unordered: [$words.0, $words.1] }
        on: proxy
