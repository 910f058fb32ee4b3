#!/bin/bash
# usage: write.sh RELEASE
# Writes the files that README.md lists, with a built checkout of the release.
set -u
release=$(realpath "$1")
cd "$(dirname "$0")" || exit
respcheck() { node "$release/dist/cli.js" "$@"; }
redis="redis-server --save ''"

cd maintainer || exit
rm -rf known.yml findings
respcheck run --command "$redis" --suite suite.yml --strict --seed 1 --baseline known.yml --update-baseline
sed -i -e '1i # Reviewed before each release.' -e 's/^\(    GETALL exists:\).*/    # Planned.\n\1 Not built yet. # Needs a new index./' \
  -e 's/^\(    .a missing key.*null.:\).*/\1 "By design: see the manual."/' known.yml
respcheck run --command "$redis" --suite suite.yml --strict --seed 1 --baseline known.yml --report json=report.json
respcheck fuzz --command "$redis --rename-command LPUSH '' --rename-command RPUSH LPUSH" --reference "$redis" \
  --commands lpush --seconds 3 --seed 1 --out findings

cd ../class || exit
rm -rf grades shard-1 shard-2
grade() { respcheck grade submissions --suite suite.yml --roster roster.csv --scoring scoring.yml --seed 1 "$@"; }
grade --out grades --gradebook canvas --report json=report.json
grade --out shard-1 --shard 1/2
grade --out shard-2 --shard 2/2
# Pages are large, and are written anew from the reports.
find . -name '*.html' -delete

cd .. || exit
respcheck run --command "$redis" --suite suite/suite.yml --case "every generator" --seed 1 --verbose --report json=drawn.json

for command in run list show doctor init validate audit fuzz grade merge record compare; do
  echo "$command" $(respcheck "$command" --help | grep -oE '^  (-., )?--[a-z-]+' | tr -d ,)
done >flags.txt

# Each compiled suite has a line for its outline, and then one for the cases of each stage.
node - "$release/dist/suites" <<'END' | gzip -9n >names.json.gz
const fs = require("node:fs");
const names = {};
for (const file of fs.readdirSync(process.argv[2])) {
  const [outline, ...cases] = fs.readFileSync(`${process.argv[2]}/${file}`, "utf8").trim().split("\n").map(JSON.parse);
  names[file.replace(".jsonl", "")] = outline.stages.flatMap(({ slug, aliases, extension }, index) => [
    `${extension}/${slug}`,
    ...aliases.map((alias) => `${slug} alias ${alias}`),
    ...cases[index].map(({ name }) => `${slug}: ${name}`),
  ]);
}
console.log(JSON.stringify(names));
END
