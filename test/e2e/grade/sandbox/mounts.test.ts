import fs from "node:fs";
import { expect, onTestFinished, test, vi } from "vitest";
import { environmentFor } from "../../../../src/features/grade/sandbox/environment.js";
import { visibleMounts } from "../../../../src/features/grade/sandbox/mounts.js";
import { installFolders } from "../../../../src/server/toolchains/table.js";
import { folderWith } from "../../../support/cli.js";

test.each([
  ["an installation, whole", "go/bin", ["go"]],
  ["the installation that a link leads to", "links", ["go", "links"]],
  ["a version manager, whole", "pyenv/shims", ["pyenv"]],
  ["cargo's programs without its credentials", "cargo/bin", ["cargo/bin"]],
  ["of ~/.local, only programs and libraries", ".local/bin", [".local/bin", ".local/lib"]],
  ["no more than bin where the submissions are beside it", "course/bin", ["course/bin"]],
  ["nothing that holds the submissions", "course", []],
  ["nothing among the submissions", "course/class/ann/bin", []],
])("from the PATH, a submission sees %s", (_, onPath, expected) => {
  const names =
    "links go/bin go/lib pyenv/shims pyenv/versions cargo/bin .local/bin .local/lib course/bin course/lib course/class/ann/bin";
  const root = folderWith(Object.fromEntries(names.split(" ").map((name) => [`${name}/file`, ""])));
  fs.symlinkSync(`${root}/go/bin/file`, `${root}/links/go`);
  fs.symlinkSync(`${root}/course/class/ann/bin/file`, `${root}/links/ann`);
  const mounts = visibleMounts({
    exposed: [],
    secret: [`${root}/course/class`],
    environment: { PATH: `${root}/${onPath}:.` },
  });
  const mounted = mounts
    .filter(({ kind, target }) => kind === "read-only" && target.startsWith(root))
    .map(({ target }) => target);
  expect(mounted).toEqual(expected.map((name) => `${root}/${name}`));
});

test("toolchains that installers put in the home directory are named and shown, and nothing else of it", () => {
  const shown = [
    ".dotnet",
    ".local/lib",
    ".local/share/uv/python",
    ".nvm",
    ".rustup",
    ".sdkman/candidates",
    "vcpkg",
  ];
  const others = [".local/share/keyrings", ".local/share/uv/credentials", ".sdkman/etc", ".ssh"];
  const home = folderWith(Object.fromEntries([...shown, ...others].map((name) => [`${name}/file`, ""])));
  for (const { variable } of installFolders) vi.stubEnv(variable, undefined);
  vi.stubEnv("HOME", home);
  onTestFinished(() => void vi.unstubAllEnvs());

  const environment = environmentFor([]);
  const mounted = visibleMounts({ exposed: [], secret: [], environment })
    .filter(({ kind, target }) => kind === "read-only" && target.startsWith(home))
    .map(({ target }) => target);
  expect(mounted.sort()).toEqual(shown.map((name) => `${home}/${name}`));
  expect(environment.UV_PYTHON_INSTALL_DIR).toBe(`${home}/.local/share/uv/python`);
});
