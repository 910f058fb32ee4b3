groups:
  # Logs the connection `alice` in as a user with just these rules.
  log in:
    with: { rules: "" }
    steps:
      - ACL SETUSER alice resetchannels: +OK # A new user used to have every channel.
        until: 7.0
      - ACL SETUSER alice on nopass $rules: +OK
      - AUTH alice any: +OK
        on: alice
