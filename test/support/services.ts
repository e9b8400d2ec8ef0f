import { once } from "node:events";
import { existsSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { delimiter, join } from "node:path";
import { describe, test } from "vitest";

/** Keeps Chromium from reaching out by itself. */
export const OFFLINE_FLAGS = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

/** A loopback port that was free a moment ago, for a program that cannot pick one itself. */
export async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}

function findOnPath(command: string) {
  const file = process.platform === "win32" ? `${command}.exe` : command;
  // Debian puts servers in /usr/sbin, which is only on root's PATH.
  const folders = [...(process.env["PATH"] ?? "").split(delimiter).filter(Boolean), "/usr/sbin"];
  return folders.map((folder) => join(folder, file)).find((path) => existsSync(path));
}

/** The program that a variable names, or else the one on PATH. */
export function findProgram(command: string, variable: string) {
  return process.env[variable] || findOnPath(command);
}

/**
 * Declares tests that need a program, which is named by a variable or found on PATH. Without it
 * they are skipped aloud, or fail if PREMAP_REQUIRE_SERVICES is 1.
 */
export function describeWith(command: string, variable: string, declare: (path: string) => void) {
  const path = findProgram(command, variable);
  const title = `with ${command}`;
  if (path !== undefined) return describe(title, () => declare(path));

  const reason = `${command} is not on PATH, and ${variable} is not set`;
  if (process.env["PREMAP_REQUIRE_SERVICES"] === "1") {
    return test(title, () => {
      throw new Error(`PREMAP_REQUIRE_SERVICES is 1, but ${reason}.`);
    });
  }
  process.stderr.write(`Skipping the tests ${title}: ${reason}.\n`);
  describe.skip(title, () => declare(command));
}
