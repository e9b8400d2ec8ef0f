import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { describe, test } from "vitest";

function findOnPath(command: string) {
  const file = process.platform === "win32" ? `${command}.exe` : command;
  const folders = (process.env["PATH"] ?? "").split(delimiter).filter(Boolean);
  return folders.map((folder) => join(folder, file)).find((path) => existsSync(path));
}

/**
 * Declares tests that need a program, which is named by a variable or found on PATH. Without it
 * they are skipped aloud, or fail if PREMAP_REQUIRE_SERVICES is 1.
 */
export function describeWith(command: string, variable: string, declare: (path: string) => void) {
  const path = process.env[variable] || findOnPath(command);
  const title = `the clinic with ${command}`;
  if (path !== undefined) return describe(title, () => declare(path));

  const reason = `${command} is not on PATH, and ${variable} is not set`;
  if (process.env["PREMAP_REQUIRE_SERVICES"] === "1") {
    return test(title, () => {
      throw new Error(`PREMAP_REQUIRE_SERVICES is 1, but ${reason}.`);
    });
  }
  process.stderr.write(`Skipping the tests of ${title}: ${reason}.\n`);
  describe.skip(title, () => declare(command));
}
