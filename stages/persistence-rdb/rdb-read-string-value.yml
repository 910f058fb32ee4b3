description_md: |
  Now keep the value too. In a record of type `00` it is the string that follows the key:

  ```
  00  03 66 69 67  04 72 69 70 65      fig is ripe
  ```

  Put both into the map that `SET` and `GET` use, so that `GET fig` returns `ripe`.

  The keys and values here are short and plain. Real snapshots, and `--strict`, also have the longer lengths and the
  integer strings of the last lesson.

import: groups.yml

cases:
  - name: GET returns the snapshot's value
    vars:
      key: word
      value: word
      snapshot: { snapshot: [{ key: $key, value: $value }] }
    steps:
      - use: start on a snapshot
        hint: &value The value follows the key, with a length of its own. Store it where GET looks.
      - GET $key: $value
        hint: *value

  - name: a value of $size bytes has a length of $bits bits
    level: strict
    each:
      - [size, bits]
      - [300, 14]
      - [70000, 32]
    vars:
      key: word
      value: { bytes: $size }
      snapshot: { snapshot: [{ key: $key, value: $value }] }
    steps:
      - use: start on a snapshot
        hint: &forms The top two bits of a length tell its form, and the longer forms are big-endian. A value can hold any byte.
      - GET $key: $value
        hint: *forms

  - name: SET replaces a loaded value
    level: strict
    vars:
      key: word
      old: word
      new: word
      snapshot: { snapshot: [{ key: $key, value: $old }] }
    steps:
      - use: start on a snapshot
        hint: &once Read the file once, at start-up, and not for each GET.
      - SET $key $new: +OK
      - GET $key: $new
        hint: *once
