import { type Program, programIn, programOfCommand } from "../candidate/program.js";

/** A server to check: a project with its scripts, or a shell command line that runs in `directory`. */
export interface Target extends Pick<Program, "buildLimitMs" | "confinement"> {
  directory?: string;
  command?: string;
}

export const programOf = ({ directory = ".", command, ...limits }: Target): Program => ({
  ...(command === undefined ? programIn(directory) : programOfCommand(command, directory)),
  ...limits,
});

export const describeTarget = ({ directory = ".", command }: Target): string => command ?? directory;
