// Grades a project for each language and package manager, offline from a warmed cache, in both kinds of isolation.
import fs from "node:fs";
import path from "node:path";
import { parse } from "csv-parse/sync";
import { gradeLanguages, makeClass, type ProjectName, projects, warm } from "../fixtures/languages/class.js";
import { startRegistry } from "../fixtures/languages/registry.js";
import { report } from "./measure.js";

/** PROJECTS=go,csharp chooses some. */
export async function toolchains(): Promise<void> {
  const names = (process.env.PROJECTS?.split(",") ?? Object.keys(projects)) as ProjectName[];
  const root = fs.mkdtempSync("/var/tmp/respcheck-bench-");
  const registry = await startRegistry(root);
  try {
    const group = await makeClass(root, names, registry.url);
    await warm(group);
    registry.close();
    for (const isolation of ["namespaces", "users"] as const) {
      await gradeLanguages(group, isolation, ["--cache", "packages"]);
      const rows: Record<string, string>[] = parse(
        fs.readFileSync(path.join(root, isolation, "grades.csv")),
        { columns: true },
      );
      for (const { Name, Score, Status } of rows)
        report(Score === "3", `${isolation}: ${Name}: ${Status}, ${Score} of 3`);
    }
  } finally {
    registry.close();
    fs.rmSync(root, { recursive: true, force: true });
  }
}
