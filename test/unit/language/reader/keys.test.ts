import { expect, it } from "vitest";
import { loadSuite } from "../../../../src/suite/load.js";
import { loadFiles } from "../../../support/suites.js";

const cases = "cases: [{ name: a, steps: [PING: +PONG] }]";
const stages = `stages: [{ slug: a, ${cases} }]`;
const others = { "a.yml": cases, "more.yml": `sinse: 7\n${stages}`, "groups.yml": "grups: {}" };

it.each([
  [`setings: {}\n${stages}`, /^Warning: suite.yml:1:1: a suite has no key setings.*did you mean settings\?$/],
  [`protocol: 3\n${stages}`, /did you mean protocols\? That goes on a case/],
  [`protocols: [3]\n${stages}`, /put it on a case/],
  [`timeout: 3\n${stages}`, /no key timeout, so it is ignored\.$/],
  [`stages: [{ slug: a, sinse: 7, ${cases} }]`, /did you mean since\?$/],
  [`stages: [{ slug: a, settings: {}, ${cases} }]`, /top of the suite file/],
  ["stages: [{ slug: a, since: 7 }]", /beside the stage's cases/],
  ["stages: [{ slug: a, dificulty: easy }]", /did you mean difficulty\?/],
  [`extensions: [{ slug: x, nmae: X }]\n${stages}`, /did you mean name\?/],
  ["stages: [{ include: a.yml, only: redis }]", /an include has no key only/],
  ["stages: [include: more.yml]", /more.yml:1:1.*did you mean since\?/],
  [`import: groups.yml\n${stages}`, /groups.yml:1:1.*did you mean groups\?/],
])("loads %j with one warning", (text, warning) => {
  expect(loadFiles({ ...others, "suite.yml": text }).warnings).toEqual([expect.stringMatching(warning)]);
});

it.each(["fixtures/upstream/2024-01.yml", "fixtures/upstream/2026.yml", "course"])(
  "has no warning for %s",
  async (file) => expect((await loadSuite(file)).warnings).toEqual([]),
);
