import { format } from "node:util";
import { vi } from "vitest";
import { main } from "#generator/cli/main.js";

/**
 * Runs the command line in this process, which spares loading the compiler for each command. It
 * borrows the working folder and the console, so await one call before making the next.
 */
export async function premapInProcess(cwd: string, ...args: string[]) {
  const output = { stdout: "", stderr: "" };
  const spies = [
    vi
      .spyOn(console, "log")
      .mockImplementation((...line) => (output.stdout += `${format(...line)}\n`)),
    vi
      .spyOn(console, "error")
      .mockImplementation((...line) => (output.stderr += `${format(...line)}\n`)),
  ];
  const before = process.cwd();
  try {
    process.chdir(cwd);
    return { status: await main(args), ...output };
  } finally {
    process.chdir(before);
    for (const spy of spies) spy.mockRestore();
  }
}
