import type { Nominal, ObjectType, TypeModel } from "../../../model/type.js";
import type { Module } from "../../code/module.js";
import { literal, propertyKey } from "../../code/syntax.js";
import { Declarations, hintOf, perModule } from "./sharing.js";

const aliasesOf = perModule(
  (module) =>
    new Declarations(
      module,
      (type) => `Sent${hintOf(type)}`,
      (name, text) => `type ${name} = ${text};`,
    ),
);

/** The compiler gives up on comparing types 100 levels deep, so longer chains are cut with `never`. */
const MAX_COMPARED = 40;
const cutsOf = perModule(() => new Set<TypeModel>());

const KEYWORDS = { int: "number", anyObject: "object", date: "Date", bytes: "Uint8Array" };

export function literalText(value: string | number | boolean): string {
  return typeof value === "string" ? literal(value) : String(value);
}

/** A type that cannot be named is `never`, which is assignable to it. */
export function nominalText({ reference }: Nominal, module: Module): string {
  return reference ? module.type(reference) : "never";
}

/**
 * The type of what a checker gives. It is spelled out, not imported, so that the compiler compares
 * what the router checks with what the handler takes now.
 */
export function typeText(type: TypeModel, module: Module): string {
  if ("nominal" in type && type.nominal) return nominalText(type.nominal, module);
  const inner = (other: TypeModel): string => typeText(other, module);
  const element = (other: TypeModel): string =>
    inner(other).includes(" | ") ? `(${inner(other)})` : inner(other);
  const inline = (write: () => string): string => aliasesOf(module).get(type, write, true);
  switch (type.kind) {
    case "int":
    case "anyObject":
    case "date":
    case "bytes":
      return KEYWORDS[type.kind];
    case "file":
      return module.runtimeType("MultipartFile", "");
    case "literal":
      return type.values.map(literalText).join(" | ");
    case "array":
      return inline(() => `${element(type.item)}[]`);
    case "set":
      return inline(() => `Set<${inner(type.item)}>`);
    case "map":
      return inline(() => `Map<${inner(type.key)}, ${inner(type.value)}>`);
    case "tuple":
      return inline(() => {
        const leading = type.leading.map((item, at) =>
          at < type.required ? inner(item) : `${element(item)}?`,
        );
        return `[${[...leading, ...(type.rest ? [`...${element(type.rest)}[]`] : []), ...type.trailing.map(inner)].join(", ")}]`;
      });
    case "union":
      return inline(() => type.members.map(inner).join(" | "));
    case "object":
      if (type.construction)
        return type.construction.generic ? "never" : module.type(type.construction.reference);
      if (aliasesOf(module).isNewBelow(type, MAX_COMPARED)) cutsOf(module).add(type);
      if (cutsOf(module).has(type)) return "never";
      return aliasesOf(module).get(type, () => fieldsText(type, module));
    default:
      return type.kind;
  }
}

/** The type of an object's checked fields. */
export function fieldsText({ properties, indexes }: ObjectType, module: Module): string {
  const fields = properties.map(
    ({ name, type, presence }) =>
      `${propertyKey(name)}${presence === "required" ? "" : "?"}: ${typeText(type, module)}`,
  );
  const values = indexes.map(({ type }) => typeText(type, module));
  const parts = [
    ...(fields.length > 0 ? [`{ ${fields.join("; ")} }`] : []),
    ...(values.length > 0
      ? [`{ [key: string]: ${values.length > 1 ? "never" : values.join("")} }`]
      : []),
  ];
  return parts.join(" & ") || "Record<never, never>";
}
