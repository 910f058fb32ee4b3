import type { ClassResult } from "../results/class.js";
import type { RunReport } from "../results/results.js";

export const toJson = (value: unknown): string => `${JSON.stringify(value, null, 2)}\n`;

export const renderRun = (report: RunReport): string => toJson(report);

export const renderClass = (result: ClassResult): string => toJson({ ...result, directory: undefined });
