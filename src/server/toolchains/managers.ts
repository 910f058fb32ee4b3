/** The package managers that `--prepare` can run. Commands are shell lines, run in the project's root. */
import fs from "node:fs";
import path from "node:path";
import { entriesIn, textOf } from "./project-files.js";

export interface Manager {
  /** Also its folder in a cache of packages. */
  name: string;
  program: string;
  /** Whether the project leaves anything for it to install. `called` are the programs that its scripts call. */
  isUsed(root: string, called: readonly string[]): boolean;
  /** For a manager that is also used by projects without packages: whether this one has any. */
  namesPackages?(root: string): boolean;
  install(root: string): string;
  /** What fills a cache, where installing does not. */
  download?: string;
  /** Succeeds, without the network, if all that the project names is there. */
  check: string | ((root: string) => boolean);
  /** Fails, without the network, only if the project's own files are wrong. */
  validate?: string;
  /** The variables that make it keep its packages in `folder`. */
  cacheIn(folder: string): Record<string, string>;
  /** The variables that keep it from asking the network. */
  offline?: Record<string, string>;
}

const has = (root: string, name: string): boolean => fs.existsSync(path.join(root, name));

function packagesNamed(root: string, ...sections: string[]): string[] {
  try {
    const manifest = JSON.parse(textOf(root, "package.json").trim());
    return sections.flatMap((section) => Object.keys(manifest[section] ?? {}));
  } catch {
    return [];
  }
}

/** Node also looks in the folders above. */
const hasModule = (folder: string, name: string): boolean =>
  has(folder, `node_modules/${name}`) ||
  (folder !== path.dirname(folder) && hasModule(path.dirname(folder), name));

const allPackages = (root: string): string[] => packagesNamed(root, "dependencies", "devDependencies");

const usesBun = (root: string, called: readonly string[]): boolean =>
  called.includes("bun") || has(root, "bun.lock") || has(root, "bun.lockb");

const usesUv = (root: string, called: readonly string[]): boolean =>
  called.includes("uv") && has(root, "pyproject.toml");

const usesPipenv = (root: string, called: readonly string[]): boolean =>
  called.includes("pipenv") && has(root, "Pipfile");

/** pip's own cache is of no use offline, so its packages are kept as files. */
const pipDownload = 'python3 -m pip download --quiet --dest "$PIP_FIND_LINKS" --requirement';

const pipCheck =
  "env -u PIP_TARGET -u PIP_FIND_LINKS PIP_BREAK_SYSTEM_PACKAGES=1 python3 -m pip install --dry-run --no-index --requirement";

/** Maven fetches a plugin only when it runs it, so this goes through a whole build that compiles nothing. */
const mavenWithoutCompiling = "--batch-mode --quiet package -Dmaven.main.skip -Dmaven.test.skip";

export const managers: Manager[] = [
  {
    name: "npm",
    program: "npm",
    isUsed: (root, called) => allPackages(root).length > 0 && !usesBun(root, called),
    install: (root) => (has(root, "package-lock.json") ? "npm ci" : "npm install"),
    check: (root) => allPackages(root).every((name) => hasModule(root, name)),
    cacheIn: (folder) => ({
      npm_config_cache: folder,
      npm_config_audit: "false",
      npm_config_update_notifier: "false",
    }),
    offline: { npm_config_offline: "true" },
  },
  {
    name: "bun",
    program: "bun",
    isUsed: (root, called) => allPackages(root).length > 0 && usesBun(root, called),
    // Bun runs TypeScript as it is, so it needs no types.
    install: (root) => (packagesNamed(root, "dependencies").length > 0 ? "bun install --production" : "true"),
    check: (root) => packagesNamed(root, "dependencies").every((name) => hasModule(root, name)),
    cacheIn: (folder) => ({ BUN_INSTALL_CACHE_DIR: folder }),
  },
  {
    name: "uv",
    program: "uv",
    isUsed: usesUv,
    namesPackages: (root) => /^[\w-]+ *= *\[\s*["'#]/m.test(textOf(root, "pyproject.toml")),
    install: (root) => (has(root, "uv.lock") ? "uv sync --frozen" : "uv sync"),
    check: "uv run --offline --isolated true",
    cacheIn: (folder) => ({ UV_CACHE_DIR: folder, UV_LINK_MODE: "copy" }),
    offline: { UV_OFFLINE: "1" },
  },
  {
    name: "pipenv",
    program: "pipenv",
    isUsed: usesPipenv,
    install: (root) => (has(root, "Pipfile.lock") ? "pipenv sync" : "pipenv install"),
    download: `pipenv requirements > .requirements && ${pipDownload} .requirements`,
    check: `pipenv requirements | pipenv run ${pipCheck} /dev/stdin`,
    cacheIn: (folder) => ({ PIP_FIND_LINKS: folder, PIPENV_VENV_IN_PROJECT: "1" }),
    offline: { PIP_NO_INDEX: "1" },
  },
  {
    name: "pip",
    program: "python3",
    isUsed: (root, called) =>
      /^\s*[^#\s]/m.test(textOf(root, "requirements.txt")) &&
      !usesUv(root, called) &&
      !usesPipenv(root, called),
    install: () => "python3 -m pip install --requirement requirements.txt",
    download: `${pipDownload} requirements.txt`,
    check: `${pipCheck} requirements.txt`,
    cacheIn: (folder) => ({
      PIP_FIND_LINKS: folder,
      PIP_TARGET: `${folder}-installed`,
      PYTHONPATH: `${folder}-installed`,
    }),
    offline: { PIP_NO_INDEX: "1" },
  },
  {
    name: "bundler",
    program: "bundle",
    isUsed: (root) => /^\s*gem\b/m.test(textOf(root, "Gemfile")),
    install: () => "bundle install",
    check: "bundle check",
    validate: "ruby -c Gemfile",
    cacheIn: (folder) => ({ BUNDLE_PATH: folder }),
  },
  {
    name: "maven",
    program: "mvn",
    isUsed: (root, called) => called.includes("mvn") && has(root, "pom.xml"),
    install: () => `mvn ${mavenWithoutCompiling}`,
    check: `mvn --offline ${mavenWithoutCompiling}`,
    cacheIn: (folder) => ({ MAVEN_OPTS: `-Dmaven.repo.local=${folder}` }),
    offline: { MAVEN_ARGS: "--offline" },
  },
  {
    name: "cargo",
    program: "cargo",
    isUsed: (root, called) => called.includes("cargo") && has(root, "Cargo.toml"),
    namesPackages: (root) =>
      /dependencies(\.|\].*\n([ \t]*(#.*)?\n)*[ \t]*\w)/.test(
        textOf(root, "Cargo.toml").replaceAll("\r", ""),
      ),
    install: () => "cargo fetch",
    // Unlike `cargo fetch`, this does not ask for the packages of other platforms, which a build never downloads.
    check: "cargo tree --offline --edges no-dev",
    validate: "cargo metadata --offline --no-deps --format-version 1",
    cacheIn: (folder) => ({ CARGO_HOME: folder }),
    offline: { CARGO_NET_OFFLINE: "true" },
  },
  {
    name: "go",
    program: "go",
    isUsed: (root) => /^require\b/m.test(textOf(root, "go.mod")) && !has(root, "vendor"),
    install: () => "go mod download",
    check: "GOPROXY=off go mod download",
    validate: "go mod edit -json",
    cacheIn: (folder) => ({ GOMODCACHE: folder, GOFLAGS: "-modcacherw" }),
    offline: { GOPROXY: "off" },
  },
  {
    name: "nuget",
    program: "dotnet",
    isUsed: (root) =>
      entriesIn(root).some(
        ({ name }) => /\.[cf]sproj$/.test(name) && textOf(root, name).includes("<PackageReference"),
      ),
    install: () => "dotnet restore",
    check: "dotnet restore --source . -p:NuGetAudit=false",
    cacheIn: (folder) => ({ NUGET_PACKAGES: folder }),
  },
  {
    name: "mix",
    program: "mix",
    isUsed: (root) => textOf(root, "mix.lock").includes(":"),
    install: () => "mix deps.get",
    check: (root) => has(root, "deps"),
    cacheIn: (folder) => ({ HEX_HOME: folder }),
    offline: { HEX_OFFLINE: "1" },
  },
];

/** What the user has set stands. Where a variable is a list of options, ours come before theirs. */
export function withVariables(
  environment: NodeJS.ProcessEnv,
  ours: Record<string, string>,
): NodeJS.ProcessEnv {
  const merged = Object.entries(ours).map(([name, value]) => {
    const theirs = environment[name];
    return [name, theirs && /(OPTS|ARGS|FLAGS)$/.test(name) ? `${value} ${theirs}` : (theirs ?? value)];
  });
  return { ...environment, ...Object.fromEntries(merged) };
}
