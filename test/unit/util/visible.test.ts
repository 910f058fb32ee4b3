import { expect, test } from "vitest";
import { visible } from "../../../src/util/visible.js";

test.each([
  ["\x1b[2J\0\r\n", "\\x1b[2J\\x00\\x0d\\x0a"],
  ["é 😀 \ud800", "é 😀 \\ud800"],
  ["  ::error file=a::forged", "  \\x3a:error file=a::forged"],
  ["log ###[error]forged", "log ###\\x5berror]forged"],
  ["log ##vso[task.complete]", "log ##vso\\x5btask.complete]"],
  ["##VSO[task.complete]", "##VSO\\x5btask.complete]"],
  ["##teamcity[buildStatus]", "##teamcity\\x5bbuildStatus]"],
  ["## Title [1] --- a", "## Title [1] --- a"],
  ["::1 and std::io::Error", "::1 and std::io::Error"],
])("%j is shown as %j", (text, shown) => {
  expect(visible(text)).toBe(shown);
});
