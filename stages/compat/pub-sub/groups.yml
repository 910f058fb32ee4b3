groups:
  # A stray message would come before this reply. Its exact form is a case of SUBSCRIBE.
  nothing else arrives:
    - PING: { oneOf: [[pong, ""], +PONG] }
