// Builds the package for `npm ci` and an install from git, which runs this script several times.
// The set-up builds only the first time. `npm pack` always builds, in `prepack`.
import fs from "node:fs";
import "./set-up.mjs";

// A global install from git links our folder to a temporary clone, which it then deletes. Put a real folder back.
const { env } = process;
if (env.npm_config_global === "true" && env._PACOTE_NO_PREPARE_) {
  const home = `${env.npm_config_global_prefix}/lib/node_modules/${env.npm_package_name}`;
  if (fs.existsSync(home) && fs.realpathSync(home) === process.cwd()) {
    fs.unlinkSync(home);
    fs.mkdirSync(home);
  }
}
