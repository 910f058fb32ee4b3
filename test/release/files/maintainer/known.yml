# Reviewed before each release.
# Known differences, by stage and case. Write the reason after a case, if you like.
# `respcheck run --update-baseline` rewrites the list, and keeps reasons and comments.

version: 1
differences:
  strings:
    # Planned.
    GETALL exists: Not built yet. # Needs a new index.
    SET counts:
    "a missing key is empty: not null": "By design: see the manual."
