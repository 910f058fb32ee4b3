import { afterAll } from "vitest";
import { removeTempFolders } from "./temp-folders.js";

afterAll(removeTempFolders);
