// `z.infer<typeof signUp>` is only a type: `{ email: string }`, with nothing left of the schema's rules.
// A parameter that is typed so, or has such a type anywhere inside it, needs `@Valid(signUp)` too.
import { ts } from "ts-morph";
import { unusedSchema } from "../../diagnostics/messages/checks.js";
import { VALIDATION } from "../../model/decorators.js";
import { supertypesOf } from "../project/class-queries.js";
import { type Context, locate, symbolAt } from "../project/context.js";
import { isInstalled } from "../project/declaration-queries.js";
import { dataMembersOf, referredName, typeDeclarationsOf } from "../types/tags/shape.js";
import type { ParameterSite } from "./parameter-site.js";

interface Found {
  readonly name: ts.Node;
  /** Whether `@Valid` can run it. */
  readonly isStandard: boolean;
}

export function warnOfUnusedSchema(site: ParameterSite, context: Context): void {
  const { checker, report } = context;
  if (site.markers.some(({ name, args }) => VALIDATION.includes(name) && args.length > 0)) return;
  const seen = new Set<ts.Node>();
  const search = (node: ts.Node | undefined): Found | undefined => {
    if (node === undefined || seen.has(node) || isInstalled(node)) return undefined;
    seen.add(node);
    // The names of a schema's fields have no rules.
    if (ts.isTypeOperatorNode(node) && node.operator === ts.SyntaxKind.KeyOfKeyword)
      return undefined;
    if (ts.isTypeQueryNode(node)) return schemaIn(node.exprName, checker);
    const name = referredName(node);
    if (name) {
      const symbol = symbolAt(name, checker);
      const parts = [
        ...((node as ts.TypeReferenceNode).typeArguments ?? []),
        ...typeDeclarationsOf(symbol),
        symbol && site.typeArguments.get(symbol),
      ];
      // NestJS has `class Dto extends createZodDto(schema)`.
      const given = ts.isCallExpression(name) ? name.arguments : [];
      return first(given, (argument) => schemaIn(argument, checker)) ?? first(parts, search);
    }
    if (ts.isInterfaceDeclaration(node) || ts.isClassDeclaration(node)) {
      const bases = supertypesOf(node);
      const members = [
        ...dataMembersOf(node),
        ...[...node.members].filter(ts.isIndexSignatureDeclaration),
      ];
      return first([...bases, ...members.map((one) => (one as ts.PropertySignature).type)], search);
    }
    return ts.forEachChild(node, search);
  };
  const found = first(site.declarations, ({ type }) => search(type));
  if (found)
    report(unusedSchema(site.at, locate(found.name), found.name.getText(), found.isStandard));
}

function first<T>(items: readonly T[], find: (item: T) => Found | undefined): Found | undefined {
  for (const item of items) {
    const found = find(item);
    if (found) return found;
  }
  return undefined;
}

/** The schema in `signUp`, or in ArkType's `signUp.infer`. */
function schemaIn(name: ts.Node, checker: ts.TypeChecker): Found | undefined {
  const symbol = symbolAt(name, checker);
  const type = symbol && checker.getTypeOfSymbol(symbol);
  if (type?.getProperty("~standard")) return { name, isStandard: true };
  // These are the marks of TypeBox, io-ts, Effect and Superstruct, and of zod and yup before Standard Schema.
  const marks = [
    ["static", "params"],
    ["~kind"],
    ["_A", "decode"],
    ["Type", "ast"],
    ["TYPE", "refiner"],
    ["_output", "safeParse"],
    ["__outputType"],
  ];
  if (marks.some((names) => names.every((mark) => type?.getProperty(mark))))
    return { name, isStandard: false };
  // `typeof status.options` is a plain list of what the schema allows.
  const isInference =
    ts.isQualifiedName(name) &&
    /^(?:infer\w*|t|_output|_input|_type|Type|static)$/.test(name.right.text);
  return isInference ? schemaIn(name.left, checker) : undefined;
}
