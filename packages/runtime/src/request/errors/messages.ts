// Words a fault. As in Spring, a `messageSource` is asked from the most specific code to the least. For
// `minimum` at `lines[0].qty` of `order`, that is `minimum.order.lines[0].qty`, `minimum.order.lines.qty`,
// `minimum.lines[0].qty`, `minimum.lines.qty` and `minimum`.
import type { Exchange } from "../../http/exchange.js";
import { messagesOf } from "../../http/locale.js";
import type { MessageArguments } from "../../api/message-source.js";
import type { Fault } from "../binding/check.js";

/** The application's text for an error, by the most specific code that has one. */
export function findMessage(
  exchange: Exchange,
  code: string,
  objectName: string,
  field: string,
  args: MessageArguments,
): string | undefined {
  if (exchange.app.options.messageSource === undefined) return undefined;
  const fields = [field, field.replace(/\[\d+\]/g, "")];
  const scopes = field
    ? [...fields.map((name) => `${objectName}.${name}`), ...fields]
    : [objectName];
  return messagesOf(exchange).find([...scopes.map((scope) => `${code}.${scope}`), code], args);
}

export function messageOf(exchange: Exchange, fault: Fault): string {
  const { code, objectName, path: field, expected, bound = expected } = fault;
  const args = { 0: field, 1: bound, field, expected, [code]: bound };
  // As in Bean Validation, a tag's message may be a key in braces. A schema's is only ever text.
  const key = code === "schema" ? undefined : /^\{([\w.-]+)\}$/.exec(fault.message ?? "")?.[1];
  const hasTexts = exchange.app.options.messageSource !== undefined;
  return (
    (key !== undefined && hasTexts ? messagesOf(exchange).find([key], args) : undefined) ??
    findMessage(exchange, code, objectName, field, args) ??
    (key === undefined ? fault.message : undefined) ??
    (code === "required" ? "is required" : `must be ${expected}`)
  );
}
