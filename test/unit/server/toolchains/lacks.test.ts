import { expect, it } from "vitest";
import { isTooOld, versionWanted } from "../../../../src/server/toolchains/lacks.js";
import { folderWith } from "../../../support/cli.js";

it.each([
  ["javac", "javac 17.0.15", { "pom.xml": "<maven.compiler.release>25</maven.compiler.release>" }, "25"],
  ["javac", "javac 17.0.15", { "pom.xml": "<maven.compiler.source>17</maven.compiler.source>" }, undefined],
  ["javac", "javac 17.0.15", { "pom.xml": "<source>1.8</source>" }, undefined],
  ["dotnet", "8.0.404", { "a.csproj": "<TargetFramework>net10.0</TargetFramework>" }, "10"],
  ["go", "go version go1.9.2 linux/amd64", { "go.mod": "module a\ngo 1.26.0" }, "1.26"],
  ["cargo", "cargo 1.65.0", { "Cargo.toml": 'edition = "2024"' }, "1.85"],
  ["cargo", "cargo 1.95.0", { "Cargo.toml": 'edition = "2024"' }, undefined],
  ["cargo", "cargo 1.95.0", { "Cargo.toml": 'edition = "2042"' }, undefined],
  ["cmake", "cmake version 3.25.1", { "CMakeLists.txt": "cmake_minimum_required(VERSION 3.13)" }, undefined],
])("%s at %j, for %j, must be at least %s", (program, version, files, least) => {
  const wanted = versionWanted(program, folderWith(files));
  expect(isTooOld(version, wanted) ? wanted : undefined).toBe(least);
});
