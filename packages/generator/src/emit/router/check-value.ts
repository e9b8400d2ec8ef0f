// Writes the expression that reads one value from a request and checks it. For `page?: Int` it is
//
//   asOptional(fromQuery(check, "page"), check, "page", asInt)
import type {
  AllValuesParameter,
  BodyParameter,
  PartParameter,
  TextParameter,
} from "../../model/binding.js";
import { allows, membersOf, type TypeModel, without } from "../../model/type.js";
import { describeType } from "../../types/describe-type.js";
import { childrenOf, isList, reachable } from "../../types/walk.js";
import { call, flag, optionalFlag } from "../code/layout.js";
import { pascalCase } from "../code/names.js";
import { literal } from "../code/syntax.js";
import { contentKind } from "../wire/describe-request.js";
import { emitBodyType, emitXmlRoot } from "./body-type.js";
import { emitCheck, emitChecker, keepsBlank } from "./checkers/checker.js";
import type { FunctionBody } from "./function-body.js";
import { streamedBody } from "./stream-arguments.js";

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
  const streamed = streamedBody(type, body);
  if (streamed !== undefined)
    return optional ? `exchange.hasBody ? ${streamed} : undefined` : streamed;
  let sent =
    kind === "text" || kind === "all"
      ? readText(parameter, site)
      : (content ?? readContent(parameter, site));

  const defaultValue = kind === "text" ? parameter.defaultValue : undefined;
  if (defaultValue !== undefined) sent = `${sent} || ${literal(defaultValue)}`;
  if (kind === "text" && parameter.split === false) sent = call(module.runtime("unsplit"), sent);
  if (kind === "text" && optional && defaultValue === undefined) {
    const blank = optionalFlag("keepsBlank", keepsBlank(type));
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
  if (membersOf(parameter.type).some(isList)) {
    const required = optionalFlag(
      "required",
      !parameter.optional && !allows(parameter.type, "null"),
    );
    if (source === "files")
      return call(body.module.runtime("fromFileList"), check, literal(name), required);
    if (source === "query") return call(body.module.runtime("fromQueryList"), check, literal(name));
  }
  const read = body.module.runtime(`from${pascalCase(source)}`, entry);
  return call(read, check, literal(source === "header" ? name.toLowerCase() : name), segment);
}

/** An expression for a body or a part that has been parsed, but not yet checked. */
export function readContent(parameter: BodyParameter | PartParameter, site: Site): string {
  return parameter.kind === "body" ? readBody(parameter, site) : readPart(parameter, site);
}

function readBody(parameter: BodyParameter, { body, check }: Site): string {
  const { module } = body;
  const { name, type, schema, split } = parameter;
  // Without a schema to read it again, the check may write its results into the parsed value.
  const disposable = flag("disposable", schema === undefined);
  const sent = receiveBody(parameter, body);
  const hasProperties = reachable([type]).some(({ kind }) => kind === "object");
  const checker = hasProperties ? emitChecker(type, module) : undefined;
  const read = call(
    module.runtime("fromBody", "bodies"),
    check,
    literal(name),
    sent,
    disposable,
    checker,
  );
  return split === false ? call(module.runtime("unsplit"), read) : read;
}

function readPart({ name, type, typeName, xmlRoot }: PartParameter, { body, check }: Site): string {
  const read = (from: string, ...rest: (string | undefined)[]): string => {
    const bodyType = emitBodyType(typeName, contentKind(type), xmlRoot);
    return body.awaited(
      call(body.module.runtime(from, "bodies"), check, literal(name), bodyType, ...rest),
    );
  };
  const members = membersOf(without(type, "null"));
  const lists = members.filter(isList);
  if (lists.length === 0) return read("fromPart", flag("structured", isStructured(type)));
  const structuredItems = lists.flatMap((list) => childrenOf(list)).some(isStructured);
  const orSingle = optionalFlag("orSingle", lists.length < members.length);
  return read("fromPartList", flag("structuredItems", structuredItems), orSingle);
}

function isStructured(type: TypeModel): boolean {
  return membersOf(type).some(
    (member) => isList(member) || ["object", "anyObject", "map", "unknown"].includes(member.kind),
  );
}

/** An expression that waits for the body to arrive. */
export function receiveBody(
  { type, typeName, xmlRoot }: BodyParameter,
  body: FunctionBody,
): string {
  const isUsual = contentKind(type) === "data" && xmlRoot === undefined;
  const kind = isUsual ? undefined : literal(contentKind(type));
  const receive = body.module.runtime("receiveBody", "bodies");
  return body.awaited(
    call(receive, "exchange", literal(typeName), kind, xmlRoot && emitXmlRoot(xmlRoot)),
  );
}
