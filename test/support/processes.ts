import { spawn, type SpawnOptions } from "node:child_process";
import { join } from "node:path";
import { isBuilt } from "../../scripts/build/stamp.js";
import { FROM_SOURCE, onCleanUp, REPOSITORY } from "./project.js";

export const PREMAP = join(REPOSITORY, "packages/generator/bin/premap.js");

/** Starts a process, which is ended with the test file at the latest. */
export function launch(command: string, args: string[], options: SpawnOptions = {}) {
  if (FROM_SOURCE && !isBuilt())
    throw new Error("This test starts a process, which needs a fresh `npm run build`.");
  const child = spawn(command, args, {
    ...options,
    env: { ...process.env, NODE_OPTIONS: "", ...options.env },
    stdio: ["ignore", "pipe", "pipe"],
  });
  const output = { stdout: "", stderr: "" };
  child.stdout.on("data", (chunk) => (output.stdout += chunk));
  child.stderr.on("data", (chunk) => (output.stderr += chunk));
  const ended = new Promise<{ status: number | null; stdout: string; stderr: string }>(
    (resolve, reject) => {
      child.on("error", reject).on("close", (status) => resolve({ status, ...output }));
    },
  );
  onCleanUp(() => child.kill("SIGKILL"));

  /** The first match of a pattern in the standard output, once it is there. */
  const printed = (pattern: RegExp) =>
    new Promise<RegExpExecArray>((resolve, reject) => {
      const look = () => {
        const match = pattern.exec(output.stdout);
        if (match) resolve(match);
      };
      child.stdout.on("data", look);
      look();
      ended.then(
        () =>
          reject(
            new Error(
              `${command} ended before printing ${pattern}:\n${output.stdout}${output.stderr}`,
            ),
          ),
        reject,
      );
    });
  return { child, output, ended, printed };
}

export function run(command: string, args: string[], options: SpawnOptions = {}) {
  return launch(command, args, options).ended;
}

/** Runs a command that has to succeed, and gives its standard output. */
export async function succeed(command: string, args: string[], options: SpawnOptions = {}) {
  const { status, stdout, stderr } = await run(command, args, options);
  if (status !== 0)
    throw new Error(`${command} ${args.join(" ")} exited with ${status}:\n${stdout}${stderr}`);
  return stdout;
}

export function premap(cwd: string, ...args: string[]) {
  return run(process.execPath, [PREMAP, ...args], { cwd });
}
