// A package is always built anew, since dist may hold only some of the suites.
import { build, installIfNeeded } from "./npm.mjs";

installIfNeeded();
build();
