// What generated code imports to bind arguments.

export { requireObject, throwIfInvalidArguments } from "./errors/bind-exception.js";
export { asBigInt } from "./binding/big-integers.js";
export { bindForm, requireAttribute } from "./forms/bind-form.js";
export { createBindingResult } from "./errors/binding-result.js";
export { Check, type Checker, isDecided, isGiven, isNull, type Key } from "./binding/check.js";
export * from "./binding/bounded.js";
export * from "./binding/constraints.js";
export { awaitConversions, convertWith } from "./binding/conversions.js";
export { asDate, asFormattedDate } from "./binding/dates.js";
export { throwIfInvalidValues } from "./errors/errors.js";
export * from "./binding/formats.js";
export { asArray, asSet, asTuple } from "./binding/lists.js";
export * from "./binding/made-objects.js";
export * from "./binding/matrix.js";
export * from "./forms/named-lists.js";
export { narrow } from "../response/narrow.js";
export * from "./binding/objects.js";
export * from "./binding/scalars.js";
export * from "./binding/schema.js";
export * from "./binding/sources.js";
export { validateStored } from "./forms/stored.js";
export * from "./binding/unions.js";
export { asUniqueSet } from "./binding/unique-items.js";
export * from "./forms/files.js";
export { type Structure } from "../response/projection.js";
