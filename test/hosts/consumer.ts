import { join } from "node:path";
import { beforeAll } from "vitest";
import { applicationFiles } from "../conformance/application.js";
import { emptyProject, install, pack } from "../install/packages.js";
import { launch, succeed } from "../support/processes.js";
import {
  COMPILER_OPTIONS,
  type Files,
  onCleanUp,
  Project,
  REPOSITORY,
  temporaryFolder,
} from "../support/project.js";

/** A path in the packages that this folder has installed. */
export function tool(path: string) {
  return join(REPOSITORY, "test/hosts/node_modules", path);
}

/** Has the tarballs installed, outside the checkout. Each consumer is a folder in it. */
export const home = emptyProject();
beforeAll(async () => {
  const { runtime, generator } = await pack();
  await install(home, runtime, generator, "@types/node@20");
});

export const NODE_SERVER = `import { serve } from "@premap/runtime/node";
import { createApplication } from "./app.js";

void serve(createApplication(), { port: 0, host: "127.0.0.1" }).then(({ port }) => console.log(\`Port \${port}.\`));
`;

export interface Settings {
  type?: "module" | "commonjs";
  compilerOptions?: object;
  files?: Files;
  /** The Node that generates. */
  node?: string;
}

/** The conformance application, with the router that the installed command has generated. */
export async function consumer({ type = "module", compilerOptions, files, node }: Settings = {}) {
  const options = { ...COMPILER_OPTIONS, rootDir: "src", outDir: "dist", skipLibCheck: false };
  const project = new Project(
    {
      "package.json": { type },
      "tsconfig.json": { compilerOptions: { ...options, ...compilerOptions }, include: ["src"] },
      "src/main.ts": NODE_SERVER,
      ...applicationFiles(),
      ...files,
    },
    temporaryFolder(home.folder),
  );
  const command = home.path("node_modules/@premap/generator/bin/premap.js");
  await succeed(node ?? process.execPath, [command, "generate"], { cwd: project.folder });
  return project;
}

/** Starts a server that prints its port, and gives that. */
export async function start(project: Project, command: string, ...args: string[]) {
  const env = { DENO_NO_UPDATE_CHECK: "1", DO_NOT_TRACK: "1" };
  const { child, printed } = launch(command, args, { cwd: project.folder, env, detached: true });
  // Some hosts run in a child of their own, so the whole group has to be ended.
  onCleanUp(() => child.exitCode ?? process.kill(-child.pid!, "SIGKILL"));
  const [, port] = await printed(/Port (\d+)\./);
  return Number(port);
}
