import type { CandidateFlags, JudgingFlags, SelectionFlags } from "../options.js";

export interface RunFlags extends CandidateFlags, SelectionFlags, JudgingFlags {
  reference?: string;
  profile?: string;
  exactErrors?: boolean;
  keepGoing?: boolean;
  verbose?: boolean;
  baseline?: string;
  updateBaseline?: boolean;
  repeat?: number;
  watch?: boolean;
  report?: string[];
}
