import { join } from "node:path";

export const BENCH = join(import.meta.dirname, "..");
export const REPOSITORY = join(BENCH, "../..");
export const PREMAP = join(REPOSITORY, "packages/generator/bin/premap.js");

/** Inside the benchmark, so that projects find the peers here and the runtime one folder up. */
export const WORK = join(BENCH, ".work");
