stages:
  - name: $command
    each:
      - [command, step, fromZero, fromTen, nearLimit, limit]
      - [INCR, INCR key, 1, 11, 9223372036854775806, 9223372036854775807]
      - [DECR, DECR key, -1, 9, -9223372036854775807, -9223372036854775808]
      - [INCRBY, INCRBY key 5, 5, 15, 9223372036854775802, 9223372036854775807]
      - [DECRBY, DECRBY key 5, -5, 5, -9223372036854775803, -9223372036854775808]
    cases:
      - name: a missing key counts from 0
        steps:
          - $step: $fromZero
          - GET key: { bulk: $fromZero }
      - name: a stored number is counted on
        steps:
          - SET key 10: +OK
          - $step: $fromTen
      - name: the counter reaches the 64-bit limit and stops there
        steps:
          - SET key $nearLimit: +OK
          - $step: $limit
          - $step: -ERR increment or decrement would overflow
          - GET key: { bulk: $limit }
      - name: the stored value $value is no integer
        each:
          value: [abc, '""', '" 1"', '"1 "', '"1\x00"', "1.0", "+1", "01", "-0", "9223372036854775808"]
        steps:
          - SET key $value: +OK
          - $step: -ERR value is not an integer or out of range

  - name: $command
    each:
      - [command, start, amount, result]
      - [INCRBY, 10, -15, -5]
      - [INCRBY, 10, 0, 10]
      - [INCRBY, 2147483647, 5000000000, 7147483647]
      - [INCRBY, 9007199254740992, 1, 9007199254740993]
      - [INCRBY, 9223372036854775807, -9223372036854775808, -1]
      - [DECRBY, 10, -15, 25]
      - [DECRBY, -2147483648, 5000000000, -7147483648]
      - [DECRBY, -1, 9223372036854775807, -9223372036854775808]
    cases:
      - name: $start changed by $amount is $result
        steps:
          - SET key $start: +OK
          - $command key $amount: $result

  - name: $command
    each:
      - [command, start, amount, refusal]
      - [INCRBY, 2, 9223372036854775807, -ERR increment or decrement would overflow]
      - [INCRBY, -1, -9223372036854775808, -ERR increment or decrement would overflow]
      - [DECRBY, -2, 9223372036854775807, -ERR increment or decrement would overflow]
      - [DECRBY, 1, -9223372036854775807, -ERR increment or decrement would overflow]
      - [DECRBY, 0, -9223372036854775808, -ERR decrement would overflow]
    cases:
      - name: $start changed by $amount overflows
        steps:
          - SET key $start: +OK
          - $command key $amount: $refusal
          - GET key: { bulk: $start }

  - name: INCRBYFLOAT
    cases:
      - name: a missing key counts from 0, and the reply is a bulk string
        protocols: [2, 3]
        steps:
          - INCRBYFLOAT key 1.5: "1.5"
      - name: $start plus $amount is written $sum
        each:
          - [start, amount, sum]
          - [10, 0.25, "10.25"]
          - [1.5, 1.5, "3"]
          - [1.5, -1.5, "0"]
          - [1, -3.5, "-2.5"]
          - [3.500, 0, "3.5"]
          - [5.0e3, 2E2, "5200"]
          - [.5, +2., "2.5"]
          - [0, 1e18, "1000000000000000000"]
          - [0, 0.0000152587890625, "0.0000152587890625"]
          - [0, -1e-30, "0"]
          - [17179869184, 1.5, "17179869185.5"]
        steps:
          - SET key $start: +OK
          - INCRBYFLOAT key $amount: $sum
          - GET key: $sum
      - name: a whole result is an integer to INCR
        steps:
          - INCRBYFLOAT key 2.0: "2"
          - INCR key: 3
      - name: $bad is no float, as an amount or as a value
        each: { bad: [abc, '""', '" 1"', '"1 "', '"1\x002"', 1.5x, "1,5", nan, 1e99999] }
        steps:
          - INCRBYFLOAT key $bad: -ERR value is not a valid float
          - GET key: null
          - SET key $bad: +OK
          - INCRBYFLOAT key 1: -ERR value is not a valid float
      - name: $start plus $amount is not finite
        each:
          - [start, amount]
          - [1, inf]
          - [1, -inf]
          - [inf, 1]
          - [inf, -inf]
        steps:
          - SET key $start: +OK
          - INCRBYFLOAT key $amount: -ERR increment would produce NaN or Infinity
          - GET key: { bulk: $start }
