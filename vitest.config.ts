import { defineConfig } from "vitest/config";
import { SlowFirst } from "./test/support/slow-first.js";

const setupFiles = "test/support/clean-up.ts";

const withPrograms = {
  setupFiles,
  globalSetup: "test/support/global-setup.ts",
  // Generous, since these tests start real servers and must also pass on a busy machine.
  testTimeout: 180_000,
  hookTimeout: 300_000,
};

export default defineConfig({
  test: {
    // More than the two cores of CI, since many tests wait for a server.
    maxWorkers: 4,
    sequence: { sequencer: SlowFirst },
    projects: [
      // Loading the source once for each worker, not for each file, halves the time.
      {
        test: {
          name: "unit",
          include: ["test/unit/**/*.test.ts"],
          setupFiles,
          isolate: false,
          unstubEnvs: true,
          testTimeout: 60_000,
        },
      },
      { test: { name: "e2e", include: ["test/e2e/**/*.test.ts", "examples/**/*.test.ts"], ...withPrograms } },
      { test: { name: "release", include: ["test/release/*.test.ts"], ...withPrograms } },
    ],
  },
});
