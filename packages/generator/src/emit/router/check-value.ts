// Writes the expression that reads one value from a request and checks it. For `page?: Int` it is
//
//   asOptional(fromQuery(check, "page"), check, "page", asInt)
import type {
  AllValuesParameter,
  BodyParameter,
  PartParameter,
  TextParameter,
} from "../../model/binding.js";
import { allows, membersOf } from "../../model/type.js";
import { describeType } from "../../types/describe-type.js";
import { call } from "../code/layout.js";
import { pascalCase } from "../code/names.js";
import { literal } from "../code/syntax.js";
import { contentKind } from "../wire/describe-request.js";
import { emitCheck, emitChecker, keepsBlank } from "./checkers/checker.js";
import type { FunctionBody } from "./function-body.js";

/** Where one parameter is being bound. */
export interface Site {
  readonly body: FunctionBody;
  /** The local that will hold the argument. */
  readonly local: string;
  /** The local that holds the `Check`. */
  readonly check: string;
  /** An expression for the name that a fault is reported under. */
  readonly key: string;
}

/** @param content A local that holds the body or the part, if that has been read already. */
export function checkValue(
  parameter: TextParameter | AllValuesParameter | BodyParameter | PartParameter,
  site: Site,
  content?: string,
): string {
  const { body, check, key } = site;
  const { module } = body;
  const { kind, type, optional } = parameter;
  let sent =
    kind === "text" || kind === "all"
      ? readText(parameter, site)
      : (content ?? readContent(parameter, site));

  const defaultValue = kind === "text" ? parameter.defaultValue : undefined;
  if (defaultValue !== undefined) {
    sent = `${sent} || ${literal(defaultValue)}`;
  } else if (kind === "text" && optional) {
    const blank = keepsBlank(type) ? "true" : undefined;
    return call(module.runtime("asOptional"), sent, check, key, emitChecker(type, module), blank);
  }

  const mayBeMissing =
    defaultValue === undefined &&
    (optional || type.kind === "unknown" || (kind !== "text" && allows(type, "null")));
  const isUsedTwice = mayBeMissing || type.kind === "union" || type.kind === "converted";
  const value =
    isUsedTwice && content === undefined ? body.local(`sent${pascalCase(site.local)}`, sent) : sent;
  const checked = emitCheck(type, { value, check, key }, module);
  if (!mayBeMissing) return checked;

  let missing = "null";
  if (optional) missing = "undefined";
  else if (type.kind === "unknown")
    missing = call(module.runtime("asNothing"), value, check, key, literal(describeType(type)));
  return `${value} === undefined ? ${missing} : ${checked}`;
}

/** Such as `fromHeader(check, "accept")`, or `allFromQuery(check, "first")`. */
function readText(parameter: TextParameter | AllValuesParameter, { body, check }: Site): string {
  const { source, name, pathVar } = parameter;
  const entry = source === "cookie" ? "cookies" : "core";
  const segment = pathVar === undefined ? undefined : literal(pathVar);
  if (parameter.kind === "all") {
    const read = body.module.runtime(`allFrom${pascalCase(source)}`, entry);
    return call(read, check, literal(parameter.repeats), segment);
  }
  const read = body.module.runtime(`from${pascalCase(source)}`, entry);
  return call(read, check, literal(source === "header" ? name.toLowerCase() : name), segment);
}

/** An expression for a body or a part that has been parsed, but not yet checked. */
export function readContent(parameter: BodyParameter | PartParameter, site: Site): string {
  const { body, check } = site;
  const { module } = body;
  const { type, typeName, schema } = parameter;
  const name = literal(parameter.name);
  if (parameter.kind === "body") {
    // Without a schema to read it again, the check may write its results into the parsed value.
    const disposable = schema === undefined ? "true" : undefined;
    const sent = receiveBody(parameter, body);
    return call(module.runtime("fromBody", "bodies"), check, name, sent, disposable);
  }
  const structured = membersOf(type).some((member) =>
    ["object", "anyObject", "map", "array", "set", "tuple", "unknown"].includes(member.kind),
  );
  const bodyType = `{ name: ${literal(typeName)}, kind: ${literal(contentKind(type))} }`;
  return body.awaited(
    call(module.runtime("fromPart", "bodies"), check, name, bodyType, String(structured)),
  );
}

/** An expression that waits for the body to arrive. */
export function receiveBody({ type, typeName }: BodyParameter, body: FunctionBody): string {
  const kind = contentKind(type) === "data" ? undefined : literal(contentKind(type));
  const receive = body.module.runtime("receiveBody", "bodies");
  return body.awaited(call(receive, "exchange", literal(typeName), kind));
}
