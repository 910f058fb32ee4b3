import { call } from "../../../../src/features/fuzz/conversation.js";
import type { Finding } from "../../../../src/features/fuzz/finding.js";
import { same } from "../../../../src/language/print/expectation.js";

export const findingWith = (changes: Partial<Finding> = {}) =>
  ({
    name: "GET answers a bulk string, not an integer",
    slug: "get-000000",
    command: "GET",
    protocol: 2,
    pipelined: false,
    steps: [{ call: call("GET", "string1"), expectation: same({ type: "bulk", value: "1" }) }],
    failing: {
      index: 0,
      call: call("GET"),
      expected: { type: "bulk", value: "1" },
      received: { type: "integer", value: 1n },
    },
    ...changes,
  }) as Finding;
