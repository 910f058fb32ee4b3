import type { Case } from "../language/model.js";
import type { CaseSettings } from "../runner/open-session.js";
import type { Isolation } from "../sandbox/isolation.js";
import type { Pool } from "./pool.js";

/** Where a run's cases take place: on servers that it starts, or on one that is running. */
export interface Backend {
  pool: Pool;
  isolation: Isolation;
  /** Whether the cases run side by side. */
  overlaps: boolean;
  /** What remains to be done before the first case. It may adjust the settings. */
  prepare(settings: CaseSettings, signal: AbortSignal): Promise<void>;
  /** Why a case cannot run here. */
  skipReasonFor(testCase: Case): string | undefined;
}
