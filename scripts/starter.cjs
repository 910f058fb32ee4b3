#!/usr/bin/env node
// Becomes dist/cli.js and dist/lane.cjs. It runs the bundle of its name, or that of `run`, with V8's code cache, which
// spares a start most of its compiling. Any other version of Node refuses the cache, and compiles as usual.
const fs = require("node:fs");
const vm = require("node:vm");

const name = process.argv[2] === "run" ? `${__dirname}/run` : __filename.replace(/\.c?js$/, "");
const [filename, cache] = [`${name}.bundle.js`, `${name}.cache`];
const script = new vm.Script(fs.readFileSync(filename, "utf8"), {
  filename,
  cachedData: fs.readFileSync(cache),
});
script.runInThisContext()(require, require("node:url").pathToFileURL(filename).href);
