import { defineConfig } from "vitest/config";
import { SlowFirst } from "./test/support/slow-first.js";

// Loading the source once for each worker, not for each file, saves minutes.
const shared = { setupFiles: "test/support/clean-up.ts", isolate: false };

const withPrograms = {
  ...shared,
  globalSetup: "test/support/global-setup.ts",
  // Generous, since these tests start real servers and must also pass on a busy machine.
  testTimeout: 180_000,
  hookTimeout: 600_000,
  // A failure's first line, which ends the output of CI, then says what was received.
  chaiConfig: { truncateThreshold: 800 },
};

export default defineConfig({
  test: {
    // More than the two cores of CI, since many tests wait for a server.
    maxWorkers: 4,
    sequence: { sequencer: SlowFirst },
    projects: [
      {
        test: {
          name: "unit",
          include: ["test/unit/**/*.test.ts"],
          ...shared,
          unstubEnvs: true,
          testTimeout: 60_000,
        },
      },
      { test: { name: "e2e", include: ["test/e2e/**/*.test.ts", "examples/**/*.test.ts"], ...withPrograms } },
      { test: { name: "release", include: ["test/release/*.test.ts"], ...withPrograms } },
    ],
  },
});
