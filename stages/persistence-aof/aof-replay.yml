description_md: |
  Now use the log. At start-up, with `--appendonly yes`, look for the manifest `DIR/APPENDDIRNAME/APPENDFILENAME.manifest`.
  If it exists:

  1. Find its line with `type i`. The word after `file` names the log, in the same directory. It need not resemble
     `appendfilename`.
  2. Parse that file with the parser that you use for clients, and run the command in it. There is nobody to reply to.
  3. Only then serve clients.

  Take care that the start-up code of the earlier stages does not overwrite the manifest or empty the log.

import: groups.yml

cases:
  - name: a logged write is there after start-up
    vars: { key: word, value: { integer: [100, 499] } }
    steps:
      - use: start on a prepared log
        with: { commands: [SET $key $value] }
      - GET $key: $value
        hint: Take the log's name from the manifest, before you write any file, and replay it before you serve clients.
