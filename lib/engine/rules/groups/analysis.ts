import { analysisSwitches } from "../messages/analysis.ts";
import { switchGroup, type RulesOf } from "../switch-set.ts";

/** Judging a schedule as written. */
export const ANALYSIS_GROUP = switchGroup({
  values: {
    abortedInGraph: [false, true],
    lockPlacement: ["any", "just-in-time"],
    downgrade: ["shrinking", "never", "unmodified"],
    strictHolds: ["exclusive", "all"],
    anomalyReading: ["narrow", "broad"],
  },
  words: analysisSwitches,
  presets: {
    elmasri: { abortedInGraph: true },
    ramakrishnan: { downgrade: "unmodified", strictHolds: "all" },
  },
});

export type AnalysisRules = RulesOf<typeof ANALYSIS_GROUP>;
