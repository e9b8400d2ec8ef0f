import { readdirSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { launch, succeed } from "../support/processes.js";
import { onCleanUp, Project, REPOSITORY, temporaryFolder } from "../support/project.js";

/** `npm test` hands its own settings down, which a user's shell would not have. */
const env = Object.fromEntries(
  Object.keys(process.env)
    .filter((name) => /^npm_(package|lifecycle|config_(local_prefix|call|package))/.test(name))
    .map((name) => [name, undefined]),
);

/** A folder with nothing in it, and none of the checkout's packages above it. */
export function emptyProject() {
  return new Project(
    { "package.json": undefined, "tsconfig.json": undefined },
    temporaryFolder(tmpdir()),
  );
}

export function npm(project: Project, ...args: string[]) {
  return succeed("npm", args, { cwd: project.folder, env });
}

export function install(project: Project, ...args: string[]) {
  const flags = ["--prefer-offline", "--no-audit", "--no-fund", "--prefix", project.folder];
  return npm(project, "install", ...flags, ...args);
}

/** Packs both packages, as they were last built. */
export async function pack() {
  const folder = temporaryFolder(tmpdir());
  const pnpm = ["--prefer-offline", "-y", "pnpm@10.34.10", "--filter", "./packages/*"];
  await succeed("npx", [...pnpm, "pack", "--pack-destination", folder], { cwd: REPOSITORY, env });
  const [generator, runtime] = readdirSync(folder)
    .sort()
    .map((name) => join(folder, name));
  return { generator: generator!, runtime: runtime! };
}

/** Runs `npm start` in a project that `init` has set up, and asks for what it suggests. */
export async function startAndGreet(project: Project, script = "start") {
  const options = { cwd: project.folder, env: { ...env, PORT: "0" }, detached: true };
  const { child, printed } = launch("npm", ["run", script], options);
  // The server is npm's grandchild, so its whole group has to be ended.
  onCleanUp(() => child.exitCode ?? process.kill(-child.pid!, "SIGKILL"));
  const [, url] = await printed(/Try (http:\S+)\n/);
  return (await fetch(url!)).json();
}
