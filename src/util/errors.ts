/** The user asked for something that cannot be done as asked. Shown without a stack; exit code 2. */
export class UsageError extends Error {}

/** The machine is in the way: a full disk, a missing tool. Shown without a stack; exit code 3. */
export class MachineError extends Error {}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** The code of a system error, such as ENOENT. */
export const codeOf = (error: unknown): string | undefined =>
  error instanceof Error && "code" in error ? String(error.code) : undefined;
