// Binds a form object in two steps, because it may update an object that the model or the session holds.
// First the form is checked into a new object, taking what it did not send from the old one. Only when
// the whole request is accepted are the fields that it did send written over the old object.
import { ServletRequestBindingException } from "../../http/errors.js";
import { refuseMislabelledForm } from "../../http/read-form.js";
import { PARTS } from "../uploads/parts.js";
import type { Check, Checker, Fields } from "../binding/check.js";
import type { FormNode } from "./form-node.js";
import { formTree, splitName } from "./form-tree.js";

/** A form object that has been checked, but not yet written over the one that it updates. */
export interface BoundForm<T> {
  readonly value: T;
  /**
   * Gives the handler's argument, from `value` or a schema's output for it. A request that is
   * refused never gets here, so changes nothing.
   */
  apply<Accepted>(accepted: Accepted): Accepted;
  /** Whether the form set a field, or something inside it or around it. */
  readonly hasSent: (path: string) => boolean;
}

/**
 * Fills a form object from the request's parameters, uploads and path variables.
 *
 * @param existing The model's or the session's object of that name, which is updated in place.
 * @param allowed The only fields that may be set. `address` allows `address.city`.
 * @param validatesAll Whether the other fields of a new object have to be valid too.
 */
export function bindForm<T>(
  check: Check,
  name: string,
  checker: Checker<T>,
  existing?: unknown,
  allowed?: readonly string[],
  validatesAll = false,
): BoundForm<T> {
  const { exchange } = check;
  const isUpdate = typeof existing === "object" && existing !== null;
  if (isUpdate && allowed?.length === 0)
    return { value: existing as T, apply: () => existing as never, hasSent: () => false };
  if (exchange.formRead && ArrayBuffer.isView(exchange.bytes) && exchange.get(PARTS) === undefined)
    refuseMislabelledForm(
      exchange.bytes,
      () => "This address takes a form's fields, as in name=value.",
    );
  const patterns = allowed?.map(splitName);
  const allows = (path: readonly string[]): boolean =>
    patterns?.some((pattern) => isCoveredBy(path, pattern)) ?? true;
  const variables = Object.entries(exchange.matchIfAny?.variables ?? {}).filter(
    ([variable]) => exchange.parameter(variable) === undefined,
  );
  const pairs = [...exchange.parameters(), ...variables.flat()];
  const root = formTree(pairs, exchange.get(PARTS)?.files ?? [], exchange.app.limits, allows);
  root.existing = existing;
  check.from("form", "form", name);
  check.sentText = (path) => root.textAt(splitName(path));
  const before = check.faults.length;
  const value = checker(root, check, "");
  // A field that the request may not set is not its fault, unless no object can be made without it.
  const faults = check.faults
    .splice(before)
    .filter(
      ({ path, code }) =>
        allows(splitName(path)) || !path || (!isUpdate && (validatesAll || code === "required")),
    );
  check.faults.push(...faults);
  const hasSent = (path: string): boolean => {
    const steps = splitName(path);
    const nodes = root.along(steps);
    return nodes.length === steps.length || nodes.some(({ values }) => values.length > 0);
  };
  if (!isUpdate) return { value, apply: (accepted) => accepted, hasSent };
  // A schema may yet add faults.
  const faulty = (): Set<FormNode> =>
    new Set(check.faults.flatMap(({ path }) => root.along(splitName(path))));
  return {
    value,
    apply: (accepted) => overlay(existing, accepted, root, faulty()) as never,
    hasSent,
  };
}

/** A model attribute that no request can make, and so has to be there. */
export function requireAttribute(name: string, existing: unknown): unknown {
  if (existing !== undefined) return existing;
  throw new ServletRequestBindingException(`The model attribute "${name}" is missing.`);
}

/** Indexes need not be named: `items.qty` covers `items[3].qty`. */
function isCoveredBy(path: readonly string[], pattern: readonly string[]): boolean {
  let matched = 0;
  for (const step of path) {
    if (matched === pattern.length) break;
    if (step === pattern[matched] || pattern[matched] === "*") matched++;
    else if (!/^\d+$/.test(step)) return false;
  }
  return matched === pattern.length;
}

/** Whether a value is an object whose fields can be set one by one. */
function isRecord(value: unknown): boolean {
  return typeof value === "object" && value !== null && !(value instanceof Map);
}

/** Writes what was sent over `old`, keeping the identity and the other fields of every object. */
function overlay(old: unknown, fresh: unknown, node: FormNode, faulty: Set<FormNode>): unknown {
  if (fresh === undefined) return old;
  if (typeof old !== "object" || old === null || typeof fresh !== "object" || fresh === null) {
    return fresh;
  }
  if (Array.isArray(old) && Array.isArray(fresh) && node.indexes !== undefined) {
    for (const [at, index] of node.indexes.entries()) {
      const child = node.children.get(`${index}`);
      if (child !== undefined) old[at] = overlay(child.existing, fresh[at], child, faulty);
    }
    return old;
  }
  const isOneValue = node.values.length > 0 && node.children.size === 0;
  if (isOneValue || fresh instanceof Map || fresh instanceof Set || Array.isArray(fresh))
    return fresh;
  for (const name of node.declared) {
    const child = node.children.get(name) as FormNode;
    const value = (fresh as Fields)[name];
    // A field with a fault stays as it was, but a nested object may still take its other fields.
    if (faulty.has(child) && !(child.declared.size > 0 && isRecord(child.existing))) continue;
    if (value !== undefined) Reflect.set(old, name, overlay(child.existing, value, child, faulty));
    // A field that was sent blank has been emptied.
    else if (child.text()?.toString().trim() === "") {
      if (Object.hasOwn(old, name)) Reflect.deleteProperty(old, name);
      else Reflect.set(old, name, undefined);
    }
  }
  return old;
}
