export default {
  testMatch: ["<rootDir>/**/*.test.ts"],
  testPathIgnorePatterns: ["/node_modules/", "<rootDir>/hosts/", "<rootDir>/\\.work/"],
  modulePathIgnorePatterns: ["<rootDir>/bench/"],
  roots: ["<rootDir>"],
  extensionsToTreatAsEsm: [".ts"],
  transform: { "\\.ts$": ["@swc/jest", { jsc: { target: "es2023" } }] },
  moduleNameMapper: {
    "^#runtime/(.*)\\.js$": "<rootDir>/../packages/runtime/src/$1.ts",
    "^#generator/(.*)\\.js$": "<rootDir>/../packages/generator/src/$1.ts",
    "^(\\.{1,2}/.*)\\.js$": ["$1.ts", "$1.js"],
  },
  maxWorkers: "100%",
  testTimeout: 120_000,
};
