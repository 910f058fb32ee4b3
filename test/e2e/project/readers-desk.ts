import fs from "node:fs";
import path from "node:path";
import { studentFiles } from "../../../fixtures/student/files.js";
import { packageRoot } from "../../../src/util/package-root.js";
import { shellWord } from "../../../src/util/shell.js";
import { cliPath, folderWith } from "../../support/cli.js";
import { program } from "../../support/programs.js";

/** Narrows the long runs, which have tests of their own. */
const respcheck = `
respcheck() {
  case " $* " in
    " fuzz "*) set -- "$@" --commands set,get,incr --seconds 2 --seed 1 ;;
    " grade "*) set -- "$@" --until ping-pong ;;
    *" --suite compat"* | *" --suite replay "* | *" --suite races "*) set -- "$@" --stage lpush ;;
    *" --suite topologies "*) set -- "$@" --extension clients ;;
    *" --suite cluster "*) set -- "$@" --stage cluster-keyslot ;;
    " run --report "*) set -- "$@" --until echo ;;
  esac
  ${shellWord(process.execPath)} ${shellWord(cliPath)} "$@"
}`;

/** What a reader has at hand if their commands name it. */
const preparations = {
  "redis://": `
    redis-server --save '' --user user on '>password' '~*' '&*' +@all >/dev/null &
    redis-server --save '' --port 7000 >/dev/null &
    trap 'for port in 6379 7000; do redis-cli -p $port shutdown; done' EXIT
    for port in 6379 7000; do until redis-cli -p $port ping >/dev/null 2>&1; do sleep 0.1; done; done`,
  "submissions.zip": "(cd submissions && python3 -m zipfile -c ../submissions.zip ann bo)",
  "redis.json": `
    respcheck run --suite compat --command ./my-server --report json=report.json >/dev/null
    mkdir old
    for copy in old/report redis valkey kvrocks; do cp report.json $copy.json; done`,
};

/** The suite that the manual tells an instructor to write. */
const [, assignment = ""] = /```yaml\n(.*?)```/s.exec(
  fs.readFileSync(path.join(packageRoot, "docs/grading.md"), "utf8"),
)!;

/** A folder with all that the manual takes a reader to have, and the shell lines that set the rest up. */
export function readersDesk(commands: string) {
  const faulty = shellWord(path.join(packageRoot, "fixtures/faulty/run.sh"));
  const cwd = folderWith({
    ".codecrafters/compile.sh": "",
    ".codecrafters/run.sh": `exec ${faulty} incr-as-bulk "$@"`,
    "my-server": '#!/bin/sh\nexec redis-server --save "" "$@"',
    "roster.csv": "Name,ID,Submission\nAnn Lee,1,ann\nBo Kim,2,bo\n",
    "scoring.yml": "default: 2\n",
    "known.yml": "version: 1\n",
    "lists.yml": "cases:\n  - name: a list\n    steps:\n      - RPUSH list a b\n",
    "writes.yml": "cases:\n  - name: a list\n    steps:\n      - RPUSH list a b: 2\n",
    "assignment.yml": assignment,
    ...studentFiles("my-solution"),
    ...studentFiles("my-starter"),
    ...studentFiles("submissions/ann", {}),
    ...studentFiles("submissions/bo", {}),
  });
  fs.chmodSync(path.join(cwd, "my-server"), 0o755);
  fs.symlinkSync(path.join(packageRoot, "fixtures"), path.join(cwd, "fixtures"));
  fs.symlinkSync(path.join(packageRoot, "fixtures/real/nutcracker"), path.join(cwd, "my-proxy"));
  const needed = Object.entries(preparations).flatMap(([sign, lines]) =>
    commands.includes(sign) ? lines : [],
  );
  const searchPath = `PATH=${shellWord(path.dirname(program("redis-7.2")))}:$PATH`;
  return { cwd, prelude: [searchPath, respcheck, ...needed].join("\n") };
}
