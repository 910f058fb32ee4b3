stages:
  - name: HINCRBY
    cases:
      - name: a missing key or field counts from 0
        steps:
          - HINCRBY hash a -3: -3
          - HINCRBY hash b 0: 0
          - HGETALL hash: { map: { a: "-3", b: "0" } }
      - name: $start plus $amount is $sum
        each:
          - [start, amount, sum]
          - [10, -15, -5]
          - [1, 5000000000, 5000000001]
          - [9007199254740992, 1, 9007199254740993]
          - [9223372036854775806, 1, 9223372036854775807]
          - [0, -9223372036854775808, -9223372036854775808]
        steps:
          - HSET hash field $start: 1
          - HINCRBY hash field $amount: $sum
          - HGET hash field: { bulk: $sum }
      - name: $start plus $amount overflows
        each:
          - [start, amount]
          - [9223372036854775807, 1]
          - [2, 9223372036854775807]
          - [-1, -9223372036854775808]
        steps:
          - HSET hash field $start: 1
          - HINCRBY hash field $amount: -ERR increment or decrement would overflow
          - HGET hash field: { bulk: $start }
      - name: the stored value $value is no integer
        each: { value: [abc, '""', '" 1"', "1.0", "+1", "01", "9223372036854775808"] }
        steps:
          - HSET hash field $value: 1
          - HINCRBY hash field 1: -ERR hash value is not an integer

  - name: HINCRBYFLOAT
    cases:
      - name: a missing field counts from 0, and the reply is a bulk string
        protocols: [2, 3]
        steps:
          - HINCRBYFLOAT hash field 1.5: "1.5"
      - name: $start plus $amount is written $sum
        each:
          - [start, amount, sum]
          - [10, 0.25, "10.25"]
          - [1.5, 1.5, "3"]
          - [-1.5, 1.5, "0"]
          - [5.0e3, -2E2, "4800"]
          - [0, 1e18, "1000000000000000000"]
          - [0, 0.0000152587890625, "0.0000152587890625"]
        steps:
          - HSET hash field $start: 1
          - HINCRBYFLOAT hash field $amount: $sum
          - HGET hash field: $sum
      - name: $bad is no float, as an amount or as a value
        each: { bad: [abc, '""', '" 1"', '"1\x002"', 1.5x, nan] }
        steps:
          - HINCRBYFLOAT hash field $bad: -ERR value is not a valid float
          - HSET hash field $bad: 1
          - HINCRBYFLOAT hash field 1: -ERR hash value is not a float
      - name: an amount of $amount creates no key
        each: { amount: [inf, -inf] }
        steps:
          - HINCRBYFLOAT hash field $amount: -ERR value is NaN or Infinity
          - EXISTS hash: 0
      - name: an infinite value cannot be counted on
        steps:
          - HSET hash field inf: 1
          - HINCRBYFLOAT hash field 1: -ERR increment would produce NaN or Infinity
