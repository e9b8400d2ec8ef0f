// Runs before each test file. Other modules are loaded once for all the files of a worker.
import { afterAll } from "vitest";
import { cleanUp } from "./clean-up.js";

afterAll(cleanUp);
