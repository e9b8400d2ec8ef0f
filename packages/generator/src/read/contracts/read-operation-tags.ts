// Reads the JSDoc tags with which a handler, its class or a guard speaks to the OpenAPI document:
//
//   /**
//    * @security oauth pets:write
//    * @response 409 {Conflict} The name is taken.
//    * @example { "id": 7, "name": "Rex" }
//    */
//
// Tags are inherited as decorators are: the nearest declaration that has a tag of some name decides.
import { ts } from "ts-morph";
import { ignoredTag } from "../../diagnostics/messages/openapi.js";
import type {
  OperationTags,
  Security,
  StatedExample,
  StatedResponse,
} from "../../model/contract.js";
import type { TypeModel } from "../../model/type.js";
import type { MethodSite } from "../controllers/read-method.js";
import type { Reading } from "../controllers/read-parameters.js";
import { type Context, resolveAlias } from "../project/context.js";
import { readWrittenValue } from "../project/parse-json.js";
import { arrayOf } from "../project/type-queries.js";
import { findTags, type WrittenTag } from "../types/tags/read-tags.js";

/** A tag, with the declaration in whose scope its names are looked up. */
interface Tag extends WrittenTag {
  readonly owner: ts.Declaration;
}

const STATUS = String.raw`[2-5]\d\d|[2-5]XX|default`;
/** The status, the type in braces and the description. */
const RESPONSE = new RegExp(String.raw`^(${STATUS})(?!\S)\s*(?:\{([^}]*)\})?\s*(?:- )?(.*)$`, "s");

export function readOperationTags(site: MethodSite, reading: Reading): OperationTags {
  const { declarations } = site.member;
  const { chain } = site.component;
  const own = (name: string): Tag[] => nearestTags(name, declarations);
  const withText = (
    name: string,
    example: string,
    from = declarations as readonly ts.Declaration[],
  ): Tag[] => nearestTags(name, from).filter((tag) => hasText(tag, example, reading));
  const [id] = withText("operationId", "listPets");
  const [summary] = own("summary");
  const both = [...declarations, ...chain];
  return {
    operationId: id && { value: id.text, at: id.at },
    summary: summary && (wholeText(summary).replace(/\s+/g, " ") || undefined),
    tags: withText("tag", "Pets", both).map(({ text }) => text),
    controllerTag: nearestTags("tag", chain)[0]?.text,
    hidden: nearestTags("hidden", both).length > 0,
    security: readSecurity(both, reading),
    responses: [...own("response"), ...nearestTags("response", chain)].flatMap(
      (tag) => readResponse(tag, reading) ?? [],
    ),
    examples: own("example").flatMap((tag) => readExample(tag, site, reading) ?? []),
  };
}

export function readSecurity(declarations: readonly ts.Declaration[], context: Context): Security {
  return nearestTags("security", declarations)
    .filter((tag) => hasText(tag, "bearer", context))
    .map(({ text, at }) => {
      const [scheme = "", ...scopes] = text.split(/[\s,]+/);
      return { value: { scheme, scopes }, at };
    });
}

/** The tags of one name, on the first of some declarations that has any. */
function nearestTags(name: string, declarations: readonly ts.Declaration[]): Tag[] {
  for (const owner of declarations) {
    const tags = findTags(owner).filter((tag) => tag.name === name);
    if (tags.length > 0) return tags.map((tag) => ({ ...tag, owner }));
  }
  return [];
}

function hasText({ name, text, at }: Tag, example: string, { report }: Context): boolean {
  if (text === "") report(ignoredTag(at, name, "it names nothing", `Write @${name} ${example}.`));
  return text !== "";
}

/** A tag's text with its further lines, up to the next tag or the end of the comment. */
function wholeText({ name, at }: Tag): string {
  const { text } = at.source;
  const rest = text.slice(at.start + name.length + 1, text.indexOf("*/", at.start));
  const lines = rest.replace(/\r?\n[ \t]*\*?[ \t]?/g, "\n");
  // An `@` inside a quoted string starts no tag.
  return /^(?:"(?:[^"\\\n]|\\.)*"|(?!\s@[a-zA-Z]{3})[^])*/.exec(lines)![0].trim();
}

function readResponse(tag: Tag, reading: Reading): StatedResponse | undefined {
  const [, status, typeName, description] = RESPONSE.exec(wholeText(tag)) ?? [];
  if (status === undefined) {
    const fix =
      "Write @response 404 There is no such pet, or @response 409 {Conflict} with a body's type.";
    reading.report(ignoredTag(tag.at, tag.name, "it does not start with a status", fix));
    return undefined;
  }
  const type = typeName === undefined ? undefined : readNamedType(typeName.trim(), tag, reading);
  return { status, type, description: description || undefined };
}

function readNamedType(written: string, tag: Tag, reading: Reading): TypeModel | undefined {
  const type = resolveType(written, tag.owner, reading.checker);
  const model = type && reading.types.attempt(type, "output");
  if (model === undefined) {
    const why = `${written} is not a type of data that this file declares or imports`;
    const fix =
      "Name a type that is in scope, as in {Conflict} or {Conflict[]}. Give any other an alias.";
    reading.report(ignoredTag(tag.at, tag.name, why, fix));
  }
  return model;
}

function resolveType(
  written: string,
  scope: ts.Node,
  checker: ts.TypeChecker,
): ts.Type | undefined {
  if (written === "string") return checker.getStringType();
  if (written.endsWith("[]")) {
    const item = resolveType(written.slice(0, -2), scope, checker);
    return item && arrayOf(item, checker);
  }
  const symbol = checker.resolveName(written, scope, ts.SymbolFlags.Type, false);
  return symbol && checker.getDeclaredTypeOfSymbol(resolveAlias(symbol, checker));
}

/** Undefined for an example that is code or prose, as `@example` is in most JSDoc. */
function readExample(tag: Tag, site: MethodSite, context: Context): StatedExample | undefined {
  const text = wholeText(tag);
  const [, word = "", rest = ""] = /^(\S+)\s+(.+)$/s.exec(text) ?? [];
  const isParameter = site.parameters.some(({ name }) => name === word);
  const hasSubject = isParameter || new RegExp(`^(?:${STATUS})$`).test(word);
  const value = readWrittenValue(hasSubject ? rest : text);
  const looksLikeJson = /^[[{]/.test(value.text);
  if (value.json === undefined && looksLikeJson) {
    context.report(ignoredTag(tag.at, tag.name, "it is not valid JSON", "Correct the JSON."));
    return undefined;
  }
  if (value.json === undefined && !hasSubject) return undefined;
  return { subject: hasSubject ? word : undefined, value };
}
