// Writes the statements that turn a request into a method's arguments. All values are checked before
// the request is refused, so that one 400 lists every fault. A parameter that is followed by a
// `BindingResult` has a check of its own, whose faults go to the method instead. For
//
//   add(ownerId: Int, @ModelAttribute() pet: Pet, errors: BindingResult)
//
// the statements are
//
//   const check = new Check(exchange);
//   const ownerId = asInt(fromPath(check, "ownerId"), check, "ownerId");
//   const petCheck = new Check(exchange);
//   const petForm = bindForm(petCheck, "pet", checkPet);
//   requireObject(check, petCheck, petForm.value);
//   throwIfInvalidArguments(check);
//   const pet = petForm.apply(petForm.value);
//   const errors = createBindingResult(petCheck, "pet", pet);
import type {
  BindingResultParameter,
  BodyParameter,
  FormParameter,
  ValueParameter,
} from "../../model/binding.js";
import { call, list, optionalFlag } from "../code/layout.js";
import type { Module } from "../code/module.js";
import { camelCase, pascalCase } from "../code/names.js";
import { literal } from "../code/syntax.js";
import { hasAsyncConverter, withConversions } from "./await-conversions.js";
import { checkValue, readContent, receiveBody, type Site } from "./check-value.js";
import { emitChecker } from "./checkers/checker.js";
import { declareFor, nameTypes } from "./per-type/type-names.js";
import type { FunctionBody } from "./function-body.js";

type Bound = Exclude<ValueParameter, BindingResultParameter>;

/** A value that has been checked. */
interface Checked {
  readonly value: string;
  /** Set if `value` is not the argument yet: it is evaluated once the request has been accepted. */
  readonly accept?: string;
}

/**
 * Adds the statements that bind a method's values, and gives the name of each one's local.
 *
 * @param method Such as `PetController.add`.
 * @param hasModel Whether form objects are looked up in the model, and put there.
 */
export function bindValues(
  method: string,
  parameters: readonly ValueParameter[],
  hasModel: boolean,
  body: FunctionBody,
): ReadonlyMap<ValueParameter, string> {
  if (parameters.length === 0) return new Map();
  const { module, names } = body;
  // The parameters are named first, so that it is the locals in between that have to give way.
  const check = names.claim("check");
  const locals = new Map(
    parameters.map((parameter) => [parameter, names.claim(nameOf(parameter))]),
  );
  const localOf = (parameter: ValueParameter): string => locals.get(parameter) as string;

  for (const parameter of parameters) {
    if (parameter.kind !== "bindingResult")
      nameTypes(parameter.type, `${method} ${nameOf(parameter)}`, module);
  }

  const [first] = parameters;
  if (parameters.length === 1 && first?.kind === "body" && isPlainBody(first)) {
    bindPlainBody(first, localOf(first), body);
    return locals;
  }

  const newCheck = `new ${module.runtime("Check")}(exchange)`;
  body.define(check, newCheck);
  const steps = parameters.flatMap((parameter, at) => {
    if (parameter.kind === "bindingResult") return [];
    const next = parameters[at + 1];
    const result = next?.kind === "bindingResult" ? localOf(next) : undefined;
    const local = localOf(parameter);
    const site: Site = {
      body,
      local,
      check: result === undefined ? check : body.local(`${local}Check`, newCheck),
      key: keyOf(parameter, result !== undefined),
    };
    const checked =
      parameter.kind === "form" ? bindForm(parameter, hasModel, site) : bindValue(parameter, site);
    if (result !== undefined)
      body.add(`${call(module.runtime("requireObject"), check, site.check, checked.value)};`);
    return [{ parameter, site, checked, result }];
  });

  // A router that binds no object need not load the errors that carry a `BindingResult`.
  const hasObjects = parameters.some(({ kind }) => ["body", "part", "form"].includes(kind));
  const refuse = module.runtime(hasObjects ? "throwIfInvalidArguments" : "throwIfInvalidValues");
  body.add(`${call(refuse, check)};`);

  for (const { parameter, site, checked, result } of steps) {
    const name = literal(parameter.name);
    if (checked.accept !== undefined) body.define(site.local, checked.accept);
    if (result !== undefined)
      body.define(
        result,
        call(module.runtime("createBindingResult"), site.check, name, site.local),
      );
    if (parameter.kind === "form" && hasModel)
      body.add(
        `${call(module.runtime("exposeForm", "mvc"), "exchange", name, site.local, result)};`,
      );
  }
  return locals;
}

/** A parameter that is a destructuring pattern has no name of its own. */
function nameOf(parameter: ValueParameter): string {
  if (parameter.kind === "bindingResult") return parameter.identifier ?? "errors";
  return parameter.identifier ?? (camelCase(parameter.name) || parameter.kind);
}

/** Where a 400 says that the value is. A part's fields are told from another's by its name. */
function keyOf({ kind, name }: Bound, hasBindingResult: boolean): string {
  return literal(kind === "text" || (kind === "part" && !hasBindingResult) ? name : "");
}

function isPlainBody({ type, optional, schema, split }: BodyParameter): boolean {
  if (split === false) return false;
  if (hasAsyncConverter(type)) return false;
  return !optional && schema === undefined && (type.kind === "object" || type.kind === "array");
}

/** The commonest signature is bound by the runtime, which keeps a large router quick to load. */
function bindPlainBody(parameter: BodyParameter, local: string, body: FunctionBody): void {
  const { module } = body;
  const sent = body.local("sent", receiveBody(parameter, body));
  const checker = emitChecker(parameter.type, module);
  const bind = module.runtime("bindBody", "bodies");
  body.define(local, call(bind, "exchange", literal(parameter.name), sent, checker));
}

function bindValue(parameter: Exclude<Bound, FormParameter>, site: Site): Checked {
  const { body, local } = site;
  const { schema, type } = parameter;
  // A schema also sees what was sent, since it may refuse properties that the check has dropped.
  // With an async converter, what was sent is checked twice.
  const isReadAgain = schema !== undefined || hasAsyncConverter(type);
  const sent =
    isReadAgain && (parameter.kind === "body" || parameter.kind === "part")
      ? body.local(`sent${pascalCase(local)}`, readContent(parameter, site))
      : undefined;
  const checking = withConversions(checkValue(parameter, site, sent), type, site);
  if (schema === undefined) return { value: body.define(local, checking) };
  if (schema.replaces) {
    const checked = body.local(`checked${pascalCase(local)}`, checking);
    return { value: body.define(local, applySchema(schema, checked, site, sent)) };
  }
  body.define(local, checking);
  body.add(`${applySchema(schema, local, site, sent)};`);
  return { value: local };
}

function applySchema(
  { reference, nullAsAbsent }: NonNullable<Bound["schema"]>,
  value: string,
  { body, check, key }: Site,
  sent?: string,
): string {
  const { module } = body;
  return body.awaited(
    call(
      module.runtime("applySchema"),
      value,
      check,
      key,
      module.value(reference),
      sent,
      sent && optionalFlag("nullAsAbsent", nullAsAbsent),
    ),
  );
}

function bindForm(parameter: FormParameter, hasModel: boolean, site: Site): Checked {
  const { body, local } = site;
  const { module } = body;
  const { type, binding, optional, schema, validatesAll } = parameter;
  const name = literal(parameter.name);
  const existing = hasModel
    ? `${module.runtime("modelOf", "mvc")}(exchange).get(${name})`
    : undefined;

  const validateStored = (stored: string, form?: string): void => {
    const args = [site.check, name, emitChecker(type, module), stored, form];
    body.add(`${call(module.runtime("validateStored"), ...args)};`);
  };

  const onlyFromModel = type.kind === "unknown" || (binding === false && optional);
  if (onlyFromModel) {
    const found = existing ?? "undefined";
    const value = optional ? found : call(module.runtime("requireAttribute"), name, found);
    body.define(local, `${value} as never`);
    if (validatesAll) validateStored(local);
    if (schema !== undefined) body.add(`${applySchema(schema, local, site)};`);
    return { value: local };
  }

  const allowed = allowedFields(parameter, existing, module);
  const rest =
    allowed === undefined
      ? [existing]
      : [existing ?? "undefined", allowed, optionalFlag("validatesAll", validatesAll)];
  const checker = emitChecker(type, module);
  const reader =
    parameter.split === false ? call(module.runtime("withoutSplitting"), checker) : checker;
  const checking = call(module.runtime("bindForm"), site.check, name, reader, ...rest);
  const form = body.local(`${local}Form`, withConversions(checking, type, site));
  if (validatesAll && existing !== undefined) validateStored(existing, form);
  let value = `${form}.value`;
  if (schema?.replaces)
    value = body.local(`valid${pascalCase(local)}`, applySchema(schema, value, site));
  else if (schema !== undefined) body.add(`${applySchema(schema, value, site)};`);
  return { value, accept: `${form}.apply(${value})` };
}

/** An expression for the fields that a request may set. Undefined if it may set all. */
function allowedFields(
  { binding, type }: FormParameter,
  existing: string | undefined,
  module: Module,
): string | undefined {
  if (binding === true) return undefined;
  if (binding === false) return "[]";
  if (binding !== undefined)
    return declareFor(type, "allowed fields", list(binding.map(literal)), module);
  // A forward can bring an object that the build did not foresee. Unasked, it is only read.
  return existing && `${existing} === undefined ? undefined : []`;
}
