export { type ProgramName, program } from "../../scripts/programs.js";
