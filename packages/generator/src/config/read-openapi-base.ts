// Reads the document that the generated OpenAPI document is merged into. JSON is YAML too, so one parser
// reads both.
import { posix } from "node:path";
import { isScalar, parseDocument } from "yaml";
import type { Report } from "../diagnostics/diagnostic.js";
import { invalidBase } from "../diagnostics/messages/openapi.js";
import type { Schema } from "../emit/openapi/json-schema.js";
import { currentBytes, currentText, decodeStrictly } from "../files/read-text.js";
import type { Config } from "../model/config.js";
import { isObject } from "../model/is-object.js";
import type { Location } from "../model/location.js";
import { relativePath } from "../model/paths.js";

/** The members of a document that have to be lists. All other standard ones but `openapi` are objects. */
const LISTS = ["servers", "tags", "security"];
const OBJECTS = ["info", "paths", "components", "webhooks", "externalDocs"];

/**
 * Undefined after a reported error.
 *
 * @param out Where the merged document is written.
 */
export function readOpenApiBase(
  path: string,
  out: string,
  config: Config,
  report: Report,
): Schema | undefined {
  const refuse = (why: string, at = locateSetting(path, config)): undefined => {
    report(invalidBase(at, relativePath(config.folder, path), why));
    return undefined;
  };
  const bytes = currentBytes(path);
  if (bytes === undefined) return refuse("does not exist");
  try {
    const text = decodeStrictly(bytes);
    const document = parseDocument(text, { prettyErrors: false, merge: true });
    const [error] = document.errors;
    if (error) {
      const [start, end] = error.pos;
      return refuse(`cannot be parsed: ${error.message}`, { source: { path, text }, start, end });
    }
    // YAML takes `version: 1.10` for the number 1.1, where OpenAPI wants the text.
    const version = document.getIn(["info", "version"], true);
    if (isScalar(version) && typeof version.value === "number") version.value = version.source;
    const base: unknown = document.toJS();
    if (!isObject(base)) return refuse("does not hold an object");
    const fault = faultOf(base);
    return fault ? refuse(fault) : (moveReferences(base, path, out) as Schema);
  } catch (error) {
    return refuse(`cannot be read: ${(error as Error).message.replace(/\.$/, "")}`);
  }
}

function faultOf(base: Schema): string | undefined {
  if ("swagger" in base) return "is a Swagger 2 document";
  const isGiven = (key: string): boolean => base[key] !== undefined && base[key] !== null;
  const notList = LISTS.find((key) => key in base && !Array.isArray(base[key]));
  if (notList) return `has a "${notList}" that is not a list`;
  const notObject = OBJECTS.find((key) => isGiven(key) && !isObject(base[key]));
  return notObject && `has a "${notObject}" that is not an object`;
}

/** A `$ref` to another file is relative to the base, and has to lead to that file from the output too. */
function moveReferences(base: Schema, from: string, to: string): unknown {
  return JSON.parse(JSON.stringify(base), (key, value: unknown) => {
    if (key !== "$ref" || typeof value !== "string" || /^([#/]|[a-z][\w+.-]*:)/i.test(value))
      return value;
    const [file = "", ...fragment] = value.split("#");
    const moved = posix.relative(posix.dirname(to), posix.join(posix.dirname(from), file));
    return [moved, ...fragment].join("#");
  });
}

/** Where the configuration names a file. */
function locateSetting(path: string, { file = path }: Config): Location {
  const text = currentText(file) ?? "";
  const name = posix.basename(path);
  const start = Math.max(text.indexOf(name), 0);
  return { source: { path: file, text }, start, end: start + name.length };
}
