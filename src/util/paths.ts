import path from "node:path";

/** Whether a path is a folder or lies under it. Both must be absolute, or relative to the same place. */
export const isWithin = (file: string, folder: string): boolean =>
  `${file}/`.startsWith(path.join(folder, "/"));
