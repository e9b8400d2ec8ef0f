import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { createInterface } from "node:readline";

/** No step takes this long unless it hangs. */
const PATIENCE_MILLISECONDS = 240_000;

function statusField(pid, name) {
  const status = readFileSync(`/proc/${pid}/status`, "utf8");
  return new RegExp(`^${name}:\\s*(\\S+)`, "m").exec(status)[1];
}

const cores = statusField("self", "Cpus_allowed_list").match(/\d+/g);
export const LOAD_CORE = cores[0];
export const CANDIDATE_CORE = cores.at(-1);

/** A process's resident memory in MiB, now and at its highest. */
export function memoryOf(pid) {
  return { now: statusField(pid, "VmRSS") / 1024, peak: statusField(pid, "VmHWM") / 1024 };
}

const running = new Set();
process.on("exit", () => running.forEach(({ child }) => child.kill("SIGKILL")));
for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => process.exit(1));

export function stopAll() {
  return Promise.all([...running].map((started) => started.stop()));
}

/** A child process, which ends with its measure at the latest. */
export class Process {
  output = "";

  /** `core` pins it, and `ipc` lets it be asked what it has given to `obey`. */
  constructor(command, { cwd, core, env, ipc = false } = {}) {
    const [file, ...args] = core === undefined ? command : ["taskset", "-c", core, ...command];
    this.name = command.join(" ");
    this.child = spawn(file, args, {
      cwd,
      env: { ...process.env, NODE_ENV: "production", NO_COLOR: "1", ...env },
      stdio: ["ignore", "pipe", "pipe", ...(ipc ? ["ipc"] : [])],
    });
    for (const stream of [this.child.stdout, this.child.stderr]) {
      stream.on("data", (chunk) => (this.output += chunk));
    }
    this.lines = createInterface({ input: this.child.stdout });
    this.child.on("error", (error) => (this.output += error.message));
    this.ended = new Promise((resolve) => this.child.on("close", resolve));
    running.add(this);
    this.ended.then(() => running.delete(this));
  }

  /** Waits for something that the process has to live to do. */
  async until(promise) {
    const failure = (what) => new Error(`${this.name} ${what}:\n${this.output}`);
    let timer;
    const failed = new Promise((_, reject) => {
      timer = setTimeout(() => reject(failure("hangs")), PATIENCE_MILLISECONDS);
      this.ended.then((status) => reject(failure(`ended with status ${status}`)));
    });
    return Promise.race([promise, failed]).finally(() => clearTimeout(timer));
  }

  /** The next line of standard output that matches. */
  printed(pattern) {
    return this.until(
      new Promise((resolve) => {
        const look = (line) => {
          if (!pattern.test(line)) return;
          this.lines.off("line", look);
          resolve(line);
        };
        this.lines.on("line", look);
      }),
    );
  }

  async ask(command, ...args) {
    this.child.send({ command, args });
    const [{ result }] = await this.until(once(this.child, "message"));
    return result;
  }

  async stop() {
    this.child.kill("SIGKILL");
    await this.ended;
  }
}

/** Starts a script that calls `obey`, on the candidates' core. */
export function startCandidate(...nodeArguments) {
  // A candidate that waits for its turn would otherwise tidy its heap, on the core being measured.
  return startObeying([process.execPath, "--no-memory-reducer", ...nodeArguments]);
}

/** The same on Bun. Its binary is taken from its platform's package, since no install script runs. */
export function startBunCandidate(...bunArguments) {
  const fromBun = createRequire(createRequire(import.meta.url).resolve("bun/package.json"));
  const platform = `@oven/bun-linux-${process.arch === "arm64" ? "aarch64" : process.arch}`;
  return startObeying([fromBun.resolve(`${platform}/bin/bun`), ...bunArguments]);
}

async function startObeying(command) {
  const candidate = new Process(command, { core: CANDIDATE_CORE, ipc: true });
  await candidate.until(once(candidate.child, "message"));
  return candidate;
}

/** Runs a command that has to succeed, and gives what it printed. */
export async function run(command, options) {
  const started = new Process(command, options);
  const timer = setTimeout(() => started.stop(), PATIENCE_MILLISECONDS);
  const status = await started.ended;
  clearTimeout(timer);
  if (status !== 0) throw new Error(`${started.name} ended with ${status}:\n${started.output}`);
  return started.output;
}

export function pnpm(cwd, ...args) {
  return run(["env", "-u", "NODE_ENV", "npx", "-y", "pnpm@10.34.10", ...args], { cwd });
}
