import { findConflicts } from "./proofs/find-conflicts.js";
import { Findings } from "./diagnostics/findings.js";
import type { Report } from "./diagnostics/diagnostic.js";
import { format, type FormatMemory } from "./emit/code/format.js";
import type { Emitted } from "./emit/code/module.js";
import type { ImportStyle } from "./model/import-style.js";
import { findOpenApiGaps } from "./emit/openapi/find-gaps.js";
import { emitRouter } from "./emit/router/emit-router.js";
import { mergeMappings } from "./routing/mappings/merge-mappings.js";
import type { Config, RouterConfig } from "./model/config.js";
import { chainInterceptors } from "./routing/chain-interceptors.js";
import { checkTargets } from "./proofs/check-targets.js";
import type { Plan } from "./routing/plan.js";
import { importStyles } from "./read/project/import-style.js";
import { type Inputs, listInputs } from "./read/project/list-inputs.js";
import { loadProject, type Project } from "./read/project/load-project.js";
import { readDeclarations } from "./read/read-application.js";

/** A project's routers, worked out but not yet written. */
export interface Compilation {
  readonly plans: readonly Plan[];
  readonly findings: Findings;
  /** What was read, for whoever watches it. */
  readonly inputs: () => Inputs;
  /** The text of each output, by its path. Call it only if there are no errors. */
  readonly emit: () => Promise<Map<string, string>>;
}

/** What a terminal or a watcher adds to a build. Neither changes its outputs. */
export interface Extras {
  /** Is told of each step as it begins. */
  readonly progress?: (step: string) => void;
  readonly memory?: FormatMemory | undefined;
}

/** The whole pipeline. Nothing here touches an output. */
export function compile(config: Config, cwd: string, { progress, memory }: Extras): Compilation {
  progress?.("Loading the project");
  const project = loadProject(config, cwd);
  const findings = new Findings();
  const plans = config.routers.map((router) =>
    planRouter(project, router, findings.reporterFor(router.out), progress),
  );

  const emit = async (): Promise<Map<string, string>> => {
    progress?.("Generating code");
    const styleAt = importStyles(project);
    const outputs = new Map<string, string>();
    for (const plan of plans) {
      for (const [path, emitted] of await emitOutputs(plan, styleAt))
        outputs.set(path, await format(emitted, path, plan.config.prettier, memory));
    }
    return outputs;
  };
  return {
    plans,
    findings,
    inputs: () => listInputs(project),
    emit,
  };
}

function planRouter(
  project: Project,
  config: RouterConfig,
  report: Report,
  progress: Extras["progress"],
): Plan {
  progress?.("Reading mappings");
  const declarations = readDeclarations(project, config, report);
  const merged = mergeMappings(declarations.handlers, config, report);
  progress?.(`Looking for conflicts among ${merged.length} routes`);
  findConflicts(merged, config, report);

  progress?.("Reading parameters and types");
  const { application, routes } = declarations.readSignatures(merged);
  const plan = {
    config,
    application,
    routes: chainInterceptors(routes, application.interceptors, config, report),
  };
  checkTargets(plan, report);
  findOpenApiGaps(plan, report);
  return plan;
}

async function emitOutputs(
  plan: Plan,
  styleAt: (path: string) => ImportStyle,
): Promise<Map<string, Emitted>> {
  const { out, client, openapi } = plan.config;
  const outputs = new Map([[out, emitRouter(plan, styleAt(out))]]);
  if (client) outputs.set(client, (await import("./emit/client/emit-client.js")).emitClient(plan));
  if (openapi)
    outputs.set(openapi, (await import("./emit/openapi/emit-openapi.js")).emitOpenApi(plan));
  return outputs;
}
