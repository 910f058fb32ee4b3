groups:
  # Logs the connection `alice` in as a user with just these rules.
  log in:
    with: { rules: "" }
    steps:
      - ACL SETUSER alice on nopass $rules: +OK
      - AUTH alice any: +OK
        on: alice
