export { classPage as renderClass } from "./html/class-page.js";
export { runPage as renderRun } from "./html/run-page.js";
