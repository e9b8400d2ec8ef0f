// Prints a router's routing tables, and the expressions that put them to use.
//
// The tree is data for the machine. What a reader can follow is printed for a reader: the functions
// that name path variables, and each variant that the selector ranks.

import {
  hasConditions,
  type Expression,
  type MediaRule,
  type Rules,
} from "#runtime/routing/variant.js";
import { methodNames } from "#runtime/routing/methods.js";
import { STAR, VARIABLE } from "#runtime/routing/template.js";
import type { Piece } from "#runtime/routing/glob.js";
import type { VersioningSettings } from "#runtime/routing/versioning.js";
import { versioningOf } from "../../routing/mappings/versions.js";
import type { Pattern } from "../../routing/mappings/pattern.js";
import type { Route } from "../../routing/mappings/route.js";
import type { Scope } from "../../routing/scope.js";
import { templateOf, type KnownStep } from "../../routing/mappings/template.js";
import type { RoutingOptions } from "../../model/mapping.js";
import { buildTables, type ShapeNames } from "../../routing/tables/build-tables.js";
import type { RouteVariant } from "../../routing/variants/list-variants.js";
import { call, list, rows } from "../code/layout.js";
import type { Module } from "../code/module.js";
import { Names, pascalCase } from "../code/names.js";
import { literal, propertyKey } from "../code/syntax.js";

/** An expression of type `Dispatcher`. Matches number the routes as they are given. */
export function emitDispatcher(
  routes: readonly Route[],
  options: RoutingOptions,
  module: Module,
): string {
  const { tables, variants, conditional } = declareTables(routes, options, module);
  const callRuntime = (name: string, ...args: (string | undefined)[]): string =>
    call(module.runtime(name), ...args);
  const settings = versioningOf(routes, options)?.settings;
  const versioning = settings && declareVersioning(settings, module);

  let conditions: string | undefined;
  if (conditional)
    conditions = versioning
      ? callRuntime("versionConditions", versioning)
      : module.runtime("conditions");
  const dispatcher = callRuntime(
    "dispatcherOf",
    tables,
    variants && callRuntime("selectorOf", variants, conditions),
  );
  return versioning ? callRuntime("withVersioning", dispatcher, versioning) : dispatcher;
}

function declareVersioning(settings: VersioningSettings, module: Module): string {
  const texts = (["header", "param", "default"] as const).flatMap((key) =>
    settings[key] === undefined ? [] : `${key}: ${literal(settings[key])}`,
  );
  const supported = list(settings.supported.map((version) => literal(version)));
  const fields = [...texts, `required: ${settings.required}`, `supported: ${supported}`];
  return module.table(
    "versioning",
    `new ${module.runtime("Versioning")}({ ${fields.join(", ")} })`,
  );
}

/**
 * An expression of type `(request: RoutingRequest, method: string) => readonly number[]`: the routes
 * that could win on the request's path with that method, whatever else the request holds.
 */
export function emitPreflightLookup(
  routes: readonly Route[],
  options: RoutingOptions,
  module: Module,
): string {
  const { tables, variants } = declareTables(routes, options, module);
  return call(module.runtime("preflightLookup"), tables, variants);
}

/** An expression of type `(request: RoutingRequest, match: Match) => boolean`. */
export function emitScopeTest(scope: Scope, module: Module): string {
  const templates = (patterns: readonly Pattern[]): string =>
    list(
      patterns
        .map(templateOf)
        .map(({ steps, slash }) => `{ steps: ${emitSteps(steps, module)}, slash: ${slash} }`),
    );
  const test = module.runtime("scopeTest");
  return module.table(
    scopeName(scope),
    `${test}(${templates(scope.path)}, ${templates(scope.exclude)})`,
  );
}

/** For `/admin/**` without `/admin/login`, that is `inAdminExceptAdminLogin`. */
function scopeName({ path, exclude }: Scope): string {
  const wordsOf = (patterns: readonly Pattern[]): string =>
    pascalCase(
      patterns
        .flatMap(({ text }) => text.toLowerCase().match(/[a-z\d]+/g) ?? [])
        .slice(0, 3)
        .join(" "),
    );
  const except = exclude.length > 0 ? `Except${wordsOf(exclude)}` : "";
  return `in${wordsOf(path) || "Scope"}${except}`;
}

/** The names of the tables in a module. */
interface Declared {
  readonly tables: string;
  readonly variants: string | undefined;
  readonly conditional: boolean;
}

/** A module holds one router, so its tables are built once. */
const declared = new WeakMap<Module, Declared>();

function declareTables(
  routes: readonly Route[],
  options: RoutingOptions,
  module: Module,
): Declared {
  const known = declared.get(module);
  if (known) return known;
  const { tree, handlers, texts, shapes, arity, variants } = buildTables(routes, options);
  const fields = [
    `tree: new Int32Array(${parsed(tree)} as number[])`,
    `handlers: ${parsed(handlers)} as string[]`,
    `texts: ${parsed(texts)} as string[]`,
    `shapes: ${rows(
      "[]",
      shapes.map((names) => emitShape(names, module)),
    )}`,
    `arity: ${arity}`,
    `encodedSlash: ${options.encodedSlash}`,
  ];
  const tables = module.table("routingTables", rows("{}", fields), module.runtimeType("Tables"));
  const makers = variants.map((variant) => emitVariant(variant, handlers[variant.route]!, module));
  const names: Declared = {
    tables,
    variants:
      makers.length === 0
        ? undefined
        : module.table("rankedVariants", `${module.runtime("variantsOf")}(${rows("[]", makers)})`),
    conditional: variants.some(({ rules }) => hasConditions(rules)),
  };
  declared.set(module, names);
  return names;
}

/** JSON is read several times faster than the same values as source. */
function parsed(values: readonly (string | number)[]): string {
  return `JSON.parse(${literal(JSON.stringify(values))})`;
}

/** A function such as `(ownerId, petId) => ({ ownerId, petId })`. */
function emitShape(names: ShapeNames, module: Module): string {
  const locals = new Names();
  const parameters: string[] = [];
  const fields: string[] = [];
  for (const name of names) {
    const local = locals.claim(name ?? "_wildcard");
    parameters.push(local);
    if (name === undefined) continue;
    const key = propertyKey(name);
    fields.push(key === local ? local : `${key}: ${local}`);
  }
  const object = fields.length > 0 ? `{ ${fields.join(", ")} }` : "{}";
  // One return type keeps the compiler from building a union of thousands.
  return `(${parameters.join(", ")}): ${module.runtimeType("Variables")} => (${object})`;
}

/** A function that makes the variant, so that only those that requests need are ever made. */
function emitVariant(variant: RouteVariant, handler: string, module: Module): string {
  const { kind, wildcards, length, stars, braces } = variant.rank;
  const variables = variant.variables.map(([name, step]) => list([literal(name), step]));
  const lines = [
    `pattern: ${literal(variant.pattern)}, added: ${literal(variant.added)}, route: ${variant.route}, rules: ${declareRules(variant.rules, handler, module)}`,
    `steps: ${emitSteps(variant.steps, module)}, slash: ${variant.slash}`,
    `variables: ${list(variables)}, rest: ${variant.rest}, shape: ${variant.shape}, identity: ${variant.identity}`,
    `rank: { kind: ${literal(kind)}, wildcards: ${wildcards}, length: ${length}, stars: ${stars}, braces: ${braces} }`,
  ];
  return `(): ${module.runtimeType("Variant")} => (${rows("{}", lines)})`;
}

function emitSteps(steps: readonly KnownStep[], module: Module): string {
  return list(steps.map((step) => emitStep(step, module)));
}

function emitStep(step: KnownStep, module: Module): string {
  if (typeof step === "string") return literal(step);
  if (typeof step === "function") {
    return `${module.runtime("glob")}(${list(step.pieces.map(emitPiece))}, ${list(step.keep)})`;
  }
  if (step === VARIABLE) return module.runtime("VARIABLE");
  return module.runtime(step === STAR ? "STAR" : "STARS");
}

/** Rules that only name methods are shared, as `rulesForGet`. Others are named after their handler. */
function declareRules(rules: Rules, handler: string, module: Module): string {
  const type = module.runtimeType("Rules");
  if (!hasConditions(rules) && rules.priority === 0) {
    const methods = pascalCase(methodNames(rules.methods).join(" ").toLowerCase()) || "AnyMethod";
    return module.table(`rulesFor${methods}`, emitRules(rules), type);
  }
  return module.declare(rules, `${handler}_rules`, (name) =>
    module.unformatted(`const ${name}: ${type} = ${emitRules(rules)};`),
  );
}

/** A regex literal would be checked against the project's `target`, and by stricter rules. */
function emitPiece(piece: Piece): string {
  return typeof piece === "string"
    ? literal(piece)
    : `new RegExp(${literal(piece.source)}, ${literal(piece.flags)})`;
}

function emitRules(rules: Rules): string {
  const fields = [
    `methods: ${rules.methods} /* ${methodNames(rules.methods).join(", ") || "any"} */`,
    `priority: ${rules.priority}`,
    `params: ${list(rules.params.map(emitExpression))}`,
    `headers: ${list(rules.headers.map(emitExpression))}`,
    `consumes: ${list(rules.consumes.map(emitMediaRule))}`,
    `produces: ${list(rules.produces.map(emitMediaRule))}`,
    `optionalBody: ${rules.optionalBody}`,
  ];
  if (rules.version) {
    const { numbers, isBaseline } = rules.version;
    fields.push(`version: { numbers: ${list(numbers)}, isBaseline: ${isBaseline} }`);
  }
  if (rules.vary) fields.push(`vary: ${list(rules.vary.map((name) => literal(name)))}`);
  return rows("{}", fields);
}

function emitExpression({ name, value, negated }: Expression): string {
  const compared = value === undefined ? "" : `, value: ${literal(value)}`;
  return `{ name: ${literal(name)}${compared}, negated: ${negated} }`;
}

function emitMediaRule({ type, subtype, parameters, q, negated }: MediaRule): string {
  const pairs = Object.entries(parameters).map(
    ([name, value]) => `${propertyKey(name)}: ${literal(value)}`,
  );
  const essence = `type: ${literal(type)}, subtype: ${literal(subtype)}`;
  return `{ ${essence}, parameters: {${pairs.join(", ")}}, q: ${q}, negated: ${negated} }`;
}
