import type { ts } from "ts-morph";
import { invalidSchema } from "../../diagnostics/messages/binding.js";
import { VALIDATION } from "../../model/decorators.js";
import type { Reference } from "../../model/reference.js";
import { type Context, locate } from "../project/context.js";
import type { ParameterSite } from "./parameter-site.js";

export interface FoundSchema {
  readonly reference: Reference;
  /** The schema's input type, if its output type is the parameter's. */
  readonly input: ts.Type | undefined;
}

/** The Standard Schema of `@Valid(schema)`. Undefined if there is none, or after a reported error. */
export function readSchema(site: ParameterSite, context: Context): FoundSchema | undefined {
  const { checker } = context;
  const [given] = site.markers
    .filter(({ name }) => VALIDATION.includes(name))
    .flatMap(({ args }) => args);
  if (given === undefined) return undefined;
  const refuse = (why: string): undefined => {
    context.report(invalidSchema(locate(given.node), why));
    return undefined;
  };
  const propertyOf = (type: ts.Type | undefined, name: string): ts.Type | undefined => {
    const symbol = type && checker.getNonNullableType(type).getProperty(name);
    return symbol && checker.getTypeOfSymbol(symbol);
  };

  if (given.kind !== "symbol") return refuse("is not a named constant");
  const { symbol } = given;
  const standard = propertyOf(checker.getTypeOfSymbol(symbol), "~standard");
  if (standard === undefined) return refuse(`${symbol.name} does not implement Standard Schema`);
  const reference = context.referenceTo(symbol);
  if (reference === undefined) return refuse(`${symbol.name} is not exported`);

  const types = propertyOf(standard, "types");
  const output = propertyOf(types, "output");
  const givesParameter =
    output && checker.getNonNullableType(output) === checker.getNonNullableType(site.type);
  return { reference, input: givesParameter ? propertyOf(types, "input") : undefined };
}
