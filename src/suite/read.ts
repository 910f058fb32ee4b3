export { readSuite } from "../language/reader/read-suite.js";
