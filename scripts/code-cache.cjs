// Compiles a whole bundle for starter.cjs. V8 takes the cache only with the flags that it was made with.
const fs = require("node:fs");
const path = require("node:path");
const v8 = require("node:v8");
const vm = require("node:vm");

const name = process.argv[2];
v8.setFlagsFromString("--no-lazy");
const script = new vm.Script(fs.readFileSync(`${name}.bundle.js`, "utf8"), {
  filename: `${path.basename(name)}.bundle.js`,
});
v8.setFlagsFromString("--lazy");
fs.writeFileSync(`${name}.cache`, script.createCachedData());
