import {
  hasConditions,
  type Expression,
  type MediaRule,
  type Rules,
} from "#runtime/routing/variant.js";
import type { Piece } from "#runtime/routing/glob.js";
import type { Pattern } from "../../routing/mappings/pattern.js";
import type { Route } from "../../routing/mappings/route.js";
import type { Scope } from "../../routing/scope.js";
import { templateOf, type KnownStep } from "../../routing/mappings/template.js";
import type { RoutingOptions } from "../../model/mapping.js";
import { buildTables, type ShapeNames } from "../../routing/tables/build-tables.js";
import type { RouteVariant } from "../../routing/variants/list-variants.js";
import type { Module } from "../code/module.js";
import { literal, propertyKey } from "../code/syntax.js";

/** An expression of type `Dispatcher`. Matches number the routes as they are given. */
export function emitDispatcher(
  routes: readonly Route[],
  options: RoutingOptions,
  module: Module,
): string {
  const { tables, variants, conditional } = declareTables(routes, options, module);
  const create = module.runtime("dispatcherOf");
  if (variants === undefined) return `${create}(${tables})`;
  const conditions = conditional ? `, ${module.runtime("conditions")}` : "";
  return `${create}(${tables}, ${module.runtime("selectorOf")}(${variants}${conditions}))`;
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
  return `${module.runtime("preflightLookup")}(${tables}${variants === undefined ? "" : `, ${variants}`})`;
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
  return module.table("inScope", `${test}(${templates(scope.path)}, ${templates(scope.exclude)})`);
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
    `shapes: ${rows(shapes.map((names) => emitShape(names, module)))}`,
    `arity: ${arity}`,
    `encodedSlash: ${options.encodedSlash}`,
  ];
  const tables = module.table(
    "routingTables",
    `{\n${fields.map((field) => `  ${field.replaceAll("\n", "\n  ")},\n`).join("")}}`,
    module.runtimeType("Tables"),
  );
  const names: Declared = {
    tables,
    variants:
      variants.length === 0
        ? undefined
        : module.table(
            "variants",
            `${module.runtime("variantsOf")}(${rows(variants.map((variant) => emitVariant(variant, module)))})`,
          ),
    conditional: variants.some(({ rules }) => hasConditions(rules)),
  };
  declared.set(module, names);
  return names;
}

/** JSON is read several times faster than the same values as source. */
function parsed(values: readonly (string | number)[]): string {
  return `JSON.parse(${literal(JSON.stringify(values))})`;
}

/** An array literal with a line for each item. */
function rows(items: readonly string[]): string {
  return items.length === 0 ? "[]" : `[\n${items.map((item) => `  ${item},\n`).join("")}]`;
}

function list(items: readonly (string | number)[]): string {
  return `[${items.join(", ")}]`;
}

function emitShape(names: ShapeNames, module: Module): string {
  const parameters = names.map((name, index) => `${name === undefined ? "_" : "v"}${index}`);
  const fields = names.flatMap((name, index) =>
    name === undefined ? [] : `${propertyKey(name)}: v${index}`,
  );
  const object = fields.length > 0 ? `{ ${fields.join(", ")} }` : "{}";
  // One return type keeps the compiler from building a union of thousands.
  return `(${parameters.join(", ")}): ${module.runtimeType("Variables")} => (${object})`;
}

function emitVariant(variant: RouteVariant, module: Module): string {
  const values = [
    variant.route,
    module.table("rules", emitRules(variant.rules), module.runtimeType("Rules")),
    literal(variant.pattern),
    literal(variant.added),
    variant.identity,
    list(variant.rank),
    emitSteps(variant.steps, module),
    variant.slash,
    variant.shape,
    list(variant.variables.map(([name, step]) => list([literal(name), step]))),
    variant.rest,
  ];
  return `() => ${module.runtime("variant")}(${values.join(", ")})`;
}

function emitSteps(steps: readonly KnownStep[], module: Module): string {
  return list(
    steps.map((step) => {
      if (typeof step !== "function") return typeof step === "string" ? literal(step) : step;
      const pieces = list(step.pieces.map(emitPiece));
      return module.table("segment", `${module.runtime("glob")}(${pieces}, ${list(step.keep)})`);
    }),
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
    `methods: ${rules.methods}`,
    `priority: ${rules.priority}`,
    `params: ${list(rules.params.map(emitExpression))}`,
    `headers: ${list(rules.headers.map(emitExpression))}`,
    `consumes: ${list(rules.consumes.map(emitMediaRule))}`,
    `produces: ${list(rules.produces.map(emitMediaRule))}`,
    `optionalBody: ${rules.optionalBody}`,
  ];
  return `{ ${fields.join(", ")} }`;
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
