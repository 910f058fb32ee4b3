import { argumentsFor, habits } from "../fixtures/cold/habits.js";
import { report, respcheck } from "./measure.js";

const seeds = Array.from({ length: 20 }, (_, at) => `${at + 1}`);

/** A right server must pass the blocking stages on every seed, however it is slow. */
export async function slowToBlock(): Promise<void> {
  for (const habit of Object.keys(habits)) {
    const failed: string[] = [];
    for (const seed of seeds) {
      const { exitCode } = await respcheck(["run", ...argumentsFor(habit), "--seed", seed], false);
      if (exitCode !== 0) failed.push(seed);
    }
    const which = failed.length > 0 ? `, but not ${failed.join(", ")}` : "";
    report(
      failed.length === 0,
      `A ${habit} server: ${seeds.length - failed.length} of ${seeds.length} seeds pass${which}`,
    );
  }
}
