/** The languages that respcheck knows: their programs, and where installers put them. The sandbox and `doctor` both read it. */

/** A variable that leads a toolchain to its files. A submission gets the variable and sees the folder. */
export interface InstallFolder {
  variable: string;
  /** Where the installer puts it under the home directory. It must be named, since a submission has another home. */
  inHome?: string;
  /** The part that is shown, if the folder holds more than the toolchain. */
  part?: string;
  /** The entries that the toolchain writes to. A submission then gets a folder of its own, with links to all others. */
  writes?: string[];
}

export interface Toolchain {
  name: string;
  title: string;
  /** How its source files end. */
  endings: string[];
  /** What scripts call. The first is the one whose version stands for the toolchain. */
  programs: string[];
  folders?: InstallFolder[];
}

export const toolchains: Toolchain[] = [
  {
    name: "python",
    title: "Python",
    endings: [".py"],
    programs: ["python3", "python", "pypy3", "uv", "pipenv", "poetry", "pip", "pip3"],
    folders: [
      { variable: "PYENV_ROOT", inHome: ".pyenv" },
      { variable: "UV_PYTHON_INSTALL_DIR", inHome: ".local/share/uv/python" },
      { variable: "PYTHONUSERBASE", inHome: ".local", part: "lib" },
    ],
  },
  {
    name: "javascript",
    title: "JavaScript",
    endings: [".js", ".mjs", ".cjs"],
    programs: ["node", "npm", "npx", "yarn", "pnpm", "bun", "bunx", "deno"],
    folders: [{ variable: "NVM_DIR", inHome: ".nvm" }],
  },
  { name: "typescript", title: "TypeScript", endings: [".ts", ".mts"], programs: ["tsc", "tsx", "ts-node"] },
  { name: "go", title: "Go", endings: [".go"], programs: ["go"], folders: [{ variable: "GOROOT" }] },
  {
    name: "rust",
    title: "Rust",
    endings: [".rs"],
    programs: ["rustc", "cargo"],
    folders: [{ variable: "RUSTUP_HOME", inHome: ".rustup" }],
  },
  {
    name: "java",
    title: "Java",
    endings: [".java"],
    programs: ["java", "javac", "jar", "mvn", "gradle"],
    folders: [
      { variable: "JAVA_HOME" },
      { variable: "MAVEN_HOME" },
      { variable: "SDKMAN_DIR", inHome: ".sdkman", part: "candidates" },
    ],
  },
  {
    name: "c",
    title: "C",
    endings: [".c"],
    programs: ["cc", "gcc", "clang", "make", "cmake", "ninja", "meson", "vcpkg"],
    folders: [
      {
        variable: "VCPKG_ROOT",
        inHome: "vcpkg",
        writes: ["buildtrees", "packages", "downloads", "installed"],
      },
    ],
  },
  { name: "cpp", title: "C++", endings: [".cpp", ".cc", ".cxx"], programs: ["c++", "g++", "clang++"] },
  {
    name: "csharp",
    title: "C#",
    endings: [".cs", ".fs"],
    programs: ["dotnet"],
    folders: [{ variable: "DOTNET_ROOT", inHome: ".dotnet" }],
  },
  {
    name: "ruby",
    title: "Ruby",
    endings: [".rb"],
    programs: ["ruby", "bundle", "gem"],
    folders: [{ variable: "RBENV_ROOT", inHome: ".rbenv" }],
  },
  { name: "elixir", title: "Elixir", endings: [".ex"], programs: ["elixir", "mix", "erl", "escript"] },
  { name: "gleam", title: "Gleam", endings: [".gleam"], programs: ["gleam"] },
  { name: "haskell", title: "Haskell", endings: [".hs"], programs: ["ghc", "stack", "cabal"] },
  { name: "kotlin", title: "Kotlin", endings: [".kt"], programs: ["kotlinc", "kotlin"] },
  { name: "scala", title: "Scala", endings: [".scala"], programs: ["scala", "scala-cli", "sbt"] },
  { name: "clojure", title: "Clojure", endings: [".clj"], programs: ["clojure", "clj", "lein"] },
  { name: "ocaml", title: "OCaml", endings: [".ml"], programs: ["ocaml", "dune", "opam"] },
  { name: "php", title: "PHP", endings: [".php"], programs: ["php", "composer"] },
  { name: "zig", title: "Zig", endings: [".zig"], programs: ["zig"] },
  { name: "swift", title: "Swift", endings: [".swift"], programs: ["swift", "swiftc"] },
  { name: "crystal", title: "Crystal", endings: [".cr"], programs: ["crystal", "shards"] },
  { name: "dart", title: "Dart", endings: [".dart"], programs: ["dart"] },
  { name: "odin", title: "Odin", endings: [".odin"], programs: ["odin"] },
  { name: "nim", title: "Nim", endings: [".nim"], programs: ["nim", "nimble"] },
  { name: "lua", title: "Lua", endings: [".lua"], programs: ["lua", "luajit"] },
  { name: "perl", title: "Perl", endings: [".pl"], programs: ["perl"] },
  { name: "shell", title: "Shell", endings: [], programs: ["bash", "zsh"] },
];

/** With those of the version managers that serve many languages. */
export const installFolders: InstallFolder[] = [
  ...toolchains.flatMap(({ folders = [] }) => folders),
  { variable: "ASDF_DATA_DIR", inHome: ".asdf" },
  { variable: "MISE_DATA_DIR", inHome: ".local/share/mise" },
];

/** With a new home directory each time, these would greet a new user and report home at every build. */
export const sandboxVariables = {
  // The file that it locks is read-only here.
  X_VCPKG_IGNORE_LOCK_FAILURES: "1",
  VCPKG_DISABLE_METRICS: "1",
  DOTNET_CLI_TELEMETRY_OPTOUT: "1",
  DOTNET_NOLOGO: "1",
};

export interface ProgramFacts {
  /** The arguments that make it print its version. Without them, it is only looked for on PATH. */
  version?: string[];
  /** Arguments with which it fails in a project that asks for a version that is not installed. */
  inProject?: string[];
  /** The programs that it calls in turn. */
  calls?: string[];
  /** Set if it calls the compilers for the project's source files. */
  drivesCompilers?: boolean;
  /** Set if it fetches packages while it builds, and cannot be asked whether it has them all. */
  downloads?: boolean;
  /** Where a project names the version that it needs. If it names an edition, `since` has the first version of each. */
  wanted?: { file: RegExp; version: RegExp; since?: Record<string, string> };
}

const version = ["--version"];

export const programFacts: Record<string, ProgramFacts> = {
  python3: { version },
  python: { version },
  uv: { version, inProject: ["python", "find", "--offline"] },
  pipenv: { version },
  node: { version },
  npm: { version, calls: ["node"] },
  bun: { version },
  deno: { version },
  tsc: { version },
  go: { version: ["version"], wanted: { file: /^go\.mod$/, version: /^go (\d+\.\d+)/m } },
  rustc: { version },
  cargo: {
    version,
    calls: ["rustc", "cc"],
    wanted: {
      file: /^Cargo\.toml$/,
      version: /^edition *= *"(\d+)"/m,
      since: { 2021: "1.56", 2024: "1.85" },
    },
  },
  java: { version },
  javac: {
    version,
    wanted: { file: /^pom\.xml$/, version: /<(?:maven\.compiler\.)?(?:release|source|target)>(\d+)</ },
  },
  mvn: { calls: ["javac"] },
  gradle: { calls: ["java"], downloads: true },
  cc: { version },
  gcc: { version },
  clang: { version },
  "c++": { version },
  "g++": { version },
  "clang++": { version },
  make: { drivesCompilers: true },
  cmake: {
    version,
    calls: ["make"],
    drivesCompilers: true,
    wanted: { file: /^CMakeLists\.txt$/, version: /cmake_minimum_required\s*\(\s*VERSION (\d+\.\d+)/i },
  },
  dotnet: { version, wanted: { file: /\.[cf]sproj$/, version: /<TargetFramework>net(\d+)\./ } },
  ruby: { version },
  bundle: { calls: ["ruby"] },
  elixir: { version: ["--short-version"] },
  mix: { calls: ["elixir"] },
  gleam: { version, downloads: true },
  ghc: { version },
  stack: { downloads: true },
  cabal: { calls: ["ghc"], downloads: true },
  sbt: { calls: ["java"], downloads: true },
  "scala-cli": { downloads: true },
  lein: { calls: ["java"], downloads: true },
  clj: { calls: ["java"], downloads: true },
  ocaml: { version: ["-version"] },
  dune: { calls: ["ocaml"] },
  php: { version },
  zig: { version: ["version"] },
};

/** Distributions install several versions side by side, as python3.12 or g++-14. */
export function toolchainOf(program: string): Toolchain | undefined {
  const names = [program, program.replace(/(?<=python3)\.\d+$|-\d+$/, "")];
  return toolchains.find(({ programs }) => names.some((name) => programs.includes(name)));
}
