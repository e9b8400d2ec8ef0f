// The TypeScript type of what a checker gives. It is spelled out, not imported: for the user's `Pet`,
// the router declares `type SentPet = { name: string }`. If `Pet` later gains a required field, the
// stale router stops compiling, because a `SentPet` is then no `Pet`.
import type { Nominal, ObjectType, TypeModel } from "../../../model/type.js";
import { spellType, type TypeStyle } from "../../../types/print-type.js";
import { childrenOf } from "../../../types/walk.js";
import { isShort } from "../../code/layout.js";
import type { Module } from "../../code/module.js";
import { Declarations } from "../per-type/declarations.js";
import { perModule } from "../per-type/per-module.js";

/** The compiler gives up on comparing types 100 levels deep, so longer chains are cut with `never`. */
const MAX_COMPARED = 40;
const cutsOf = perModule(() => new Set<TypeModel>());

const aliasesOf = perModule(
  (module) =>
    new Declarations(
      module,
      (typeName) => `Sent${typeName}`,
      (name, text) => `type ${name} = ${text};`,
    ),
);

const styleOf = perModule((module): TypeStyle => {
  const print = (type: TypeModel): string => typeText(type, module);
  return {
    print,
    emptyObject: "Record<never, never>",
    fieldsOf: ({ properties, indexes }) => {
      const named = properties.map(({ name, type, presence }) => ({
        name,
        optional: presence !== "required",
        text: print(type),
      }));
      // One index signature has to be assignable to all of the user's, as `never` is.
      const [first, second] = indexes;
      return [named, first ? [{ text: second ? "never" : print(first.type) }] : []];
    },
  };
});

/** A type that cannot be named is `never`, which is assignable to it. */
export function nominalText({ reference }: Nominal, module: Module): string {
  return reference ? module.type(reference) : "never";
}

export function typeText(type: TypeModel, module: Module): string {
  if ("nominal" in type && type.nominal) return nominalText(type.nominal, module);
  if (type.kind === "file") return module.runtimeType("MultipartFile", "public");
  if (type.kind === "object") return objectText(type, module);
  const spell = (): string => spellType(type, styleOf(module));
  // A type with parts needs an alias if it is long or holds itself.
  return childrenOf(type).length > 0 ? aliasesOf(module).get(type, spell, true) : spell();
}

function objectText(type: ObjectType, module: Module): string {
  const { construction } = type;
  if (construction) return construction.generic ? "never" : module.type(construction.reference);
  if (aliasesOf(module).isNewBelow(type, MAX_COMPARED)) cutsOf(module).add(type);
  if (cutsOf(module).has(type)) return "never";
  return aliasesOf(module).get(type, () => fieldsText(type, module));
}

/** The type of an object's checked fields, before any instance is made of them. */
export function fieldsText(type: ObjectType, module: Module): string {
  const style = styleOf(module);
  const line = spellType(type, style);
  return isShort(line) ? line : spellType(type, { ...style, multiline: true });
}
