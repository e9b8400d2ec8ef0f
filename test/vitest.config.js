// There are three modes. By default, the tests run against the built packages. With `source` they
// run against the sources, with no build. With `hosts`, the tests in hosts/ run in place of the rest.
import { join } from "node:path";
import { defineConfig } from "vitest/config";

const source = (path) => join(import.meta.dirname, "../packages", path);

/** How tests reach a part that is not public. */
const INSIDE = [
  { find: /^#runtime\/(.*)\.js$/, replacement: source("runtime/src/$1.ts") },
  { find: /^#runtime\/(.*\?raw)$/, replacement: source("runtime/src/$1") },
  { find: /^#generator\/(.*)\.js$/, replacement: source("generator/src/$1.ts") },
];

const PACKAGES_AS_SOURCE = [
  { find: /^@premap\/(runtime|generator)$/, replacement: source("$1/src/index.ts") },
  { find: /^@premap\/(runtime|generator)\/(.*)$/, replacement: source("$1/src/entries/$2.ts") },
  { find: "#multipart", replacement: source("runtime/src/entries/multipart-node.ts") },
];

/** Node itself loads the builds and the applications that tests bundle, as it would for a user. */
const BUILT = [/\/packages\/\w+\/dist\//, /\/bundle-\d+\.mjs$/];

export default defineConfig(({ mode }) => ({
  resolve: { alias: mode === "source" ? [...INSIDE, ...PACKAGES_AS_SOURCE] : INSIDE },
  // Tests write projects all the time, and that is no reason to run them again.
  server: { watch: { ignored: ["**/.work/**"] } },
  test: {
    include: mode === "hosts" ? ["hosts/*.test.ts"] : ["**/*.test.ts"],
    exclude: ["**/node_modules/**", "**/.work/**", ...(mode === "hosts" ? [] : ["hosts/**"])],
    // A golden file that is missing fails its test. Only `npm run golden` writes one.
    update: "none",
    setupFiles: ["support/setup.ts"],
    server: { deps: { external: mode === "source" ? [] : BUILT } },
    // Files share their worker's modules, so the compiler is loaded and warmed up once.
    // The hosts' files use processes, and each installs packages as its support module loads.
    isolate: mode === "hosts",
    maxWorkers: "100%",
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
}));
