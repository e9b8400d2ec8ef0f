import type {
  AllValuesParameter,
  BodyParameter,
  FormParameter,
  PartParameter,
  TextParameter,
  ValueParameter,
} from "../../model/binding.js";
import { describeType } from "../../types/describe-type.js";
import { allows, membersOf, type TypeModel, without } from "../../model/type.js";
import type { Binder } from "./binder.js";
import { literal } from "../code/syntax.js";
import { emitCheck, emitChecker, keepsBlank } from "./checkers/checker.js";

type Bound = Exclude<ValueParameter, { kind: "bindingResult" }>;

/** A value that has been checked. `argument` is evaluated only once the request has been accepted. */
interface Checked {
  readonly value: string;
  readonly argument: string;
  /** The `BoundForm` that it is the value of. */
  readonly form?: string;
}

/**
 * Adds the statements that bind a method's values, and gives an argument for each. All faults make
 * one 400, except those of a parameter with a `BindingResult`, which has a check of its own.
 */
export function bindValues(values: readonly ValueParameter[], binder: Binder): string[] {
  if (values.length === 0) return [];
  const { module } = binder;
  const [first] = values;
  if (binder.hasController && values.length === 1 && first?.kind === "body" && isPlainBody(first)) {
    const args = [emitChecker(first.type, module), literal(first.typeName), literal(first.name)];
    return [binder.boundBy(module.runtime("withBody", "bodies"), args)];
  }
  const newCheck = (): string => binder.local(`new ${module.runtime("Check")}(x)`);
  const shared = newCheck();
  const steps = values.flatMap((parameter, at) => {
    if (parameter.kind === "bindingResult") return [];
    const check = values[at + 1]?.kind === "bindingResult" ? newCheck() : shared;
    const checked = bindValue(parameter, check, check !== shared, binder);
    if (check !== shared)
      binder.add(`${module.runtime("requireObject")}(${shared}, ${check}, ${checked.value});`);
    return [{ parameter, check, ...checked }];
  });
  const objects = values.some(({ kind }) => kind === "body" || kind === "part" || kind === "form");
  binder.add(
    `if (${shared}.faults.length > 0) throw ${module.runtime(objects ? "invalidArguments" : "invalidValues")}(${shared});`,
  );

  return steps.flatMap(({ parameter, check, value, argument }) => {
    const target = argument === value ? value : binder.local(argument);
    const result =
      check === shared
        ? undefined
        : binder.local(
            `${module.runtime("bindingResult")}(${check}, ${literal(parameter.name)}, ${target})`,
          );
    if (parameter.kind === "form" && binder.model)
      binder.add(binder.model.expose(parameter.name, target, result));
    return result ? [target, result] : [target];
  });
}

/** The commonest signature has a binder in the runtime, which keeps large routers quick to load. */
function isPlainBody({ type, optional, schema }: BodyParameter): boolean {
  return !optional && schema === undefined && (type.kind === "object" || type.kind === "array");
}

function bindValue(parameter: Bound, check: string, excused: boolean, binder: Binder): Checked {
  const { module } = binder;
  const { kind, schema, name } = parameter;
  // In the 400 a part's fields are told from another's by its name.
  const key = literal(kind === "text" || (kind === "part" && !excused) ? name : "");
  const checked = kind === "form" ? bindForm(parameter, check, binder) : undefined;
  const content =
    schema && (kind === "body" || kind === "part")
      ? binder.local(sentContent(parameter, check, binder))
      : undefined;
  const value =
    checked?.value ??
    binder.local(
      checkedValue(parameter as Exclude<Bound, FormParameter>, content, check, key, binder),
    );
  if (schema === undefined) return checked ?? { value, argument: value };
  const run = binder.awaited(
    `${module.runtime("applySchema")}(${value}, ${check}, ${key}, ${module.value(schema.reference)}${content ? `, ${content}` : ""})`,
  );
  if (!schema.replaces || (checked && !checked.form)) {
    binder.add(`${run};`);
    return checked ?? { value, argument: value };
  }
  const output = binder.local(run);
  return { value: output, argument: checked ? `${checked.form}.apply(${output})` : output };
}

function checkedValue(
  parameter: Exclude<Bound, FormParameter>,
  content: string | undefined,
  check: string,
  key: string,
  binder: Binder,
): string {
  const { module } = binder;
  const { type, optional, kind } = parameter;
  const sent =
    kind === "text" || kind === "all"
      ? sentText(parameter, check, binder)
      : (content ?? sentContent(parameter, check, binder));
  const checking = (value: string, model = type): string =>
    emitCheck(model, { value, check, key }, module);
  const once = (value: string): string =>
    checking(type.kind === "union" || type.kind === "converted" ? binder.local(value) : value);
  if (kind === "text" && parameter.defaultValue !== undefined)
    return once(`${sent} || ${literal(parameter.defaultValue)}`);
  if (kind === "text" && optional) {
    return `${module.runtime("optional")}(${sent}, ${check}, ${key}, ${emitChecker(type, module)}${keepsBlank(type) ? ", true" : ""})`;
  }
  const mayBeMissing =
    optional || type.kind === "unknown" || (kind !== "text" && allows(type, "null"));
  if (!mayBeMissing) return once(sent);
  const value = binder.local(sent);
  const missing = optional
    ? "undefined"
    : type.kind === "unknown"
      ? `${module.runtime("asNothing")}(${value}, ${check}, ${key}, ${literal(describeType(type))})`
      : "null";
  return `${value} === undefined ? ${missing} : ${checking(value)}`;
}

function sentText(
  parameter: TextParameter | AllValuesParameter,
  check: string,
  binder: Binder,
): string {
  const { source, name, pathVar } = parameter;
  if (source === "query" || source === "files") binder.need("multipart");
  const reader = `${parameter.kind === "all" ? "allFrom" : "from"}${source.charAt(0).toUpperCase()}${source.slice(1)}`;
  const first =
    parameter.kind === "all" ? parameter.repeats : source === "header" ? name.toLowerCase() : name;
  const args = [check, literal(first), ...(pathVar === undefined ? [] : [literal(pathVar)])];
  return `${binder.module.runtime(reader, source === "cookie" ? "cookies" : "internal")}(${args.join(", ")})`;
}

function bodyKind(type: TypeModel): "text" | "bytes" | "data" {
  const { kind } = without(type, "null");
  return kind === "string" ? "text" : kind === "bytes" ? "bytes" : "data";
}

function sentContent(
  { kind, name, type, typeName, schema }: BodyParameter | PartParameter,
  check: string,
  binder: Binder,
): string {
  const { module } = binder;
  if (kind === "body") {
    const arrival = binder.awaited(
      `${module.runtime("receiveBody", "bodies")}(x, ${literal(typeName)}, "${bodyKind(type)}")`,
    );
    return `${module.runtime("bodyValue", "bodies")}(${check}, ${literal(name)}, ${arrival}${schema ? "" : ", true"})`;
  }
  binder.need("multipart");
  const structured = membersOf(type).some((member) =>
    ["object", "anyObject", "map", "array", "set", "tuple", "unknown"].includes(member.kind),
  );
  const bodyType = `{ name: ${literal(typeName)}, kind: "${bodyKind(type)}" }`;
  return binder.awaited(
    `${module.runtime("fromPart", "bodies")}(${check}, ${literal(name)}, ${bodyType}, ${structured})`,
  );
}

function bindForm(
  { name, type, binding, optional }: FormParameter,
  check: string,
  binder: Binder,
): Checked {
  const { module } = binder;
  const existing = binder.model?.existing(name);
  if (type.kind === "unknown" || (binding === false && optional)) {
    const found = optional
      ? (existing ?? "undefined")
      : `${module.runtime("requireAttribute")}(${literal(name)}, ${existing ?? "undefined"})`;
    const value = binder.local(`${found} as never`);
    return { value, argument: value };
  }
  if (binding !== false) binder.need("multipart");
  const allowed =
    binding === false
      ? "[]"
      : typeof binding === "object"
        ? module.table("NAMES", `[${binding.map(literal).join(", ")}]`, "string[]")
        : // A forward can bring an object that the build did not foresee. Unasked, it is only read.
          binding === undefined && existing && `${existing} === undefined ? undefined : []`;
  const rest = allowed ? [existing ?? "undefined", allowed] : existing ? [existing] : [];
  const form = binder.local(
    `${module.runtime("bindForm")}(${[check, literal(name), emitChecker(type, module), ...rest].join(", ")})`,
  );
  return { value: `${form}.value`, argument: `${form}.apply(${form}.value)`, form };
}
