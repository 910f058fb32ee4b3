/** What a bulk download's file name says about its owner. */
export interface LmsName {
  /** The same for all of one student's files. */
  owner: string;
  student: string;
  /** By the heading that the LMS's own CSV files give them. */
  ids: { ID?: string; Identifier?: string };
  /** The name that the student gave the file. */
  original: string;
}

const moodle = /^(.+)_(\d+)_assignsubmission_(?:file|onlinetext)_?(.*)$/;
const canvas = /^([^_\s]+)_(?:LATE_)?(\d+)_(?:\d+_(.+)|((?:link|text)\.html))$/;

/** Canvas numbers its files from a counter for the whole site, while `ann_2024_11_redis.zip` is only a date. */
const looksLikeDate = /^[^_]+_(\d{4}_\d\d?|\d\d?_\d\d?)_/;

export function parseLmsName(name: string): LmsName | undefined {
  const inMoodle = moodle.exec(name);
  if (inMoodle) {
    const [, student = "", id, original = ""] = inMoodle;
    return { owner: `${student}_${id}`, student, ids: { Identifier: `Participant ${id}` }, original };
  }
  const inCanvas = canvas.exec(name);
  if (!inCanvas || looksLikeDate.test(name)) return undefined;
  const [, student = "", id, file, page = ""] = inCanvas;
  return { owner: `${student}_${id}`, student, ids: { ID: id }, original: file ?? page };
}
