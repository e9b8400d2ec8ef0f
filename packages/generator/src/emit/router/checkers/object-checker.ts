// Writes the body of an object's checker. It copies each declared property into a new object, so
// nothing undeclared reaches a handler. For `interface Pet { name: string; age?: Int }` it is
//
//   const fields = enterObject(value, check, key);
//   if (fields === undefined) return refuseAsObject(value, check, key);
//   const result: SentPet = {
//     name: asString(fields["name"], check, "name"),
//   };
//   if (isGiven(fields["age"], check)) result.age = asInt(fields["age"], check, "age");
//   return leaveObject(check, result);
//
// For a class, the last line makes an instance from `result` instead.
import {
  allows,
  type Construction,
  type IndexSignature,
  membersOf,
  type ObjectType,
  type Property,
  type TypeModel,
} from "../../../model/type.js";
import { constraintsOf } from "../../../types/constraints.js";
import { call, ifThen, list, rows, wrappedCall } from "../../code/layout.js";
import type { Module } from "../../code/module.js";
import { literal, member, propertyKey } from "../../code/syntax.js";
import { emitCheck, emitChecker, keepsBlank } from "./checker.js";
import { regexLiteral } from "../../code/regex-literal.js";
import { declareFor } from "../per-type/type-names.js";
import { fieldsText, typeText } from "./type-text.js";

export function objectCheckerBody(type: ObjectType, module: Module): string[] {
  const { properties, indexes, construction } = type;
  const returned = typeText(type, module);
  const resultType = construction || returned === "never" ? fieldsText(type, module) : returned;
  const required = properties.filter(({ presence }) => presence === "required");
  // Assigning to `__proto__` would set the result's prototype.
  const others = properties.filter(
    ({ name, presence }) => presence !== "required" && name !== "__proto__",
  );

  const members = rows(
    "{}",
    required.map((property) => `${propertyKey(property.name)}: ${checked(property, module)}`),
  );
  // A literal is never assignable to an index signature that its own properties contradict, nor
  // to an optional property that every object inherits with another type.
  const needsCast = (indexes.length > 0 && properties.length > 0) || others.some(isInherited);
  const lines = [
    `const fields = ${module.runtime("enterObject")}(value, check, key);`,
    `if (fields === undefined) return ${module.runtime("refuseAsObject")}(value, check, key);`,
    needsCast
      ? `const result = ${members} as unknown as ${resultType};`
      : `const result: ${resultType} = ${members};`,
  ];
  for (const property of others) {
    const target = member("result", property.name);
    lines.push(ifThen(isSent(property, module), `${target} = ${checked(property, module)};`));
  }
  for (const index of indexes) lines.push(...copyRest(type, index, module));

  if (construction !== undefined)
    return [...lines, ...returnInstance(type, construction, others, module)];
  const cast = returned === "never" ? " as never" : "";
  return [...lines, `return ${module.runtime("leaveObject")}(check, result)${cast};`];
}

/** Whether every object has a property of this name, such as `constructor`. */
function isInherited({ name }: Property): boolean {
  return name in Object.prototype;
}

function isConstrained(type: TypeModel): boolean {
  return membersOf(type).some((other) => constraintsOf(other).length > 0);
}

/** An expression for what was sent for a property. */
function sent(property: Property, module: Module): string {
  const name = literal(property.name);
  const value = isInherited(property)
    ? call(module.runtime("ownProperty"), "fields", name)
    : `fields[${name}]`;
  return property.nullAsAbsent ? `(${value} ?? undefined)` : value;
}

function checked(property: Property, module: Module): string {
  const operands = { value: sent(property, module), check: "check", key: literal(property.name) };
  if (!property.borrowed) return emitCheck(property.type, operands, module);
  const checker = emitChecker(property.type, module);
  return call(module.runtime("asBorrowed"), operands.value, "check", operands.key, checker);
}

/** An expression for whether a property that may be left out has a value. */
function isSent(property: Property, module: Module): string {
  const { type, presence } = property;
  const value = sent(property, module);
  // A browser sends every text field, so a blank optional one must not fail its constraints.
  const blankIsAbsent =
    presence === "optional" &&
    membersOf(type).every((member) => member.kind === "string" && isConstrained(member));
  // An initial value excuses a field that is left out, not one that was emptied.
  if (presence === "initialized" || allows(type, "null") || (keepsBlank(type) && !blankIsAbsent))
    return `${value} !== undefined`;
  return call(module.runtime(type.kind === "boolean" ? "isDecided" : "isGiven"), value, "check");
}

/** The statements that copy the properties which only an index signature allows. */
function copyRest(type: ObjectType, index: IndexSignature, module: Module): string[] {
  const names = [
    ...type.properties.map(({ name }) => name),
    ...(type.construction?.supplied ?? []),
  ];
  const declared =
    names.length > 0 ? declareFor(type, "properties", list(names.map(literal)), module) : undefined;
  const filters = index.keys
    ? [declared ?? "undefined", declareFor(type, "keys", regexLiteral(index.keys), module)]
    : [declared];
  const checker = emitChecker(index.type, module);
  const copy = `${call(module.runtime("copyRest"), "fields", "check", "result", checker, ...filters)};`;
  if (index.key === undefined) return [copy];
  const keyChecker = emitChecker(index.key, module);
  return [`${call(module.runtime("checkKeys"), "fields", "check", keyChecker, ...filters)};`, copy];
}

/** The last statements for a class. An initial value that was kept must meet its constraints too. */
function returnInstance(
  type: ObjectType,
  construction: Construction,
  optional: readonly Property[],
  module: Module,
): string[] {
  const initialChecks = optional
    .filter((property) => property.presence === "initialized" && isConstrained(property.type))
    .map((property) => {
      const args = [literal(property.name), emitChecker(property.type, module)];
      const check = call(module.runtime("checkInitial"), "instance", "check", "key", ...args);
      return ifThen(`${sent(property, module)} === undefined`, `${check};`);
    });
  const instance = construct(type, construction, module);
  return initialChecks.length === 0
    ? [`return ${instance};`]
    : [`const instance = ${instance};`, ...initialChecks, "return instance;"];
}

function construct(type: ObjectType, construction: Construction, module: Module): string {
  const { reference, generic, args, supplied } = construction;
  const owner = module.value(reference);
  // The type arguments of a generic class cannot be named here.
  const cast = generic ? " as never" : "";
  const passed =
    args === "all"
      ? ["result as never"]
      : args.map((name) => (name === undefined ? "undefined" : member("result", name) + cast));
  // This is what stops compiling when the class gains a field that the router does not check.
  const omitted = ["symbol", ...supplied.map(literal)].join(" | ");
  const result = generic
    ? "result"
    : `result satisfies Omit<${module.type(reference)}, ${omitted}>`;
  const taken = args === "all" ? [] : args.filter((name) => name !== undefined);
  const names =
    taken.length > 0 ? declareFor(type, "arguments", list(taken.map(literal)), module) : undefined;
  const create = `() => new ${call(owner, ...passed)}`;
  return wrappedCall(module.runtime("construct"), "check", "key", result, create, names) + cast;
}
