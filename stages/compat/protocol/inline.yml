stages:
  - name: Inline commands
    cases:
      - name: a line may end with $ending
        each:
          - [ending, line]
          - [CRLF, "PING\r\n"]
          - [LF alone, "PING\n"]
        steps:
          - raw: $line
            expect: +PONG
          - raw: $line
            expect: +PONG

      - name: $rule
        each:
          - [rule, arguments, words]
          - [spaces separate arguments, a b c, [a, b, c]]
          - [a run of spaces is one separator, "a    b", [a, b]]
          - [a tab separates arguments, "a\tb", [a, b]]
          - [trailing spaces add no argument, "a  ", [a]]
          - [double quotes keep spaces, '"a b" c', [a b, c]]
          - [single quotes keep spaces, "'a b' c", [a b, c]]
          - [empty double quotes are an empty argument, 'a "" b', [a, "", b]]
          - [empty single quotes are an empty argument, "a '' b", [a, "", b]]
          - [double quotes take control escapes, '"\r\n\t\a\b"', [{ hex: 0d 0a 09 07 08 }]]
          - [double quotes take hex escapes, '"\x00\xfF\x41"', [{ hex: 00 ff 41 }]]
          - [a broken hex escape loses only its backslash, '"\xZZ"', [xZZ]]
          - [a backslash escapes a double quote and itself, '"a\"b\\c"', ['a"b\c']]
          - [a backslash escapes a single quote, "'a\\'b'", ["a'b"]]
          - [single quotes take no other escapes, "'a\\nb'", ['a\nb']]
          - [a backslash outside quotes is itself, 'a\nb', ['a\nb']]
          - [one kind of quote is plain text inside the other, "\"a'b\" 'c\"d'", ["a'b", 'c"d']]
          - [a quote may open in the middle of a word, 'a"b c"', [ab c]]
          - [the marks of RESP types are plain text, "*1 +a :2", ["*1", "+a", ":2"]]
          - [bytes beyond ASCII are kept, é, [{ hex: c3 a9 }]]
        steps:
          - raw: "RPUSH list $arguments\r\n"
            expect: { any: integer }
          - LRANGE list 0 -1: $words

      - name: spaces before the command are passed over
        steps:
          - raw: "  ECHO a\r\n"
            expect: a

      - name: the command's name may be quoted, and in any case
        steps:
          - raw: "\"eChO\" a\r\n"
            expect: a

      - name: empty and blank lines get no reply
        steps:
          - raw: "\r\n\n   \r\nECHO a\r\n"
            expect: a

      - name: a line that starts like a reply is an unknown command
        steps:
          - raw: "$line\r\n"
            expect: -ERR unknown command ...
            each: { line: ["+PING", ":1", "-ERR", "$$4"] }
          - PING: +PONG

      - name: the number of arguments is checked
        steps:
          - raw: "ECHO a b\r\n"
            expect: -ERR wrong number of arguments for 'echo' command

      - name: a line of 10,000 bytes is taken
        vars: { text: { letters: 10000 } }
        steps:
          - raw: "ECHO $text\r\n"
            expect: $text

      - name: the reply is in the connection's protocol
        protocols: [2, 3]
        steps:
          - raw: "GET missing\r\n"
            expect: null
