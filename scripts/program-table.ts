/** How to recognise and get one of the real programs that tests and benchmarks use. */
export interface ProgramSource {
  binary: string;
  /** Arguments that make it identify itself and exit with 0. By default `--version`. */
  probe?: string[];
  /** What the probe must print, where not every version will do. */
  fits?: RegExp;
  /** The conda-forge package, and its folder in the cache. */
  conda?: { spec: string; folder: string };
  /** The Debian packages, for what conda-forge lacks. */
  debian?: string;
  /** For a program that this Debian release has too old: a later release, and the packages to unpack from it. */
  laterDebian?: { release: string; packages: string[] };
  /** Set if only a benchmark needs it, so that it is not installed for the tests. */
  isOnDemand?: boolean;
}

const redis = (version: string): ProgramSource => ({
  binary: "redis-server",
  fits: new RegExp(`^Redis server v=${version.replace(".", "\\.")}\\.`),
  conda: { spec: `redis-server=${version}`, folder: `redis-${version}` },
});

const redisTool = (binary: string): ProgramSource => ({
  ...redis("8"),
  binary,
  fits: new RegExp(`^${binary} 8\\.`),
});

const conda = (spec: string, folder = spec): ProgramSource["conda"] => ({ spec, folder });

export const programTable = {
  "redis-6.2": redis("6.2"),
  "redis-7.0": redis("7.0"),
  "redis-7.2": redis("7.2"),
  "redis-8": redis("8"),
  valkey: { binary: "valkey-server", fits: /v=9\./, conda: conda("valkey-server=9", "valkey") },
  kvrocks: { binary: "kvrocks", conda: conda("kvrocks") },
  "redis-cli": redisTool("redis-cli"),
  "redis-benchmark": redisTool("redis-benchmark"),
  bwrap: {
    binary: "bwrap",
    probe: ["--help"],
    fits: /--tmp-overlay/,
    conda: conda("bubblewrap>=0.11", "bubblewrap"),
  },
  actionlint: { binary: "actionlint", conda: conda("actionlint") },
  go: { binary: "go", probe: ["version"], conda: conda("go-nocgo", "go") },
  cargo: { binary: "cargo", conda: conda("rust") },
  cc: { binary: "cc", debian: "gcc" },
  "c++": { binary: "c++", debian: "g++" },
  cmake: { binary: "cmake", debian: "cmake" },
  javac: { binary: "javac", conda: conda("openjdk") },
  tsc: { binary: "tsc", conda: conda("typescript") },
  uv: { binary: "uv", conda: conda("uv") },
  bun: { binary: "bun", conda: conda("bun") },
  bundle: { binary: "bundle", conda: conda("ruby") },
  dotnet: { binary: "dotnet", conda: conda("dotnet=8", "dotnet"), isOnDemand: true },
  mvn: { binary: "mvn", debian: "maven", isOnDemand: true },
  "maven-plugins": {
    binary: "ls",
    probe: ["/usr/share/maven-repo/org/apache/maven/plugins"],
    fits: /compiler.*jar.*resources.*surefire/s,
    debian:
      "libmaven-compiler-plugin-java libmaven-jar-plugin-java libmaven-resources-plugin-java libsurefire-java",
    isOnDemand: true,
  },
  pipenv: { binary: "pipenv", debian: "pipenv", isOnDemand: true },
  // conda-forge builds util-linux without setpriv.
  "setpriv-landlock": {
    binary: "setpriv",
    probe: ["--help"],
    fits: /--landlock-access/,
    laterDebian: { release: "trixie", packages: ["util-linux", "libc6", "libcap-ng0"] },
  },
  nutcracker: { binary: "nutcracker", debian: "nutcracker" },
  chromium: { binary: "chromium", debian: "chromium" },
  // moreutils has another program of this name.
  parallel: { binary: "parallel", fits: /^GNU parallel/, conda: conda("parallel") },
  xmllint: { binary: "xmllint", debian: "libxml2-utils" },
  "python-junitparser": {
    binary: "python3",
    probe: ["-c", "import junitparser"],
    debian: "python3-junitparser",
  },
  "node-newest": {
    binary: "node",
    fits: /^v(2[6-9]|[3-9]\d)\./,
    conda: conda("nodejs>=26", "node-newest"),
  },
} satisfies Record<string, ProgramSource>;

export type ProgramName = keyof typeof programTable;
