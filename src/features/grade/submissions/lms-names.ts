/** What a file's name in an LMS's bulk download says about it. */
export interface LmsName {
  lms: "canvas" | "moodle" | "blackboard" | "brightspace";
  /** The same for all files of one student or group. */
  owner: string;
  student: string;
  /** By the heading that the LMS's own CSV files give them. */
  ids: { ID?: string; Identifier?: string };
  /** The name that the student gave the file. Empty for a folder. */
  original: string;
  late?: boolean;
  /** For an LMS that hands out every attempt: when this one was made. `time` is NaN if that cannot be read. */
  attempt?: { label: string; time: number };
  canvasPrefix?: string;
}

/** `Ann Lee_5678_assignsubmission_file`. A group has its own name and number there, and the default group no number. */
function inMoodle(name: string): LmsName | undefined {
  const [, student, id, original = ""] =
    /^(.+?)(?:_(\d+))?_assignsubmission_(?:file|onlinetext)_?(.*)$/.exec(name) ?? [];
  if (!student) return undefined;
  if (!id) return { lms: "moodle", owner: student, student, ids: {}, original };
  return {
    lms: "moodle",
    owner: `${student}_${id}`,
    student,
    ids: { Identifier: `Participant ${id}` },
    original,
  };
}

const canvasFile = String.raw`_(?:(?<file>\d+)_(?<original>.+)|(?<page>(?:link|text)\.html))$`;
const canvasNamed = new RegExp(String.raw`^(?<student>[^_\s]+)_(?<late>LATE_)?(?<id>\d+)${canvasFile}`);
const canvasAnonymous = new RegExp(`^(?<late>LATE_)?(?<student>anon_[a-zA-Z0-9]{5})${canvasFile}`);

/** Canvas numbers its files from a counter for the whole site, while `ann_2024_11_redis.zip` is only a date. */
const looksLikeDate = /^[^_]+_(\d{4}_\d\d?|\d\d?_\d\d?)_/;

/** `leeann_LATE_1234_98765_redis.zip`, or under anonymous grading `anon_aB3xZ_98765_redis.zip`. */
function inCanvas(name: string): LmsName | undefined {
  const match = canvasAnonymous.exec(name) ?? (looksLikeDate.test(name) ? null : canvasNamed.exec(name));
  const { student, late, id, file, original, page = "" } = match?.groups ?? {};
  if (!student) return undefined;
  const owner = id ? `${student}_${id}` : student;
  return {
    lms: "canvas",
    owner,
    student,
    ids: id ? { ID: id } : {},
    original: original ?? page,
    late: late !== undefined,
    canvasPrefix: file && `${owner}_${file}_`,
  };
}

const blackboard = /^(.+_.+?)_attempt_(\d{4}(?:-?\d\d){2,5})(?:_(.+)|\.txt)$/;

/** `Project_1_alee_attempt_2026-11-05-23-59-01_redis.zip`, and a receipt that ends in `.txt` after the date. */
function inBlackboard(name: string, title: string): LmsName | undefined {
  const [, owner, label = "", original = "blackboard-receipt.txt"] = blackboard.exec(name) ?? [];
  if (!owner) return undefined;
  const attempt = { label, time: Number(label.replaceAll("-", "")) };
  return { lms: "blackboard", owner, student: owner.slice(title.length), ids: {}, original, attempt };
}

/** Both the assignment's title and a username may hold underscores. The title is what all names start with. */
function blackboardTitle(names: readonly string[]): string {
  const owners = names.flatMap((name) => blackboard.exec(name)?.[1] ?? []);
  let title = owners[0]?.replace(/[^_]*$/, "") ?? "";
  while (!owners.every((owner) => owner.startsWith(title))) title = title.replace(/[^_]*_$/, "");
  return title;
}

/** `12345-67890 - Ann Lee - Nov 5, 2026 1159 PM`: a folder, or a file with ` - redis.zip` after that. */
function inBrightspace(name: string): LmsName | undefined {
  const [, id, student, label = "", original = ""] =
    /^(\d+)-\d+ - (.+?) ?- ([^-]*\d{4}.*?)(?: - (.+))?$/.exec(name) ?? [];
  if (!student) return undefined;
  const time = Date.parse(label.replace(/ (\d\d?)(\d\d)(\s*[AP]M)?$/i, " $1:$2$3"));
  return {
    lms: "brightspace",
    owner: `${student}_${id}`,
    student,
    ids: {},
    original,
    attempt: { label, time },
  };
}

/** Those of a folder's names that an LMS made. */
export function parseLmsNames(names: readonly string[]): Map<string, LmsName> {
  const title = blackboardTitle(names);
  const parsed = new Map<string, LmsName>();
  for (const name of names) {
    const lms = inMoodle(name) ?? inBlackboard(name, title) ?? inBrightspace(name) ?? inCanvas(name);
    if (lms) parsed.set(name, lms);
  }
  return parsed;
}
