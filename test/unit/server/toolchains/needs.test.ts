import { describe, expect, it } from "vitest";
import { programIn } from "../../../../src/server/program.js";
import { needsOf } from "../../../../src/server/toolchains/needs.js";
import { folderWith } from "../../../support/cli.js";

const needs = (script: string, files = {}) =>
  needsOf(programIn(folderWith({ "your_program.sh": script, ...files })));

describe("the programs that a project needs", () => {
  it.each([
    ['#!/bin/sh\nset -e\nexec uv run --quiet -m app.main "$@"', ["uv"]],
    ['(\n  cd "$(dirname "$0")"\n  go build -o /tmp/x app/*.go\n)', ["go"]],
    ['PYTHONPATH="$(dirname "$0")" exec python3.12 -m app', ["python3.12"]],
    ["env A=1 \\\r\n  g++-14 main.cpp && ./a.out\r\n", ["g++-14"]],
    ["#!/usr/bin/env bash\nexec /usr/local/bin/ruby app.rb", ["bash", "/usr/local/bin/ruby"]],
    ['exec "node" main.js', ["node"]],
    ["mvn -q package", ["mvn", "javac"]],
    ["exec pyhton3 main.py", []],
    ["# cargo run\necho 'go; zig' \"a; make\" ruby", []],
    ["./zig-out/bin/zig", []],
    ["if command -v bun; then bun main.js; else node main.js; fi", ["node"]],
  ])("of %j are %j", (script, programs) => {
    expect(needs(script).programs).toEqual(programs);
  });

  it("include the compiler that make will call", () => {
    expect(needs("make", { "src/main.cpp": "" }).programs).toEqual(["make", "c++"]);
  });

  it.each([
    ["sh build.sh", { "build.sh": "zig build" }, ["zig"]],
    ['exec "$(dirname "$0")/main.rb"', { "main.rb": "#!/usr/bin/env ruby\ngo = 1" }, ["ruby"]],
  ])("include those of a script that %j calls", (script, files, programs) => {
    expect(needs(script, files).programs).toEqual(programs);
  });
});

it.each([
  ["cmake -DX=$VCPKG_ROOT/x", ["VCPKG_ROOT"]],
  ["VCPKG_ROOT=./vcpkg\ncmake -DX=$VCPKG_ROOT/x", []],
  ["# $VCPKG_ROOT\necho $JAVA_HOMER", []],
])("%j needs the variables %j", (script, variables) => {
  expect(needs(script).variables).toEqual(variables);
});

it.each([
  ["node main.js", { "package.json": '\uFEFF{ "dependencies": { "a": "1" } }' }, ["npm"]],
  ["node main.js", { "package.json": "{}" }, []],
  ["node main.js", { "package.json": "{ oops" }, []],
  ["bun main.ts", { "package.json": '{ "dependencies": { "a": "1" } }' }, ["bun"]],
  ["uv run main.py", { "pyproject.toml": "", "requirements.txt": "a" }, ["uv"]],
  ["pipenv run python3 main.py", { Pipfile: "" }, ["pipenv"]],
  ["python3 main.py", { "requirements.txt": "# none\n" }, []],
  ["python3 main.py", { "requirements.txt": "a==1\n" }, ["pip"]],
  ["ruby main.rb", { Gemfile: 'gem "a"' }, ["bundler"]],
  ["go run .", { "go.mod": "module a" }, []],
  ["go run .", { "go.mod": "module a\nrequire b v1" }, ["go"]],
])("%j with %j has its packages from %j", (script, files, names) => {
  expect(needs(script, files).managers.map(({ name }) => name)).toEqual(names);
});
