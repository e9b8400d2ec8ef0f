// Asks the schemas that `@Valid` names for their rules, as JSON Schema. This is the one place where the
// generator runs the user's code, so it does so in a process of its own. Whatever a module prints, starts or
// changes there cannot disturb the build, and in watch mode each run sees the files as they are.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { ts } from "ts-morph";
import type { Report } from "../../diagnostics/diagnostic.js";
import { undescribedSchema, unloadableSchema } from "../../diagnostics/messages/openapi.js";
import { currentText } from "../../files/read-text.js";
import type { Located } from "../../model/location.js";
import { keyOf, type Reference } from "../../model/reference.js";
import type { Project } from "../project/load-project.js";
import { compileModules } from "./compile-modules.js";
import type { Answer, Job, Wanted } from "./schema-process.js";
import program from "./schema-process.ts?raw";

/** How long all of a router's schemas may take to load. */
const LIMIT_SECONDS = 30;

/** The rules of each schema that has some, by `keyOf` its reference. */
export async function runSchemas(
  schemas: readonly Located<Reference>[],
  project: Project,
  report: Report,
): Promise<Map<string, Readonly<Record<string, unknown>>>> {
  const rules = new Map<string, Readonly<Record<string, unknown>>>();
  if (schemas.length === 0) return rules;
  const wanted = schemas.map(({ value }) => wantedFor(value));
  const modules = compileModules(
    wanted.map(({ module }) => module),
    project,
  );
  const answers = await runProcess({ modules, schemas: wanted }, project.config.folder);

  for (const [index, answer] of answers.entries()) {
    const { value, at } = schemas[index]!;
    if ("rules" in answer) rules.set(keyOf(value), answer.rules);
    else if ("refused" in answer) report(undescribedSchema(at, value.hint, answer.refused));
    else report(unloadableSchema(at, value.hint, answer.thrown));
  }
  return rules;
}

function wantedFor({ from, exported, members }: Reference): Wanted {
  const module = from && ("file" in from ? from.file : from.package);
  return { module: module ?? "", path: [exported, ...members] };
}

/** The answers, in order. If the process ends early, the last one says why and the others are missing. */
export async function runProcess(
  job: Pick<Job, "modules" | "schemas">,
  cwd: string,
  seconds = LIMIT_SECONDS,
): Promise<Answer[]> {
  const folder = mkdtempSync(join(tmpdir(), "premap-"));
  try {
    const file = join(folder, "answers.jsonl");
    const loader = createRequire(import.meta.url).resolve("jiti");
    // A pipe would need this process's attention, and it is busy generating code.
    const jobFile = join(folder, "job.json");
    writeFileSync(jobFile, JSON.stringify({ ...job, loader, answers: file }));
    const compilerOptions = { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 };
    const { outputText } = ts.transpileModule(program, { compilerOptions });
    const child = spawn(
      process.execPath,
      ["--eval", `(function (exports) {${outputText}\n})({})`, jobFile],
      { cwd, stdio: "ignore", timeout: seconds * 1000, killSignal: "SIGKILL" },
    );
    const [code] = (await once(child, "exit")) as [number | null];

    const lines = (currentText(file) ?? "").split("\n").slice(0, -1);
    const answers = lines.map((line) => JSON.parse(line) as Answer);
    if (answers.length === job.schemas.length) return answers;
    const thrown = child.killed
      ? `Its module had not finished loading after ${seconds} seconds.`
      : `The process ended, with the status ${code}, before its module had finished loading.`;
    return [...answers, { thrown }];
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
