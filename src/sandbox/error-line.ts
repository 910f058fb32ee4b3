/** Finds the line that names the error, among the stack frames and source excerpts that a failing program prints. */

interface ErrorForm {
  pattern: RegExp;
  /** A chain of exceptions ends in its cause. A compiler's later errors often follow from its first. */
  takes: "first" | "last";
  /** Whether the message stands on the line after it. */
  continues?: boolean;
}

/** The most telling come first. */
const errorForms: ErrorForm[] = [
  // Rust
  { pattern: /^thread .* panicked at .*:$/, takes: "first", continues: true },
  // Go, and Rust before 1.73
  { pattern: /^(panic: |fatal error: |thread .* panicked at )/, takes: "first" },
  // Java
  { pattern: /^Caused by: \S/, takes: "last" },
  { pattern: /^Exception in thread /, takes: "first" },
  // Compilers, where the script builds at launch
  { pattern: /^error(\[\w+\])?: |^\S+:\d+(:\d+)?: (fatal )?error|^\S+\.go:\d+:\d+: /, takes: "first" },
  // Node and Python
  { pattern: /^[\w.]*([Ee]rror|Exception)( \[\w+\])?(: |$)/, takes: "last" },
  { pattern: /^\S.*\b(error|fatal|failed|cannot|can't|denied|not found|in use)\b/i, takes: "last" },
];

export function errorLineOf(lines: string[]): string | undefined {
  for (const { pattern, takes, continues } of errorForms) {
    const isMatch = (line: string): boolean => pattern.test(line);
    const at = takes === "first" ? lines.findIndex(isMatch) : lines.findLastIndex(isMatch);
    if (at >= 0) return lines.slice(at, at + (continues ? 2 : 1)).join(" ");
  }
  return undefined;
}
