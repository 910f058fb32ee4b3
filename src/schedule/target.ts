import { type Program, programIn, programOfCommand } from "../candidate/program.js";

/** A server to check: a project with its scripts, or a shell command line that runs in `directory`. */
export interface Target {
  directory?: string;
  command?: string;
}

export const programOf = ({ directory = ".", command }: Target): Program =>
  command === undefined ? programIn(directory) : programOfCommand(command, directory);

export const describeTarget = ({ directory = ".", command }: Target): string => command ?? directory;
