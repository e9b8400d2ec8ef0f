// What to call a type in the names of its checker, its projection and its constants. A type that has
// no name is called after the place where it is first met. For
//
//   interface Pet { status: "new" | "sold"; tags: { label: string }[] }
//
// the types are `Pet`, `PetStatus`, `PetTags` and `PetTagsItem`, which give names such as `checkPet`,
// `PET_STATUS_VALUES` and `checkPetTagsItem`.
import { allows, type TypeModel, without } from "../../../model/type.js";
import { constraintsOf } from "../../../types/constraints.js";
import { childrenOf } from "../../../types/walk.js";
import type { Module } from "../../code/module.js";
import { constantCase, pascalCase } from "../../code/names.js";
import { perModule } from "./per-module.js";

/** Names grow with each nameless level, and those of generic types can be long to begin with. */
const MAX_LENGTH = 48;
/** How many lists deep a list is called after its items. A list may hold itself. */
const MAX_NESTING = 2;

const namesOf = perModule(() => new Map<TypeModel, string>());

/** Names a type and all that is inside it. `place` is such as `PetController.add pet`. */
export function nameTypes(root: TypeModel, place: string, module: Module): void {
  const names = namesOf(module);
  const queue: [TypeModel, string][] = [[root, place]];
  for (const [type, where] of queue) {
    if (names.has(type)) continue;
    const name = (ownName(type) ?? pascalCase(where)).slice(0, MAX_LENGTH);
    names.set(type, name);
    if (type.kind === "object")
      for (const property of type.properties)
        queue.push([property.type, `${name} ${property.name}`]);
    for (const child of childrenOf(type)) queue.push([child, `${name} ${roleOf(child, type)}`]);
  }
}

/** Such as `PagePet` for `Page<Pet>`. */
export function nameOf(type: TypeModel, module: Module): string {
  return namesOf(module).get(type) ?? ownName(type) ?? pascalCase(type.kind);
}

/** Declares a constant that belongs to a type, such as `PET_STATUS_VALUES` for `values`. */
export function declareFor(type: TypeModel, role: string, value: string, module: Module): string {
  return module.table(constantCase(`${nameOf(type, module)} ${role}`), value);
}

/** The name that a type has wherever it stands, if it has one. */
export function ownName(type: TypeModel, nesting = 0): string | undefined {
  if (constraintsOf(type).length > 0 && type.kind !== "converted") return undefined;
  switch (type.kind) {
    case "array":
    case "set": {
      const item = nesting < MAX_NESTING ? ownName(type.item, nesting + 1) : undefined;
      return item && `${item}${type.kind === "set" ? "Set" : "List"}`;
    }
    case "union": {
      const present = without(type, "null", "undefined");
      if (present === type) return declaredName(type.name);
      const name = ownName(present, nesting);
      return name && `${name}Or${allows(type, "null") ? "Null" : "Undefined"}`;
    }
    case "object":
    case "literal":
    case "converted":
      return declaredName(type.name);
    case "map":
    case "tuple":
      return undefined;
    default: {
      const brand = "nominal" in type ? type.nominal?.reference?.hint : undefined;
      return pascalCase(brand ?? type.kind);
    }
  }
}

function declaredName(name: string | undefined): string | undefined {
  return pascalCase(name?.replaceAll("[]", " List") ?? "") || undefined;
}

/** A word for a part of a type. Of a union's alternatives, `{ kind: "circle" }` is `circle`. */
function roleOf(child: TypeModel, parent: TypeModel): string {
  if (parent.kind === "converted") return "structure";
  if (parent.kind !== "union") return "item";
  for (const { type } of child.kind === "object" ? child.properties : []) {
    if (type.kind === "literal" && type.values.length === 1) return String(type.values[0]);
  }
  return "";
}
