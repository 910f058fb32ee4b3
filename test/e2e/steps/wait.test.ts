import { expect, test } from "vitest";
import { oneCase, runText } from "../../support/suites.js";

test("the lines that reproduce a failure wait where the case did", async () => {
  const { failures } = await runText(
    oneCase("- SET a 1 PX 5: +OK\n- wait: 20ms\n- PING: +PONG\n- EXISTS a: 1"),
  );
  expect(failures[0]?.reproduce).toEqual(["SET a 1 PX 5", "BLPOP respcheck:pause 0.02", "PING", "EXISTS a"]);
});
