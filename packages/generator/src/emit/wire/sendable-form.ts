// A caller does not send all of a form object. With `binding: ["name", "address.city"]` it can set only
// those fields, and it need not send one that the path or the session supplies. This makes the type
// that says so, for the client and the OpenAPI document.
import { splitName } from "#runtime/request/forms/form-tree.js";
import type { Handler } from "../../model/application.js";
import type { FormParameter } from "../../model/binding.js";
import type { ObjectType, Property, TypeModel } from "../../model/type.js";
import type { Route } from "../../routing/mappings/route.js";
import { mapMembers, mapParts } from "../../types/walk.js";

/** The steps of each field that may be set. Undefined for all fields. */
type Paths = readonly (readonly string[])[] | undefined;

/** Declarations are known by a type's identity, so asking twice has to give the same object. */
const sendables = new WeakMap<FormParameter, FormParameter>();

/** A form object as a request can fill it. Undefined if it cannot at all. */
export function asSendable(form: FormParameter, route: Route<Handler>): FormParameter | undefined {
  const { binding, name } = form;
  if (binding === false || form.type.kind === "unknown") return undefined;
  const { modelMethods, sessionAttributes } = route.handler.controller;
  const isStored =
    sessionAttributes?.names.includes(name) === true ||
    modelMethods.some(
      ({ attribute, adds }) => attribute === name || (adds !== "unknown" && adds.includes(name)),
    );
  const isSupplied = (field: string): boolean =>
    isStored || route.patterns.every(({ variables }) => variables.includes(field));
  const allowed = typeof binding === "object" ? binding.map(splitName) : undefined;
  const sendable = sendables.get(form) ?? {
    ...form,
    type: restrict(form.type, allowed, isSupplied),
  };
  sendables.set(form, sendable);
  return sendable;
}

/** Keeps the `allowed` fields, and makes those optional that have a value from elsewhere. */
function restrict(
  type: TypeModel,
  allowed: Paths,
  isSupplied: (field: string) => boolean,
): TypeModel {
  // A path that ends here allows all that is below.
  const paths = allowed?.some((path) => path.length === 0) ? undefined : allowed;
  return mapMembers(type, (member) => {
    if (member.kind === "object") return restrictObject(member, paths, isSupplied);
    if (paths === undefined) return member;
    return mapParts(member, (part) =>
      part.role === "item" ? restrict(part.type, paths, () => false) : part.type,
    );
  });
}

function restrictObject(
  object: ObjectType,
  paths: Paths,
  isSupplied: (field: string) => boolean,
): ObjectType {
  const properties = object.properties.flatMap((property): Property[] => {
    const below = paths
      ?.filter(([first]) => first === property.name || first === "*")
      .map((path) => path.slice(1).filter((step) => !/^\d+$/.test(step)));
    if (below?.length === 0) return [];
    const supplied = isSupplied(property.name);
    const type = below ? restrict(property.type, below, () => supplied) : property.type;
    const presence = supplied && property.presence === "required" ? "optional" : property.presence;
    const isSame = type === property.type && presence === property.presence;
    return [isSame ? property : { ...property, type, presence }];
  });
  const isSame = object.properties.every((property, at) => property === properties[at]);
  // A changed object is not the user's type, so it does not keep that name.
  return isSame ? object : { ...object, name: undefined, properties };
}
