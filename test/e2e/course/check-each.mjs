// Runs the library on each set of options in turn, since a process for each would cost more than its cases.
import { check, problems } from "../../../dist/index.js";

const outcomes = [];
for (const options of JSON.parse(process.argv[2])) {
  const report = await check(options);
  outcomes.push({ report, problems: problems(report) });
}
console.log(JSON.stringify(outcomes));
