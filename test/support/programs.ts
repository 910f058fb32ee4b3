export { program } from "../../scripts/programs.js";
