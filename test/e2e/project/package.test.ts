import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { execa } from "execa";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { packageRoot } from "../../../src/util/package-root.js";
import { inOwnNetwork } from "../../support/processes.js";
import { program } from "../../support/programs.js";

const home = fs.mkdtempSync(path.join(os.tmpdir(), "installed-"));
const at = (...parts) => path.join(home, ...parts);
const isRoot = process.getuid!() === 0;

/** Without the settings that `npm test` hands down. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(?!config_(registry|cafile|cache))|NODE_ENV$)/.test(name),
  ),
);
env.NODE_EXTRA_CA_CERTS = process.env.TEST_CA_CERTS;
const sh = (script, cwd = home) => execa("sh", ["-ec", script], { cwd, env, extendEnv: false });

/** A program where any user can run it, with the libraries beside it. */
async function forAnyUser(name) {
  const file = fs.realpathSync(program(name));
  if (file.startsWith("/usr/")) return path.dirname(file);
  await sh(
    `mkdir ${name}; cd "${path.dirname(file)}/.."; cp -al bin lib ${at(name)} || cp -a bin lib ${at(name)}`,
  );
  return at(name, "bin");
}

beforeAll(async () => {
  fs.chmodSync(home, 0o755);
  await sh(
    `mkdir ${at("source")}; git ls-files -z --cached --others --exclude-standard | tar -c --null --ignore-failed-read -T - | tar -x -C ${at("source")}`,
    packageRoot,
  );
  await sh(
    "git init -q; git add -A; git -c user.name=test -c user.email=test@localhost commit -qm source",
    at("source"),
  );
  await sh(
    `sh .codecrafters/compile.sh; cp -r . ${at("server")}`,
    path.join(packageRoot, "fixtures/example-server"),
  );
  // It is built already, and out here it would find no bundler.
  fs.writeFileSync(at("server/.codecrafters/compile.sh"), "");
});

afterAll(() => fs.rmSync(home, { recursive: true, force: true }));

async function expectToGrade(prefix, folders: string[] = [], user = "") {
  const PATH = [at(prefix, "bin"), ...folders, path.dirname(process.execPath), "/usr/bin", "/bin"].join(":");
  // Conda's Node would look for its OpenSSL settings in a folder that other users cannot read.
  const script = `${user} env -i PATH=${PATH} OPENSSL_CONF=/dev/null respcheck run server --stage ping-pong,expiry,repl-info-replica`;
  const { stdout, stderr, exitCode } = await inOwnNetwork(script, { cwd: home });
  expect([exitCode, stderr, stdout]).toEqual([0, "", expect.stringContaining("3 of 3 stages passed")]);
  return String(stdout);
}

describe("installed from npm pack", () => {
  const installed = at("packed/lib/node_modules/respcheck");
  const bin: Record<string, string> = {};

  beforeAll(async () => {
    await sh(
      `ln -s ${packageRoot}/node_modules node_modules; npm pack --pack-destination ..; rm node_modules`,
      at("source"),
    );
    await sh("npm install --global --prefix packed --no-audit --prefer-offline ./respcheck-*.tgz");
    for (const name of ["bwrap", "node-newest"]) bin[name] = await forAnyUser(name);
    fs.mkdirSync(at("refusing"));
    fs.writeFileSync(at("refusing/bwrap"), "#!/bin/sh\necho 'bwrap: no permission' >&2; exit 1", {
      mode: 0o755,
    });
  });

  it("depends on the libraries that read archives, and on nothing else", () => {
    const { dependencies } = JSON.parse(fs.readFileSync(`${installed}/package.json`, "utf8"));
    expect(Object.keys(dependencies)).toEqual(["tar", "yauzl"]);
  });

  it("ships the licences of what it bundles", () => {
    const notices = fs.readFileSync(`${installed}/dist/THIRD-PARTY-NOTICES.txt`, "utf8");
    for (const name of ["execa", "yaml", "commander", "which"]) expect(notices).toContain(`\n${name} `);
    expect(notices).toContain("Permission is hereby granted");
  });

  it("ships the manual", () => expect(fs.existsSync(`${installed}/docs/sandbox.md`)).toBe(true));

  it("grades the example server on the whole course", async () => {
    const { stdout } = await sh(`PATH=${bin.bwrap}:$PATH packed/bin/respcheck run server`);
    expect(stdout).toContain("115 of 115 stages passed");
  });

  it("grades a zipped submission in the sandbox", async () => {
    await sh(`mkdir class; cd server; python3 -m zipfile -c ../class/ann.zip . `);
    const { stdout } = await sh(
      `PATH=${bin.bwrap}:$PATH packed/bin/respcheck grade class --out grades --stage echo`,
    );
    expect(fs.readFileSync(at("grades/grades.csv"), "utf8"), stdout).toMatch(/ann.*,1,1,/);
  });

  it("passes publint", async () => {
    await execa("publint", ["--strict", "--pack", "false", installed], { preferLocal: true });
  });

  const users = {
    "this user": "",
    ...(isRoot && { "an ordinary user": "setpriv --reuid 65534 --regid 65534 --clear-groups" }),
  };
  const ways = ["this Node", "the newest Node"].flatMap((node) =>
    Object.keys(users).flatMap((user) =>
      [true, false].map((hasNamespaces) => ({ node, user, hasNamespaces })),
    ),
  );
  it.each(ways)(
    "grades on $node as $user, namespaces: $hasNamespaces",
    async ({ node, user, hasNamespaces }) => {
      const folders = [
        hasNamespaces ? bin.bwrap! : at("refusing"),
        ...(node === "this Node" ? [] : [bin["node-newest"]!]),
      ];
      const output = await expectToGrade("packed", folders, users[user]);
      expect(output.includes("No sandbox")).toBe(!hasNamespaces);
    },
  );

  it("gives a typed library", async () => {
    await sh(`mkdir -p user/node_modules; ln -s ${installed} user/node_modules/respcheck`);
    const source = `import { check, type RunReport } from "respcheck";
      export const report: RunReport = await check({ seed: 1 });
      // @ts-expect-error
      await check({ seed: "one" });`;
    fs.writeFileSync(at("user/use.mts"), source);
    await sh(`${packageRoot}/node_modules/.bin/tsc --noEmit --strict --module nodenext use.mts`, at("user"));
    const { stdout } = await sh(
      `node --input-type=module -e 'import { check } from "respcheck"; console.log(typeof check)'`,
      at("user"),
    );
    expect(stdout).toBe("function");
  });
});

it("grades when it is installed from a git URL", { timeout: 400_000 }, async () => {
  await sh(`npm install --global --prefix cloned --no-audit --prefer-offline git+file://${at("source")}`);
  await expectToGrade("cloned");
});
