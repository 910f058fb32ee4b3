// Prints "N passed, N failed" from vitest's JSON results. Exits with 0 only if some passed and none failed.
import fs from "node:fs";

const hasFailed = ({ status }) => status === "failed";

function count(file) {
  try {
    const { numPassedTests, numFailedTests, testResults } = JSON.parse(fs.readFileSync(file, "utf8"));
    // A file that cannot load, or whose hook throws, has no failed test to show for it.
    const crashed = testResults.filter((each) => hasFailed(each) && !each.assertionResults.some(hasFailed));
    return { passed: numPassedTests, failed: numFailedTests + crashed.length };
  } catch (error) {
    console.log(`The test run left no results, which counts as one failure: ${error.message}`);
    return { passed: 0, failed: 1 };
  }
}

const counts = process.argv.slice(2).map(count);
const [passed, failed] = ["passed", "failed"].map((kind) =>
  counts.reduce((sum, each) => sum + each[kind], 0),
);
console.log(`${passed} passed, ${failed} failed`);
process.exitCode = passed > 0 && failed === 0 ? 0 : 1;
