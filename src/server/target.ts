import { type TlsFiles, withoutPassword } from "../protocol/wire/address.js";
import { type Program, programIn, programOfCommand } from "./program.js";

export type ProgramLimits = Pick<Program, "buildLimitMs" | "confinement">;

/** A server to check: a project with its scripts, or a shell command line that runs in `directory`. */
export interface Target extends ProgramLimits, Pick<Program, "isDisposable"> {
  directory?: string;
  command?: string;
  /** In place of both: a server that is running already. */
  url?: string;
  tls?: TlsFiles;
}

export const programOf = ({
  directory = ".",
  command,
  url: _url,
  tls: _tls,
  ...limits
}: Target): Program => ({
  ...(command === undefined ? programIn(directory) : programOfCommand(command, directory)),
  ...limits,
});

export const describeTarget = ({ directory = ".", command, url }: Target): string =>
  url === undefined ? (command ?? directory) : withoutPassword(url);
