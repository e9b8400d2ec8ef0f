// The whole pipeline, from a configuration to the text of each output. For each router it
//   1. reads the mappings and merges them into routes,
//   2. proves that no request is ambiguous,
//   3. reads parameters, results and beans,
//   4. proves that no route is left open, if it is asked to, and
//   5. emits and formats the code, if it is asked to.
// A pass reports what is wrong and carries on, so that one run shows every error.

import { findConflicts } from "./proofs/find-conflicts.js";
import { findSlowScopes, findSlowSegments } from "./proofs/find-slow-segments.js";
import { findUnguarded } from "./proofs/find-unguarded.js";
import { Findings } from "./diagnostics/findings.js";
import type { Report } from "./diagnostics/diagnostic.js";
import { format } from "./emit/code/format.js";
import type { OpenApiSources } from "./emit/openapi/emit-openapi.js";
import { findOpenApiGaps } from "./emit/openapi/find-gaps.js";
import { emitRouter } from "./emit/router/emit-router.js";
import { mergeMappings } from "./routing/mappings/merge-mappings.js";
import type { Config, RouterConfig } from "./model/config.js";
import { chainInterceptors } from "./routing/chain-interceptors.js";
import { checkTargets } from "./proofs/check-targets.js";
import type { Plan } from "./routing/plan.js";
import { checkEncodings } from "./read/project/check-encodings.js";
import { importStyleOf } from "./read/project/import-style.js";
import { type Inputs, listInputs } from "./read/project/list-inputs.js";
import { loadProject, type Project } from "./read/project/load-project.js";
import { readDeclarations } from "./read/read-application.js";

/** A project's routers, worked out but not yet written. */
export interface Compilation {
  readonly plans: readonly Plan[];
  readonly findings: Findings;
  /** The files and folders that watch mode has to follow. */
  readonly inputs: () => Inputs;
  /** Reads the base documents and runs the schemas, which may add findings. */
  readonly loadDocumentSources: () => Promise<unknown>;
  /** The text of each output, by its path. Call it only if there are no errors. It may add findings too. */
  readonly emit: () => Promise<Map<string, string>>;
}

/** Is told of each step of a build as it begins. */
export type Progress = (step: string) => void;

/** The whole pipeline. Nothing here touches an output. */
export function compile(config: Config, cwd: string, progress?: Progress): Compilation {
  progress?.("Loading the project");
  const project = loadProject(config, cwd);
  const findings = new Findings();
  const plans = config.routers.map((router) =>
    planRouter(project, router, findings.reporterFor(router.out), progress),
  );

  let loading: Promise<Map<Plan, OpenApiSources>> | undefined;
  const loadDocumentSources = (): Promise<Map<Plan, OpenApiSources>> =>
    (loading ??= loadAllSources(plans, project, findings));

  const emit = async (): Promise<Map<string, string>> => {
    progress?.("Generating code");
    // The schemas run in a process of their own, so the code is formatted in the meantime.
    const [sources, code] = await Promise.all([loadDocumentSources(), emitCode(plans, project)]);
    return new Map([...code, ...(await emitDocuments(sources))]);
  };
  return {
    plans,
    findings,
    inputs: () => listInputs(project),
    loadDocumentSources,
    emit,
  };
}

function planRouter(
  project: Project,
  config: RouterConfig,
  report: Report,
  progress: Progress | undefined,
): Plan {
  progress?.("Reading mappings");
  checkEncodings(project, config, report);
  const declarations = readDeclarations(project, config, report);
  const merged = mergeMappings(declarations.handlers, config, report);
  findSlowSegments(merged, report);
  progress?.(`Looking for conflicts among ${merged.length} routes`);
  findConflicts(merged, config, report);

  progress?.("Reading parameters and types");
  const { application, routes } = declarations.readSignatures(merged);
  const plan = {
    config,
    application,
    routes: chainInterceptors(routes, application.interceptors, config, report),
  };
  findSlowScopes(application.interceptors, config, report);
  findUnguarded(plan.routes, config, report);
  checkTargets(plan, report);
  findOpenApiGaps(plan, report);
  return plan;
}

/** What each router that has an OpenAPI document adds to it from outside its source. */
async function loadAllSources(
  plans: readonly Plan[],
  project: Project,
  findings: Findings,
): Promise<Map<Plan, OpenApiSources>> {
  const sources = new Map<Plan, OpenApiSources>();
  for (const plan of plans) {
    const { out, openapi } = plan.config;
    if (openapi === undefined) continue;
    const { loadOpenApiSources } = await import("./config/load-openapi-sources.js");
    sources.set(plan, await loadOpenApiSources(plan, openapi, project, findings.reporterFor(out)));
  }
  return sources;
}

/** The text of each router and each client, by its path. */
async function emitCode(plans: readonly Plan[], project: Project): Promise<Map<string, string>> {
  const outputs = new Map<string, string>();
  for (const plan of plans) {
    const { out, client, prettier } = plan.config;
    const router = emitRouter(plan, importStyleOf(plan.config, project));
    outputs.set(out, await format(router, out, prettier));
    if (client === undefined) continue;
    // Most projects ask for no client and no document, so those emitters are loaded on demand.
    const { emitClient } = await import("./emit/client/emit-client.js");
    outputs.set(client, await format(emitClient(plan), client, prettier));
  }
  return outputs;
}

/** The text of each OpenAPI document, by its path. */
async function emitDocuments(
  sources: ReadonlyMap<Plan, OpenApiSources>,
): Promise<Map<string, string>> {
  const outputs = new Map<string, string>();
  for (const [plan, own] of sources) {
    const { openapi, prettier } = plan.config;
    if (openapi === undefined) continue;
    const { emitOpenApi } = await import("./emit/openapi/emit-openapi.js");
    outputs.set(openapi, await format(emitOpenApi(plan, own), openapi, prettier));
  }
  return outputs;
}
