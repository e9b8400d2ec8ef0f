// Writes a router's module. It reads from the top down: `createRouter` with the list of routes, then
// a function for each method, then what those use, and last the tables that routing walks.
// fixtures/golden has whole examples.
import { VERSION } from "#runtime/router/version.js";
import type { ImportStyle } from "../../model/import-style.js";
import type { Plan } from "../../routing/plan.js";
import { block, call, list, rows } from "../code/layout.js";
import { type Emitted, Module } from "../code/module.js";
import { Names } from "../code/names.js";
import { literal, property } from "../code/syntax.js";
import { Beans, type Requirement } from "./beans.js";
import { CHECKER_LOCALS } from "./checkers/checker.js";
import { emitDispatcher, emitPreflightLookup } from "./dispatcher.js";
import { emitHandlerList } from "./handler-list.js";
import { Layers } from "./layers.js";
import { emitLifecycle } from "./lifecycle.js";
import { loadsSession, rendersView } from "./needs.js";
import { emitPathSpellings } from "./path-spellings.js";
import { Wiring } from "./wiring.js";

const EXPORTS = ["createRouter", "Beans", "BeansByAlias", "Options"];

/** The parameters and locals that are always called the same. No import or constant may be. */
const FIXED_LOCALS = [
  ...["options", "beans", "getters"], // in createRouter
  ...["exchange", "controller", "advice", "check"], // in the function of a method
  ...CHECKER_LOCALS,
];

const COMPOSE_COMMENT =
  "// A request passes down the layers of a `compose`, and its answer comes back up.\n";

export function emitRouter(plan: Plan, style: ImportStyle): Emitted {
  const { application, routes, config } = plan;
  const module = new Module(style, new Names(EXPORTS));
  module.names.leaveToInner(FIXED_LOCALS);
  const versionCheck = `${call(module.runtime("requireVersion"), literal(VERSION))};`;

  const scope = module.names.inner();
  for (const name of ["options", "beans", "getters"]) scope.claim(name);
  const beans = new Beans(application.beans, scope, module);
  const wiring = new Wiring(beans, scope, module);
  const layers = new Layers(plan, wiring, module);

  const handlers = emitHandlerList(routes, layers, module);
  const advise = layers.exceptionLayer(undefined);
  const helpers = module.takeDeclarations();

  const definition = [
    `dispatcher: ${emitDispatcher(routes, config, module)}`,
    `${layers.isComposed ? COMPOSE_COMMENT : ""}handlers: ${handlers.expression}`,
    ...(advise ? [`advise: ${advise}`] : []),
    ...emitPathSpellings(plan),
    ...optionalParts(plan, layers, wiring, module),
  ];
  const tables = module.takeDeclarations();

  const controllers = routes.map(({ handler }) => handler.bean);
  const used = [...wiring.singletons, ...controllers];
  const lifecycle = emitLifecycle(application.beans, used, wiring, module);
  if (lifecycle !== undefined) definition.push(`lifecycle: ${lifecycle}`);

  const required = beans.requiredBy([...wiring.singletons, ...controllers]);
  const needsBeans = isNeeded(required);
  return module.print(
    `// This throws if the runtime is not of the version that generated this file.\n${versionCheck}`,
    "/** The beans that `createRouter` cannot make are required. The others replace those it would. */\n" +
      beans.declaration(required),
    printOptions(required, beans.requiredBy([...wiring.singletons]), module),
    printCreateRouter(needsBeans, beans, wiring, definition, handlers.inner, module),
    ...section(
      "Each of these binds one method's arguments, calls it, and stages its result as the answer.",
      [...handlers.outer, ...layers.functions],
    ),
    ...section(
      "What those functions use to check what was sent and to write their results.",
      helpers,
    ),
    ...section("The tables that the dispatcher walks to find a request's handler.", tables),
  );
}

function section(explanation: string, declarations: readonly string[]): string[] {
  return declarations.length === 0 ? [] : [`// ${explanation}`, ...declarations];
}

function isNeeded(requirement: Requirement): boolean {
  return requirement.every((names) => names.length > 0);
}

/** With `resolve` the router makes no controllers, so it may require fewer beans. */
function printOptions(
  required: Requirement,
  requiredWithResolve: Requirement,
  module: Module,
): string {
  const type = required.length > 1 ? "Beans | BeansByAlias" : "Beans";
  const beans = isNeeded(required) ? `beans: ${type}` : `beans?: ${type} | undefined`;
  const choices = requiredWithResolve.map(
    (names) => `Required<Pick<Beans, ${names.map(literal).join(" | ")}>> & Partial<Beans>`,
  );
  const beansWithResolve = isNeeded(requiredWithResolve)
    ? `beans: ${choices.join(" | ")}`
    : "beans?: Partial<Beans> | undefined";
  // The usual form comes last, since that is the one by which the compiler explains a mismatch.
  // Whoever forgets a bean is then told of `beans`, and not of `resolve`.
  return `/** What \`createRouter\` takes. */
export type Options = ${module.runtimeType("RouterOptions", "public")} & (
  | {
      readonly ${beansWithResolve};
      /** Makes the controllers, for each request. */
      readonly resolve: ${module.runtimeType("ControllerResolver", "public")};
    }
  | { readonly ${beans}; readonly resolve?: undefined }
);`;
}

function printCreateRouter(
  needsOptions: boolean,
  beans: Beans,
  wiring: Wiring,
  definition: readonly string[],
  functions: readonly string[],
  module: Module,
): string {
  const lines: string[] = [];
  const hasBeans = beans.statements.length > 0;
  if (hasBeans) {
    lines.push(
      "// Each bean is made once, when it is first asked for, unless `beans` has it.",
      "const beans: Partial<Beans> = options?.beans ?? {};",
      ...beans.statements,
      `const getters = ${beans.allGetters()};`,
      "",
      "// Each `with…` gives one of the functions below the instance that it calls.",
      ...wiring.statements,
      "",
    );
  }
  const typeArguments = beans.routerTypeArguments();
  const assemble = `${module.runtime("assembleRouter")}<${typeArguments}>`;
  const getters = hasBeans ? "getters" : "{}";
  lines.push(`return ${call(assemble, "options", getters, rows("{}", definition))};`);
  for (const declaration of functions) lines.push("", declaration);

  const parameter = needsOptions ? "options: Options" : "options: Options = {}";
  const result = `${module.runtimeType("ManagedRouter", "public")}<${typeArguments}>`;
  return `/** Makes the router. Give it to \`serve\` or to another host, or call its \`fetch\`. */
export function createRouter(${parameter}): ${result} ${block(lines)}`;
}

/** The properties of the runtime's `Definition` that only some applications have. */
function optionalParts(
  { application, routes, config }: Plan,
  layers: Layers,
  wiring: Wiring,
  module: Module,
): string[] {
  const { errorStatuses, sessionClasses, textConverters } = application;
  const parts: string[] = [];

  if (routes.some(({ params }) => params.length > 0))
    parts.push(property("readForm", module.runtime("readForm")));

  const policies = routes.flatMap((route, index) => {
    const policy = layers.corsPolicyOf(route);
    return policy === undefined ? [] : [`${index}: ${policy}`];
  });
  if (policies.length > 0) {
    const lookup = emitPreflightLookup(routes, config, module);
    const fields = [`routesFor: ${lookup}`, `policies: ${rows("{}", policies)}`];
    parts.push(`crossOrigin: ${rows("{}", fields)}`);
  }

  if (routes.some(({ handler }) => rendersView(handler)))
    parts.push(`errorPages: ${module.runtime("showErrorPage", "mvc")}`);

  const statuses = errorStatuses.map(({ reference, code, reason }) =>
    list([module.value(reference), code, ...(reason ? [literal(reason)] : [])]),
  );
  if (statuses.length > 0) parts.push(`errorStatuses: ${rows("[]", statuses)}`);

  if (routes.some(({ handler }) => loadsSession(handler))) parts.push("usesSessions: true");

  const classes = [...sessionClasses].map(([name, type]) => property(name, module.value(type)));
  if (classes.length > 0) parts.push(`sessionClasses: ${rows("{}", classes)}`);

  const converters = textConverters.map((bean) => property(bean, wiring.bean(bean)));
  if (converters.length > 0) parts.push(`textConverters: ${rows("{}", converters)}`);

  // Apart from `produces`, all that can set a Content-Type comes from one of these two entries.
  const setsContentType = module.uses("mvc") || module.uses("pipeline");
  if (setsContentType || routes.some(({ produces }) => produces.length > 0))
    parts.push(property("encoders", module.runtime("encoders")));
  return parts;
}
