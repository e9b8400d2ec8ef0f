import {
  allows,
  type Construction,
  membersOf,
  type ObjectType,
  type Property,
  type TypeModel,
} from "../../../model/type.js";
import { constraintsOf } from "../../../types/constraints.js";
import type { Module } from "../../code/module.js";
import { literal, member, propertyKey } from "../../code/syntax.js";
import { emitCheck, emitChecker, keepsBlank } from "./checker.js";
import { regexText } from "./constraints.js";
import { fieldsText, typeText } from "./type-text.js";

function isConstrained(type: TypeModel): boolean {
  return membersOf(type).some((other) => constraintsOf(other).length > 0);
}

function names(list: readonly string[], module: Module): string {
  return module.table("NAMES", `[${list.map(literal).join(", ")}]`);
}

/** The statements of an object's checker: one line for each property, into a new object `r`. */
export function objectCheckerBody(type: ObjectType, module: Module): string[] {
  const { properties, indexes, construction } = type;
  const sent = (name: string): string =>
    name in {} ? `${module.runtime("own")}(o, ${literal(name)})` : `o[${literal(name)}]`;
  const check = ({ name, type: declared }: Property): string =>
    emitCheck(declared, { value: sent(name), check: "c", key: literal(name) }, module);
  const isSent = (property: Property): string =>
    presenceTest(property, sent(property.name), module);

  const result = typeText(type, module);
  const cast = result === "never" ? " as never" : "";
  const fields = construction || cast ? fieldsText(type, module) : result;
  const required = properties.filter(({ presence }) => presence === "required");
  const others = properties.filter(
    ({ name, presence }) => presence !== "required" && name !== "__proto__",
  );
  // A literal is never assignable to an index signature that its own properties contradict, nor
  // to an optional property that every object inherits with another type.
  const asserted =
    (indexes.length > 0 && properties.length > 0) || others.some(({ name }) => name in {});
  const [open, close] = asserted
    ? ["const r = {", `} as unknown as ${fields};`]
    : [`const r: ${fields} = {`, "};"];
  const lines = [
    `const o = ${module.runtime("enter")}(v, c, k);`,
    `if (o === undefined) return ${module.runtime("notObject")}(v, c, k);`,
    ...(required.length === 0
      ? [open + close]
      : [
          open,
          ...required.map((property) => `  ${propertyKey(property.name)}: ${check(property)},`),
          close,
        ]),
    ...others.map(
      (property) => `if (${isSent(property)}) ${member("r", property.name)} = ${check(property)};`,
    ),
    ...indexes.map(({ keys, type: values }) => {
      const declared = [...properties.map(({ name }) => name), ...(construction?.supplied ?? [])];
      const filters = [
        declared.length > 0 ? names(declared, module) : keys && "undefined",
        keys && regexText(keys, module),
      ];
      return `${module.runtime("copyRest")}(${["o", "c", "r", emitChecker(values, module), ...filters.filter(Boolean)].join(", ")});`;
    }),
  ];
  if (construction === undefined)
    return [...lines, `return ${module.runtime("leave")}(c, r)${cast};`];

  const initial = others
    .filter((property) => property.presence === "initialized" && isConstrained(property.type))
    .map(
      (property) =>
        `if (!(${isSent(property)})) ${module.runtime("checkInitial")}(i, c, k, ${literal(property.name)}, ${emitChecker(property.type, module)});`,
    );
  const instance = constructCall(construction, module);
  return initial.length === 0
    ? [...lines, `return ${instance};`]
    : [...lines, `const i = ${instance};`, ...initial, "return i;"];
}

function presenceTest({ type, presence }: Property, value: string, module: Module): string {
  // A browser sends every text field, so a blank optional one must not fail its constraints.
  const blankIsAbsent = presence === "optional" && type.kind === "string" && isConstrained(type);
  // An initial value excuses a field that is left out, not one that was emptied.
  if (presence === "initialized" || allows(type, "null") || (keepsBlank(type) && !blankIsAbsent))
    return `${value} !== undefined`;
  return `${module.runtime(type.kind === "boolean" ? "isDecided" : "isGiven")}(${value}, c)`;
}

function constructCall(
  { reference, generic, args, supplied }: Construction,
  module: Module,
): string {
  const owner = module.value(reference);
  const taken = args === "all" ? [] : args.filter((name) => name !== undefined);
  const passed =
    args === "all"
      ? ["r as never"]
      : args.map((name) =>
          name === undefined ? "undefined" : member("r", name) + (generic ? " as never" : ""),
        );
  // This is what stops compiling when the class gains a field that the router does not check.
  const fields = generic
    ? "r"
    : `r satisfies Omit<${owner}, ${["symbol", ...supplied.map(literal)].join(" | ")}>`;
  const rest = taken.length > 0 ? `, ${names(taken, module)}` : "";
  return `${module.runtime("construct")}(c, k, ${fields}, () => new ${owner}(${passed.join(", ")})${rest})${generic ? " as never" : ""}`;
}
