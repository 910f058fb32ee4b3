import { execFileSync } from "node:child_process";
import { describe, expect, it } from "vitest";
import { folderWith, respcheck, run } from "../../support/cli.js";
import { freePort } from "../../support/ports.js";
import { withRealServer } from "../../support/real-server.js";
import { oneCase, realRedis, runText } from "../../support/suites.js";

const cases = (...steps) =>
  `cases:\n${steps.map((each, at) => `  - { name: case ${at}, steps: [${each}] }\n`).join("")}`;
const withRedis = (use, args: string[] = []) =>
  withRealServer("redis-7.2", { args }, (client, directory) =>
    use(client, `127.0.0.1:${client.options.port}`, directory),
  );
const statuses = (result) => result.cases.map(({ status }) => status).join(" ");

it("leaves a server that holds data alone, until it may flush it", () =>
  withRedis(async (client, place) => {
    await client.select(5);
    await client.set("precious", "1");
    for (const suite of ["compat", "course"]) {
      const refused = await respcheck(["run", "--url", `redis://${place}`, "--suite", suite]);
      expect(refused).toMatchObject({
        exitCode: 2,
        stderr: expect.stringMatching(/holds data.*--allow-flush/),
      });
    }
    const text = cases("DBSIZE: 0, SET k v: +OK", "GET k: null", "FLUSHALL: +OK");
    expect(statuses(await runText(text, ["--url", `redis://${place}/2`, "--allow-flush"]))).toBe(
      "passed passed skipped",
    );
    expect(await client.get("precious")).toBe("1");
    expect(statuses(await runText(text, ["--url", `redis://${place}`, "--allow-flush"]))).toBe(
      "passed passed passed",
    );
    expect(await client.get("precious")).toBeNull();
  }));

it("puts back settings and users, and skips what it could not put back", () =>
  withRedis(async (client, place) => {
    await client.config("SET", "maxmemory-samples", "7");
    const text = cases(
      "CONFIG SET maxmemory-samples 3: +OK, CONFIG SET maxmemory-samples 4: +OK",
      "ACL SETUSER guest on: +OK",
      "ACL SETUSER default off: +OK",
      "send: SHUTDOWN NOSAVE, closed: client",
      "start: other",
    );
    expect(statuses(await runText(text, ["--url", `redis://${place}`]))).toBe(
      "passed passed skipped skipped skipped",
    );
    expect(await client.config("GET", "maxmemory-samples")).toEqual(["maxmemory-samples", "7"]);
    expect(await client.acl("USERS")).toEqual(["default"]);
  }));

it("skips a disruptive case, which a server that respcheck starts is put right after", () =>
  withRedis(async (_, place) => {
    const text = `settings: { server: reused }
slug: limits
stages:
  - name: limits
    cases:
      - { name: a, disruptive: true, steps: [CONFIG SET maxmemory 1: +OK, SET k v: -OOM] }
      - { name: b, steps: [SET k v: +OK] }`;
    expect(statuses(await runText(text, ["--url", `redis://${place}`]))).toBe("skipped passed");
    expect(statuses(await runText(text, [realRedis, "--jobs", "1"]))).toBe("passed passed");
  }));

it("logs in, and prints the password nowhere", () =>
  withRedis(async (client, place) => {
    await client.acl("SETUSER", "ann", "on", ">s3cr@t", "+@all", "~*");
    await client.config("SET", "masterauth", "s3cr@t", "requirepass", "other");
    const failing = await runText(oneCase("- CONFIG GET mastera*: []"), [
      "--url",
      `redis://ann:s3cr%40t@${place}`,
    ]);
    expect(failing.failures[0]!.message).toContain('"masterauth", "***"');
    const wrong = await respcheck(["run", "--url", `redis://ann:s3cr-wrong@${place}`]);
    expect(wrong).toMatchObject({
      exitCode: 2,
      stderr: expect.stringContaining("refused the user and password"),
    });
    expect(JSON.stringify([failing, wrong.stdout, wrong.stderr])).not.toContain("s3cr");
    expect((await respcheck(["run", "--url", `redis://${place}`])).stderr).toContain("needs a password");
  }));

it("reaches a server by a socket file and by TLS", async () => {
  const [folder, port] = [folderWith(), await freePort()];
  const [key, certificate] = [`${folder}/key.pem`, `${folder}/certificate.pem`];
  const request = "req -x509 -nodes -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -subj /CN=localhost";
  execFileSync("openssl", [...request.split(" "), "-keyout", key, "-out", certificate], { stdio: "ignore" });
  const tls = `--tls-port ${port} --tls-key-file ${key} --tls-cert-file ${certificate} --tls-auth-clients no`;
  await withRedis(async () => {
    const text = cases("SET k v: +OK", "GET k: null");
    expect(statuses(await runText(text, ["--url", `unix://${folder}/socket`]))).toBe("passed passed");
    const secure = ["--url", `rediss://localhost:${port}`];
    expect(statuses(await runText(text, secure, { env: { NODE_EXTRA_CA_CERTS: certificate } }))).toBe(
      "passed passed",
    );
    expect(await respcheck(["run", ...secure])).toMatchObject({
      exitCode: 3,
      stderr: expect.stringContaining("self-signed"),
    });
  }, `${tls} --unixsocket ${folder}/socket`.split(" "));
});

describe("a server that wants a client certificate", () => {
  const folder = folderWith();
  const [key, certificate] = [`${folder}/key.pem`, `${folder}/certificate.pem`];

  async function runWith(...flags) {
    const request =
      "req -x509 -nodes -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -subj /CN=another-name";
    execFileSync("openssl", [...request.split(" "), "-keyout", key, "-out", certificate], {
      stdio: "ignore",
    });
    const port = await freePort();
    const tls = `--tls-port ${port} --tls-key-file ${key} --tls-cert-file ${certificate} --tls-ca-cert-file ${certificate}`;
    const args = [
      "run",
      "--url",
      `valkeys://127.0.0.1:${port}`,
      "--suite",
      "compat",
      "--stage",
      "get",
      ...flags,
    ];
    return withRedis(() => respcheck(args), tls.split(" "));
  }

  it.each([
    ["passes with both", ["--cacert", certificate, "--cert", certificate, "--key", key], 0, /^$/],
    ["asks for the client's", ["--cacert", certificate], 3, /give --cert and --key\.$/],
    ["asks for the authority", [], 3, /with --cacert\.$/],
    ["refuses a file that is no key", ["--cert", certificate], 2, /take PEM files/],
  ])("%s", async (_, flags, code, message) => {
    const { exitCode, stderr } = await runWith(...flags);
    expect([exitCode, stderr]).toEqual([code, expect.stringMatching(message)]);
  });
});

const aboutLogins = {
  compat: "protocol,connection,keys,transactions,acl,server",
  course: "base,transactions,authentication",
};

it("real Redis passes compat, and then the course, at a URL with a user", () =>
  withRedis(async (client, place) => {
    await client.acl("SETUSER", "ann", "on", ">secret-word", "+@all", "~*", "&*");
    for (const [suite, extensions] of Object.entries(aboutLogins)) {
      const selection = ["--suite", suite, "--extension", extensions];
      const { failures, report } = await run(["--url", `redis://ann:secret-word@${place}`, ...selection]);
      expect(failures).toEqual([]);
      expect(report.summary.passed).toBeGreaterThan(report.summary.skipped);
    }
  }));

it("runs the course on a running server, but for the stages that start their own", () =>
  withRedis(async (_, place) => {
    const { exitCode, report } = await run([
      "--url",
      `redis://${place}`,
      "--extension",
      "base,persistence-rdb",
    ]);
    expect([exitCode, report.summary]).toEqual([0, { passed: 7, failed: 0, skipped: 6, errored: 0 }]);
    expect(report.stages.at(-1)!.reason).toContain("must start a server of its own");
  }));
