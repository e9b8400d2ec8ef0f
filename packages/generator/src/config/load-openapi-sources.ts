import type { Report } from "../diagnostics/diagnostic.js";
import { checkTags } from "../emit/openapi/check-tags.js";
import type { OpenApiSources } from "../emit/openapi/emit-openapi.js";
import { listSchemas } from "../emit/openapi/listed-routes.js";
import type { Project } from "../read/project/load-project.js";
import { runSchemas } from "../read/schemas/run-schemas.js";
import type { Plan } from "../routing/plan.js";
import { readOpenApiBase } from "./read-openapi-base.js";

/**
 * Loads what the settings `base` and `runSchemas` add to a router's OpenAPI document.
 *
 * @param out Where the document is written.
 */
export async function loadOpenApiSources(
  plan: Plan,
  out: string,
  project: Project,
  report: Report,
): Promise<OpenApiSources> {
  const { openapiBase, runSchemas: runs } = plan.config;
  const base =
    openapiBase === undefined ? {} : readOpenApiBase(openapiBase, out, project.config, report);
  if (base) checkTags(plan, base, report);
  const rules = await runSchemas(runs ? listSchemas(plan.routes) : [], project, report);
  return { base: base ?? {}, rules };
}
