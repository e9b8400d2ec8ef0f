// An operation's `parameters`: all that a request holds outside its body.
import type { NameCondition, Route } from "../../routing/mappings/route.js";
import { portablePattern } from "../../types/patterns.js";
import type { RequestShape } from "../wire/describe-request.js";
import type { Refer } from "../wire/name-types.js";
import { fieldsOf } from "./fields.js";
import { documented, literals, narrowed, type Schema } from "./json-schema.js";
import type { Slot } from "./path-template.js";

export interface Parameter {
  readonly name: string;
  readonly in: string;
  readonly required: boolean;
  readonly style?: string | undefined;
  readonly explode?: boolean | undefined;
  readonly schema: Schema;
}

/** @param name What the shared path calls the slot. */
export function pathParameter(
  { input, regex, isRest }: Slot,
  name: string,
  refer: Refer,
): Parameter {
  const [field] = input ? fieldsOf(input, refer) : [];
  const schema = field?.schema ?? { type: "string" };
  const note = isRest ? "The rest of the path, which may be several segments." : undefined;
  return {
    name,
    in: "path",
    required: true,
    ...documented({
      description: field?.description ?? note,
      deprecated: field?.deprecated ?? false,
    }),
    style: input?.place === "matrix" ? "matrix" : undefined,
    schema:
      regex === undefined
        ? schema
        : narrowed(schema, { pattern: portablePattern(`^(?:${regex})$`) }),
  };
}

/** The parameters outside the path, with those that the mapping's conditions ask for. */
export function namedParameters(route: Route, { inputs }: RequestShape, refer: Refer): Parameter[] {
  return (["query", "header", "cookie"] as const).flatMap((place) => {
    const parameters = inputs
      // Any header or cookie may be sent anyway.
      .filter((input) => input.place === place && (place === "query" || input.kind !== "all"))
      .flatMap((input) => fieldsOf(input, refer))
      .map((field): Parameter => {
        const { name, required, style, schema } = field;
        let explode: boolean | undefined;
        // For a list this is the default, but orval joins the items with commas unless it is told.
        if (style || (place === "query" && "items" in schema)) explode = true;
        // A cookie's list is one value with commas.
        else if (place === "cookie" && "items" in schema) explode = false;
        return { name, in: place, required, ...documented(field), style, explode, schema };
      });
    const conditions = { query: route.params, header: route.headers, cookie: [] }[place];
    for (const condition of conditions) applyCondition(parameters, condition, place);
    return parameters;
  });
}

/** Adds or narrows the parameter that a condition names: `params: "v=2"` requires `v`, and only as 2. */
function applyCondition(parameters: Parameter[], condition: NameCondition, place: string): void {
  const { name, value, negated, text } = condition;
  const at = parameters.findIndex(
    (other) => (place === "header" ? other.name.toLowerCase() : other.name) === name,
  );
  // A name that must not be sent is no parameter; the operation's description tells of it.
  if (negated && value === undefined) return;
  const old: Parameter = parameters[at] ?? {
    name: text.split("=")[0]!.trim(),
    in: place,
    required: false,
    schema: { type: "string" },
  };
  let { schema } = old;
  if (value !== undefined) {
    const isTyped = ["integer", "number", "boolean"].includes(schema["type"] as string);
    const typed = isTyped && /^(?:-?[1-9]\d*|0|true|false)$/.test(value);
    const only = typed ? (JSON.parse(value) as number | boolean) : value;
    schema = negated ? narrowed(schema, { not: { enum: [only] } }) : literals([only]);
  }
  const parameter = { ...old, required: old.required || !negated, schema };
  if (at < 0) parameters.push(parameter);
  else parameters[at] = parameter;
}
