// Names the failed tests in vitest's JSON results, and ends with "N passed, N failed".
// Exits with 0 only if some passed and none failed.
import fs from "node:fs";
import path from "node:path";

const hasFailed = ({ status }) => status === "failed";

function failuresIn({ name, status, message, assertionResults }) {
  const file = path.relative(".", name);
  const failed = assertionResults.filter(hasFailed);
  // A file that cannot load, or whose hook throws, has no failed test to show for it.
  if (failed.length === 0) return status === "failed" ? [`${file}: ${message}`] : [];
  return failed.map(({ fullName, failureMessages }) => `${file}: ${fullName}: ${failureMessages[0]}`);
}

function read(file) {
  try {
    const { numPassedTests, testResults } = JSON.parse(fs.readFileSync(file, "utf8"));
    return { passed: numPassedTests, failures: testResults.flatMap(failuresIn) };
  } catch (error) {
    return { passed: 0, failures: [`The test run left no results: ${error.message}`] };
  }
}

const runs = process.argv.slice(2).map(read);
const passed = runs.reduce((sum, run) => sum + run.passed, 0);
const failures = runs.flatMap((run) => run.failures);
// Some CI services show only the end of a log.
for (const failure of failures) console.log(`FAILED: ${failure.split("\n")[0].slice(0, 1000)}`);
console.log(`${passed} passed, ${failures.length} failed`);
process.exitCode = passed > 0 && failures.length === 0 ? 0 : 1;
