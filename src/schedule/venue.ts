import type { Isolation } from "../candidate/sandbox.js";
import type { CaseSettings } from "../engine/open-session.js";
import type { Case } from "../suite/model.js";
import type { Pool } from "./pool.js";

/** Where a run's cases take place: on servers that it starts, or on one that is running. */
export interface Venue {
  pool: Pool;
  isolation: Isolation;
  /** Whether the cases run side by side. */
  overlaps: boolean;
  /** What remains to be done before the first case. It may adjust the settings. */
  prepare(settings: CaseSettings, signal: AbortSignal): Promise<void>;
  /** Why a case cannot run here. */
  obstacleTo(testCase: Case): string | undefined;
}
